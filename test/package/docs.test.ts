import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { tsd } from "../support/compile/tsd.js";
import { DOCUMENTS, examplesIn, filesOf } from "../support/docs/examples.js";
import { root } from "../support/packages.js";

test("every tsd example passes", async () => {
  const blocks = Object.entries(DOCUMENTS).flatMap(([path, text]) =>
    examplesIn(path, text, "ts tsd"),
  );
  expect(blocks).toHaveLength(2);
  expect(await tsd(filesOf(blocks, ({ lines }) => lines.join("\n")))).toBe("");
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
