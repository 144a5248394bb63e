// Wrong programs, and what a user then reads. When a snapshot changes, read it as a newcomer would.

import { expect, test } from "vitest";
import { COMPILERS, compile, snapshotName } from "../test/support/compile/compilers.js";

const SETUP = `import { anyOrder, type AtMostOnce, type CheckedWords, plainObject, type WordArrangements, type Distinct, type EachOnce, type Exhaustive, type Permutations, product, slot } from "anyorder";
import { format, Precision, repr } from "anyorder/repr";
const options = anyOrder({ host: slot("string").required(), retries: slot("number"), verbose: slot("boolean") });
declare function route<const Stops extends readonly string[]>(stops: Distinct<Stops>): void;
declare const numberOrFlag: number | boolean;
declare function stop<const Stops extends readonly ("Oslo" | "Bergen")[]>(stops: Distinct<Stops>): void;
declare function grant<const Text extends string>(scopes: CheckedWords<Text, ["read", "write" | "append"]>): void;
const toast = anyOrder({ message: slot("string").otherwise().required(), level: slot(["info", "warn"]) });
declare const error: Error;
type Props = { size: "s" | "m"; label?: string };
const listen = anyOrder({ numbers: slot("number").many(2), options: slot(plainObject<{ timeout?: number }>()) });
type Option = { value: "mail" | "text" | "call"; label: string };
type Column = "email" | "id" | "name";
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };`;

/** Each statement, and the cause that its first two lines must name. */
const WRONG = [
  ['options(1, "example.com", 2);', "retries is given twice"],
  ['options(["example.com", 1, 2]);', "retries is given twice"],
  ['options("example.com", numberOrFlag, 1);', "retries may be given twice"],
  ["options();", "host is required and missing"],
  ["options(1, true);", "host is required and missing"],
  [
    'toast(error.message, "warn");',
    "level may be given twice, since this argument is too wide; narrow it, or make it a fixed parameter",
  ],
  ['toast(["warn", error.message]);', "level may be given twice, since this argument is too wide"],
  [
    "toast(error.message);",
    "message may be left empty, since this argument is too wide; narrow it, or make it a fixed parameter",
  ],
  ['toast("Saved", "Done");', "message is given twice"],
  ["listen({ timeout: 1 }, { timeout: 2 });", "options is given twice"],
  ['options("example.com", null);', "this argument fits no slot (host, retries, verbose)"],
  ['anyOrder({ method: slot(["GET", "POST"]) })("PUT");', "this argument fits no slot (method)"],
  ['anyOrder({ method: slot(["GET", "POST"]).required() })();', "method is required and missing"],
  ['anyOrder({ name: slot("string"), method: slot(["GET"]) });', "slots method and name overlap"],
  ['repr("a", "b");', "unit is given twice"],
  ["repr([1, Precision.from(2)]);", "precision is given twice"],
  ['format(1, "B", true, false);', "separator is given twice"],
  ["format(1536, null);", "this argument fits no slot"],
  ['format(1536, ["B", null]);', "this argument fits no slot"],
  ['options(...([1, "a", 2] as const));', "retries is given twice"],
  ['options(...["a"].slice(), null);', "an argument after a spread fits no slot"],
  ['options("a", ...[null].slice());', "a spread argument fits no slot"],
  ['const short: EachOnce<Column> = ["id", "name"];', 'MustInclude<"email"'],
  ['const repeat: EachOnce<Column> = ["id", "name", "id"];', 'MustInclude<"email"'],
  [
    'const long: EachOnce<Column> = ["id", "name", "email", "id"];',
    "readonly [Column, Column, Column]",
  ],
  ['const typo: EachOnce<Column> = ["id", "name", "mail"];', '"mail"'],
  [
    'const shapes: EachOnce<Shape> = [{ kind: "circle", radius: 1 }];',
    'MustInclude<{ kind: "square"',
  ],
  ["const flags: Exhaustive<boolean> = [true];", "MustInclude<false"],
  ['const endless: EachOnce<string> = ["a"];', "The values of string cannot be listed"],
  ['route(["Oslo", "Bergen", "Oslo"]);', 'Repeated<"Oslo", "at index 2">'],
  [
    "const nine: Permutations<[1, 2, 3, 4, 5, 6, 7, 8, 9]> = [1];",
    "limit of 50,000 members. Use EachOnce or anyOrder",
  ],
  ['stop(["Oslo", "Bregen"]);', `Did you mean '"Bergen"'`],
  ['const none: EachOnce<Column> = ["id"];', 'MustInclude<"'],
  [
    'const keyed: EachOnce<Option, "value"> = [{ value: "mail", label: "M" }, { value: "call", label: "C" }];',
    'MustIncludeKey<"text", "value"',
  ],
  ['const twice: AtMostOnce<Column> = ["id", "id"];', "MustNotRepeat"],
  ['const surplus: AtMostOnce<Column> = ["id", "name", "email", "id"];', "MustNotRepeat"],
  ['const stranger: AtMostOnce<Column> = ["id", "mail"];', '"mail"'],
  ['grant("read write read");', "is given twice"],
  ['grant("write append");', "excludes"],
  ['grant("read wr");', "is not one of the words"],
  ['grant("read  write");', "the text has a stray separator"],
  ['grant("");', "the text is empty"],
  ["grant(String(1));", "splitWords"],
  [
    'const words: WordArrangements<["a", "b", "c", "d", "e", "f", "g", "h", "i"]> = "a";',
    "at most 8 words. Use CheckedWords",
  ],
  ["listen(1, 2, 3);", "numbers is given more than 2 times"],
  ["listen(1, numberOrFlag as number | undefined, 3);", "numbers may be given more than 2 times"],
  ["listen({ timeout: 1, timeuot: 1 });", "Did you mean to write 'timeout'"],
  ['anyOrder({ a: slot("number"), b: slot([1]) });', "use .otherwise() or .many()"],
  ['slot("number").default(1).many();', "many must come before a default"],
  ['slot("number").many(0);', "most must be a whole number from 1 up, not 0"],
  ['options("a", { name: 1 });', "this argument fits no slot"],
  ['anyOrder(["string", "string"]);', "slots element 1 and element 2 overlap"],
  ["anyOrder([]);", "the list of slots is empty"],
  ['anyOrder([slot("string").many()], (all) => all);', "give anyOrder an object of slots"],
  ["const open: Permutations<[1, ...2[]]> = [1];", "A tuple with a rest element"],
];

test.each(COMPILERS)("errors name their cause on TypeScript %s", async (compiler) => {
  const { errors } = await compile(compiler, {
    "main.ts": [SETUP, ...WRONG.map(([code]) => code)].join("\n"),
  });
  const firstLines = errors.map((error) => error.split("\n", 2).join("\n"));
  expect(firstLines).toEqual(WRONG.map(([, cause]) => expect.stringContaining(cause)));
  // A position would be untrue in a wrapper with parameters of its own, as `format` is.
  expect(errors.filter((error) => /argument \d/.test(error))).toEqual([]);
  const none = errors[WRONG.findIndex(([code]) => code.startsWith("const none"))];
  expect(none).toMatch(/Missing<("email" \| "name"|"name" \| "email")>/);

  const report = errors.map((error, index) => {
    const [place, column] = /^main\.ts\(\d+,(\d+)\): /.exec(error) ?? [];
    return `${WRONG[index][0]}\n${"^".padStart(Number(column))}\n${error.slice(place?.length)}\n`;
  });
  await expect(report.join("\n")).toMatchFileSnapshot(
    `diagnostics/typescript-${snapshotName(compiler)}.txt`,
  );
});

test.each(COMPILERS)(
  "a wrong value on a named axis is named, on TypeScript %s",
  async (compiler) => {
    const { errors } = await compile(compiler, {
      "main.ts": `${SETUP}
      import { covering } from "anyorder/testing";
      product<Props>({ size: ["s", "xl"] });
      covering<Props>({ size: ["s", "xl"] });`,
    });
    expect(errors).toEqual(
      Array(2).fill(expect.stringContaining(`Type '"xl"' is not assignable to type '"`)),
    );
    expect(errors.join()).not.toContain("Iterator");
  },
);
