import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { anchorOf, referencePage } from "../../scripts/reference/page.js";
import { readFiles, root } from "../../scripts/shared/files.js";
import { DOCUMENTS } from "../support/docs/examples.js";
import { DECLARATIONS, PUBLIC_NAMES } from "../support/docs/names.js";

const reference = DOCUMENTS["docs/reference.md"];
const readme = DOCUMENTS["README.md"];

test("the reference is what npm run reference makes, with a heading for every public name", () => {
  expect(reference).toBe(referencePage());
  expect(PUBLIC_NAMES.filter((name) => !reference.includes(`\n### \`${name}\`\n`))).toEqual([]);
});

test("the reference's signatures show no private type", () => {
  const declared = DECLARATIONS.flatMap((text) => text.match(/(?<=^(type|interface) )\w+/gm) ?? []);
  const signatures = reference.match(/^```text\n.*?```/gms) ?? [];
  // A private type may have the name of a type parameter, but is never used without type arguments.
  const used = signatures.join().match(/\w+(?=<)|(?<=(extends|=) )\w+/g) ?? [];
  expect(used).toContain("Sequence");
  expect(used.filter((name) => declared.includes(name) && !PUBLIC_NAMES.includes(name))).toEqual(
    [],
  );
});

test("every link to a heading finds it", () => {
  const links = Object.entries(DOCUMENTS).flatMap(([path, text]) =>
    [...text.matchAll(/\]\(([\w/-]+\.md)?#([\w-]+)\)/g)].map(([, page, anchor]) => [
      page ? join(dirname(path), page) : path,
      anchor,
    ]),
  );
  const anchorsIn = (page: string) =>
    [...DOCUMENTS[page].matchAll(/^#+ (.*)/gm)].map(([, title]) => anchorOf(title));
  expect(links).not.toEqual([]);
  expect(links.filter(([page, anchor]) => !anchorsIn(page).includes(anchor))).toEqual([]);
});

test("the README's figures are those of the benchmarks", () => {
  const figuresIn = (pattern: RegExp) =>
    pattern.exec(DOCUMENTS["docs/benchmarks.md"])?.slice(1) ?? [];
  const kilobytes = (name: string) =>
    (Number(figuresIn(new RegExp(`\\| ${name} \\| ([\\d,]+)`))[0].replace(",", "")) / 1000).toFixed(
      1,
    );
  const [overloads, signatures] = figuresIn(/have (\d+) overloads.*? they have (\d+) signatures/s);
  const [six, eight] = [6, 8].map(
    (size) => figuresIn(new RegExp(`^\\| ${size} \\| [\\d,]+; ([\\d.]+ s)`, "m"))[0],
  );
  const [rows, pict] = figuresIn(/^\| 2 \| 55 \| \S+ \| (\S+) \| \S+ \| (\S+)/m);
  for (const claim of [
    `${overloads} overloads become ${signatures} signatures`,
    `${six} for six items, and ${eight} for eight`,
    `${rows} test cases in all, where PICT 3.7.4 needs ${pict}`,
    `\`permutations\` adds ${kilobytes("`permutations` alone")} kB`,
    `\`anyOrder\` with \`slot\` ${kilobytes("`anyOrder` and `slot`, from `anyorder/mini`")} kB from`,
    `or ${kilobytes("`anyOrder` and `slot`, from `anyorder`")} kB with schemas`,
  ]) {
    expect(readme.replaceAll(/\s+/g, " ")).toContain(claim);
  }
});

test("the declarations are readable, and their comments name no file that is not shipped", () => {
  const texts = Object.values(readFiles("dist", ".d.cts"));
  expect(
    DECLARATIONS.join("\n")
      .match(/^.{121,}/gm)
      ?.filter((line) => !/["`]/.test(line)) ?? [],
  ).toEqual([]);
  expect(texts.join()).toContain("The rules that all enumerations of one list share");
  expect(
    Object.values(readFiles("dist", ""))
      .join("\n")
      .match(/^\s*(\/\/|\/?\*).*\w\.(ts|md)\b.*/gm),
  ).toBeNull();
});

test("the README and the example library install this version's tarball", () => {
  const read = (path: string) => JSON.parse(readFileSync(join(root, path), "utf8"));
  const tarball = `anyorder-${read("package.json").version}.tgz`;
  expect(readme).toContain(`npm install ../${tarball}`);
  expect(DOCUMENTS["docs/publishing.md"]).toContain(`../${tarball}`);
  expect(read("examples/library/package.json").devDependencies.anyorder).toBe(`file:${tarball}`);
});
