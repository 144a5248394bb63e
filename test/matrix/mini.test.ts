// `anyorder/mini` has signatures of its own, so the root's type tests are run on it too.

import { expect, test } from "vitest";
import { readFiles } from "../../scripts/shared/files.js";
import { ALL_COMPILERS, compile } from "../support/compile/compilers.js";
import { IS_WHOLE_MATRIX } from "../support/packages.js";

const BOTH = `export * from "anyorder";
export { anyObject, anyOrder, arrayOf, callback, instanceOf, plainObject, slot } from "anyorder/mini";`;

const withoutSchemas = Object.entries(readFiles("types-test", ".test-d.ts")).filter(
  ([, source]) => /\b(anyOrder|slot)\(/.test(source) && !/"(zod|valibot|arktype)"/.test(source),
);

const COMPILERS = ALL_COMPILERS.filter((compiler) => IS_WHOLE_MATRIX || compiler === "7");

test.each(COMPILERS)("the type tests with no schema hold, on TypeScript %s", async (compiler) => {
  expect(withoutSchemas.length).toBeGreaterThan(8);
  const files = {
    ...readFiles("types-test", "fixtures.ts"),
    ...Object.fromEntries(
      withoutSchemas.map(([path, source]) => [path, source.replaceAll('"anyorder"', '"#both"')]),
    ),
    "both.ts": BOTH,
  };
  const emit = { declaration: true, noEmit: false, emitDeclarationOnly: true, outDir: "out" };
  const paths = { "#both": ["./both.ts"] };
  expect((await compile(compiler, files, { ...emit, paths })).errors).toEqual([]);
});
