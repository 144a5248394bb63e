// The examples in the manual, in the doc comments and in examples/overloads.

import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { inTemporaryDirectory, readFiles } from "../scripts/shared/files.js";
import { outputOf, run } from "../scripts/shared/process.js";
import {
  COMPILER_PACKAGES,
  COMPILERS,
  type Compiler,
  compile,
  compileIn,
} from "../test/support/compile/compilers.js";
import {
  DOCUMENTS,
  type Example,
  examplesIn,
  filesOf,
  isRunnable,
  toCheckedProgram,
  toRunnableProgram,
} from "../test/support/docs/examples.js";
import { hasPackagesFor, packagePath } from "../test/support/packages.js";
import { inProject } from "../test/support/project.js";

const examples = Object.entries(DOCUMENTS)
  .flatMap(([path, text]) => examplesIn(path, text))
  .filter(({ lines }) => hasPackagesFor(lines.join("\n")));
const OPTIONS = { types: ["node"] };

/** What the command in "Getting started" writes. TypeScript 5.4's `--init` sets little more than `strict`. */
async function initialOptions(compiler: Compiler) {
  const flags =
    /^npx tsc (--init.*)/m.exec(DOCUMENTS["docs/getting-started.md"])?.[1].split(" ") ?? [];
  return inTemporaryDirectory(async (directory) => {
    await outputOf(
      process.execPath,
      [join(packagePath(COMPILER_PACKAGES[compiler]), "bin/tsc"), ...flags],
      directory,
    );
    const { config } = ts.readConfigFile(join(directory, "tsconfig.json"), ts.sys.readFile);
    expect(config.compilerOptions).toMatchObject({
      noUncheckedIndexedAccess: true,
      types: ["node"],
    });
    return config.compilerOptions;
  });
}

const SETTINGS = COMPILERS.flatMap((compiler) => [
  { compiler, settings: "strict" },
  ...(compiler === "5.4" ? [] : [{ compiler, settings: "tsc --init" }]),
]);

test.each(SETTINGS)(
  "every example compiles on TypeScript $compiler with $settings, with just the errors that it states",
  async ({ compiler, settings }) => {
    const options = settings === "strict" ? OPTIONS : await initialOptions(compiler);
    expect(examples.length).toBeGreaterThan(50);
    const stated = examples.flatMap(({ file, lines }) =>
      lines.flatMap((line, index) => {
        const text = / \/\/ error: (.*)/.exec(line)?.[1];
        return text ? [[`${file}(${index + 1}`, expect.stringContaining(text)]] : [];
      }),
    );
    const { errors } = await compile(compiler, filesOf(examples, toCheckedProgram), options);
    expect(Object.fromEntries(errors.map((error) => [error.split(",")[0], error]))).toEqual(
      Object.fromEntries(stated),
    );
  },
);

test("every example gives the results that it states", async () => {
  const wrong = [
    { file: "wrong-value.ts", lines: ["1 + 1; // => 3"] },
    { file: "wrong-error.ts", lines: ["1 + 1; // throws: anything"] },
  ];
  const runnable = examples.filter(isRunnable);
  const files = filesOf([...runnable, ...wrong], toRunnableProgram);
  await inProject(files, async (directory) => {
    const { errors } = await compileIn(directory, "7", Object.keys(files), {
      ...OPTIONS,
      noEmit: false,
    });
    expect(errors).toEqual([]);
    const script = ({ file }: Example) => `./${file.replace(/ts$/, "js")}`;
    const imports = runnable.map((example) => `await import("${script(example)}");`);
    await outputOf(process.execPath, ["--input-type=module", "-e", imports.join("\n")], directory);
    for (const example of wrong) {
      expect((await run(process.execPath, [script(example)], directory)).output).toContain(
        "AssertionError",
      );
    }
  });
});

test.each(COMPILERS)("JSDoc keeps the checks on TypeScript %s", async (compiler) => {
  const [{ lines }] = examplesIn("any-order", DOCUMENTS["docs/any-order.md"], "js");
  const calls = ['pad("7", { fill: "0" }, 3);', 'pad("7", 1, 2);', 'parse({ fil: "0" });'];
  const files = { "pad.js": [...lines, ...calls].join("\n") };
  const { errors } = await compile(compiler, files, { allowJs: true, checkJs: true });
  expect(errors.map((error) => error.split(",")[0])).toEqual(
    [2, 3].map((line) => `pad.js(${lines.length + line}`),
  );
});

test("a wrongly stated type is noticed", async () => {
  const wrong = { file: "wrong.ts", lines: ["type One = 1; // => number"] };
  expect((await compile("7", filesOf([wrong], toCheckedProgram))).errors).toHaveLength(1);
});

test.each(COMPILERS)(
  "expect-type finds the missing overload on TypeScript %s",
  async (compiler) => {
    const { "pad.tsd.ts": _, ...files } = readFiles("examples/overloads", ".ts");
    expect((await compile(compiler, files)).errors).toEqual([]);
  },
);
