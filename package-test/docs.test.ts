import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { COMPILERS, compile, compileIn } from "../tools/compilers.js";
import {
  DOCUMENTS,
  type Example,
  examplesIn,
  toCheckedProgram,
  toRunnableProgram,
} from "../tools/examples.js";
import { outputOf, run } from "../tools/process.js";
import { inProject, root } from "../tools/project.js";
import { tsd } from "../tools/tsd.js";

const examples = Object.entries(DOCUMENTS).flatMap(([path, text]) => examplesIn(path, text));
const OPTIONS = { types: ["node"] };

const filesOf = (list: Example[], write: (example: Example) => string) =>
  Object.fromEntries(list.map((example) => [example.file, write(example)]));

test.each(COMPILERS)(
  "every example compiles on TypeScript %s, with just the errors that it states",
  async (compiler) => {
    expect(examples.length).toBeGreaterThan(50);
    const stated = examples.flatMap(({ file, lines }) =>
      lines.flatMap((line, index) => {
        const text = / \/\/ error: (.*)/.exec(line)?.[1];
        return text ? [[`${file}(${index + 1}`, expect.stringContaining(text)]] : [];
      }),
    );
    const { errors } = await compile(compiler, filesOf(examples, toCheckedProgram), OPTIONS);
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
  const files = filesOf([...examples, ...wrong], toRunnableProgram);
  await inProject(files, async (directory) => {
    const { errors } = await compileIn(directory, "7", Object.keys(files), {
      ...OPTIONS,
      noEmit: false,
    });
    expect(errors).toEqual([]);
    const script = ({ file }: Example) => `./${file.replace(/ts$/, "js")}`;
    const imports = examples.map((example) => `await import("${script(example)}");`);
    await outputOf(process.execPath, ["--input-type=module", "-e", imports.join("\n")], directory);
    for (const example of wrong) {
      expect((await run(process.execPath, [script(example)], directory)).output).toContain(
        "AssertionError",
      );
    }
  });
});

test("every tsd example passes", async () => {
  const blocks = Object.entries(DOCUMENTS).flatMap(([path, text]) =>
    examplesIn(path, text, "ts tsd"),
  );
  expect(blocks).toHaveLength(2);
  expect(await tsd(filesOf(blocks, ({ lines }) => lines.join("\n")))).toBe("");
});

test("a wrongly stated type is noticed", async () => {
  const wrong = { file: "wrong.ts", lines: ["type One = 1; // => number"] };
  expect((await compile("7", filesOf([wrong], toCheckedProgram))).errors).toHaveLength(1);
});

test("every public name has an example in its doc comment, and is in the reference", () => {
  const entries = ["index", "testing", "repr"].map((name) => join(root, "dist", `${name}.d.cts`));
  const program = ts.createProgram(entries, { types: [] });
  const checker = program.getTypeChecker();
  const names = entries.flatMap((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.Node);
    return checker.getExportsOfModule(module as ts.Symbol);
  });
  expect(names.map(({ name }) => name)).toContain("format");
  const lacking = names.filter(
    (symbol) =>
      !checker
        .getAliasedSymbol(symbol)
        .getJsDocTags(checker)
        .some(({ name }) => name === "example") ||
      !new RegExp(`\`${symbol.name}\\b`).test(DOCUMENTS["docs/reference.md"]),
  );
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

test("every link to a heading finds it", () => {
  const links = Object.entries(DOCUMENTS).flatMap(([path, text]) =>
    [...text.matchAll(/\]\(([\w/-]+\.md)?#([\w-]+)\)/g)].map(([, page, anchor]) => [
      page ? join(dirname(path), page) : path,
      anchor,
    ]),
  );
  const anchorsIn = (page: string) =>
    [...DOCUMENTS[page].matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  expect(links).not.toEqual([]);
  expect(links.filter(([page, anchor]) => !anchorsIn(page).includes(anchor))).toEqual([]);
});
