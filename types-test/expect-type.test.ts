import { expect, test } from "vitest";
import { COMPILERS, compile } from "../tools/compilers.js";
import { readFiles } from "../tools/project.js";

const files = {
  ...readFiles("types-test", "fixtures.ts"),
  ...readFiles("types-test", ".test-d.ts"),
};

test.each(COMPILERS)("the expect-type assertions hold on TypeScript %s", async (compiler) => {
  expect(Object.keys(files)).toContain("generic.test-d.ts");
  const { errors } = await compile(compiler, files, {
    declaration: true,
    noEmit: false,
    emitDeclarationOnly: true,
    outDir: "out",
  });
  expect(errors).toEqual([]);
});
