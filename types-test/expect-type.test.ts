import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readFiles, writeFiles } from "../scripts/shared/files.js";
import { compileIn } from "../test/support/compile/compilers.js";
import { GENERIC_OPERATIONS } from "../test/support/compile/generic-operations.js";
import { COMPILER_SETUPS, filesFor } from "../test/support/compile/setups.js";
import { compileWarmIn } from "../test/support/compile/warm.js";
import { DECLARATIONS, PUBLIC_NAMES } from "../test/support/docs/names.js";
import { hasPackagesFor } from "../test/support/packages.js";
import { inProject } from "../test/support/project.js";

const tests = Object.fromEntries(
  Object.entries({
    ...readFiles("types-test", "fixtures.ts"),
    ...readFiles("types-test", ".test-d.ts"),
    "generic-operations.test-d.ts": GENERIC_OPERATIONS,
  }).filter(([, source]) => hasPackagesFor(source)),
);

const EMIT = { declaration: true, noEmit: false, emitDeclarationOnly: true, outDir: "out" };

test("the tests of declaration files use every public name", () => {
  const sources = Object.entries(tests)
    .filter(([path]) => /^(declarations|generic)/.test(path))
    .map(([, source]) => source)
    .join();
  expect(PUBLIC_NAMES.length).toBeGreaterThan(70);
  expect(PUBLIC_NAMES.filter((name) => !new RegExp(`\\b${name}\\b`).test(sources))).toEqual([]);
});

test("generic-results.test-d.ts wraps every public function", () => {
  const functions = DECLARATIONS.flatMap(
    (text) => text.match(/(?<=^declare function )\w+/gm) ?? [],
  ).filter((name) => PUBLIC_NAMES.includes(name));
  expect(functions).toContain("cases");
  const source = tests["generic-results.test-d.ts"] + GENERIC_OPERATIONS;
  expect(
    functions.filter((name) => !source.includes(`.${name}(`) && !source.includes(`.${name}<`)),
  ).toEqual([]);
});

describe.each(COMPILER_SETUPS)("TypeScript $compiler, $setup.name", ({ compiler, setup }) => {
  test("the assertions hold, and their declarations compile", async () => {
    const files = filesFor(setup, tests);
    await inProject(files, async (directory) => {
      // In a process of its own, so that an emit that hangs is ended.
      const sources = await compileIn(directory, compiler, Object.keys(files), {
        ...setup.options,
        ...EMIT,
      });
      expect(sources.errors).toEqual([]);

      // As plain sources, they are checked although the libraries' declarations are not.
      const emitted = Object.fromEntries(
        Object.entries(readFiles(join(directory, "out"), ".d.ts")).map(([path, text]) => [
          `emitted/${path.replace(/\.d\.ts$/, ".ts")}`,
          text,
        ]),
      );
      expect(emitted["emitted/generic.test-d.ts"]).toContain("function guard");
      expect(emitted["emitted/generic-results.test-d.ts"].length).toBeLessThan(25_000);
      expect(emitted["emitted/generic-operations.test-d.ts"].length).toBeLessThan(25_000);
      writeFiles(directory, emitted);
      expect(
        (await compileWarmIn(directory, compiler, Object.keys(emitted), setup.options)).errors,
      ).toEqual([]);
    });
  });
});
