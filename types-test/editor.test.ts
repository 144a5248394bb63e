import { beforeAll, describe, expect, test } from "vitest";
import { COMPILERS } from "../test/support/compile/compilers.js";
import { type Answers, askEditor } from "../test/support/compile/editor.js";

const SETUP = `import { anyOrder, type AnyOrderArgs, type AtMostOnce, type CheckedArgs, type CheckedWords, type EachOnce, plainObject, product, slot } from "anyorder";
  import { covering } from "anyorder/testing";
  type Props = { size: "s" | "m"; label?: string };
  import { format, repr, type Separator, System } from "anyorder/repr";
  import type { Arrangements, Combinations, FunctionOf, Interleavings, Overloaded, Permutations, PermutationsWithReplacement, Skippable, Subsets, Variants } from "anyorder";
  const options = anyOrder({ method: slot(["GET", "POST"]).required(), cache: slot(["fresh", "stale"]), retries: slot("number").default(3) });
  declare function get<const Args extends AnyOrderArgs<typeof options>>(url: URL, ...args: CheckedArgs<typeof options, Args>): void;
  const connect = anyOrder({ host: slot("string"), options: slot(plainObject<{ timeout?: number; secure?: boolean }>()) });
  declare function grant<const Text extends string>(scopes: CheckedWords<Text, ["read", "write" | "append", "admin"]>): void;
  const open = anyOrder({ host: slot("string").required(), retries: slot("number"), tls: slot("boolean") });
  const animate = anyOrder({ speed: slot(["fast", "slow"]), easing: slot("string").otherwise() });
  const greet = anyOrder(["string", "number", slot("boolean")], (name, age) => name + age);
  /** Repeats a text. */
  const repeat = anyOrder({
    /** How often. */
    times: slot("number"),
  });
  declare const pad: Overloaded<Permutations<[text: string, width: number, atEnd: boolean]>, string>;
  declare const fill: FunctionOf<Permutations<[text: string, width: number, atEnd: boolean]>, string>;
  const parsed = options("GET");`;

const COMPLETIONS: [code: string, offered: string[]][] = [
  ['options("‸")', ["GET", "POST", "fresh", "stale"]],
  ['options("GET", "‸")', ["fresh", "stale"]],
  ['options(1, "fresh", "‸")', ["GET", "POST"]],
  ['options("‸", 1, "POST")', ["fresh", "stale"]],
  ['options([1, "‸"])', ["GET", "POST", "fresh", "stale"]],
  ['options(1, "G‸")', ["GET"]],
  ["options(1, ‸)", ['"GET"', '"fresh"']],
  ["options(‸)", ['"GET"', '"fresh"']],
  ['options("GET", ‸)', ['"fresh"']],
  ['get(url, 1, "‸")', ["GET", "POST", "fresh", "stale"]],
  ['const all: EachOnce<"a" | "b" | "c"> = ["‸"]', ["a", "b", "c"]],
  ['const all: EachOnce<"a" | "b" | "c"> = ["a", "b", "‸"]', ["c"]],
  ['const some: AtMostOnce<"a" | "b" | "c"> = ["a", "‸"]', ["b", "c"]],
  ['connect("h", { ‸ })', ["timeout", "secure"]],
  ["product<Props>({ ‸ })", ["size", "label"]],
  ["covering<Props>({ ‸ })", ["size", "label"]],
  ['product<Props>({ size: ["s"], ‸ })', ["label"]],
  ['product<Props>({ size: ["‸"] })', ["s", "m"]],
  ['animate("‸")', ["fast", "slow"]],
  ['animate("linear", "‸")', ["fast", "slow"]],
];

/** These are all that may be offered. */
const NEXT_WORDS: [code: string, offered: string[]][] = [
  ['grant("‸")', ["admin", "append", "read", "write"]],
  ['grant("read ‸")', ["read admin", "read append", "read write"]],
  ['grant("write a‸")', ["write admin", "write read"]],
];

const LABELS: [parameters: string, signatures: string[]][] = [
  [
    "Permutations<[name: string, age: number]>",
    ["(age: number, name: string)", "(name: string, age: number)"],
  ],
  [
    "Permutations<[a: 1, b: 2, c: 3, d: 4, e: 5], 1>",
    ["(a: 1)", "(b: 2)", "(c: 3)", "(d: 4)", "(e: 5)"],
  ],
  [
    "Arrangements<readonly [a: 1, b?: 2]>",
    ["()", "(a: 1)", "(a: 1, b: 2)", "(b: 2)", "(b: 2, a: 1)"],
  ],
  ["Combinations<[a: 1, b: 2, c: 3], 2>", ["(a: 1, b: 2)", "(a: 1, c: 3)", "(b: 2, c: 3)"]],
  ["Combinations<[a: 1, b: 2, c: 3, d: 4, e: 5], 5>", ["(a: 1, b: 2, c: 3, d: 4, e: 5)"]],
  [
    "Interleavings<[[a: 1, b: 2], [c?: 3]]>",
    ["(a: 1, b: 2)", "(a: 1, b: 2, c: 3)", "(a: 1, c: 3, b: 2)", "(c: 3, a: 1, b: 2)"],
  ],
  ["PermutationsWithReplacement<[a: 1, b: 2], 1>", ["(a: 1)", "(b: 2)"]],
  [
    "Skippable<[a: 1, b?: 2, c?: 3]>",
    [
      "(a: 1)",
      "(a: 1, b: 2 | undefined)",
      "(a: 1, b: 2 | undefined, c: 3 | undefined)",
      "(a: 1, c: 3 | undefined)",
    ],
  ],
  ["Subsets<[a: 1, b: 2]>", ["()", "(a: 1)", "(a: 1, b: 2)", "(b: 2)"]],
  ["Variants<[on: boolean, size: 1]>", ["(on: false, size: 1)", "(on: true, size: 1)"]],
];

/** The slots that signature help must show as still open. */
const OPEN_SLOTS: [code: string, open: string | undefined][] = [
  ["open(‸)", "host: string; retries?: number; tls?: boolean;"],
  ["open(1, ‸)", "host: string; tls?: boolean;"],
  ["open(1, true, ‸)", "host: string;"],
  ['open("a", ‸)', "retries?: number; tls?: boolean;"],
  ['open("a", true, ‸)', "retries?: number;"],
  ['open("a", true, 1‸)', undefined],
  ["options(‸)", 'method: "GET" | "POST"; cache?: "fresh" | "stale"; retries?: number;'],
  ['get(url, "GET", 1, ‸)', 'cache?: "fresh" | "stale";'],
  ['repr("B", 1, System.SI, ‸)', "separator?: boolean | Separator;"],
  ['format(1, "B", 1, true, ‸)', "system?: System;"],
];

/** The overload that signature help must select. */
const SELECTED: [code: string, signature: string][] = [
  ["pad(3, true, ‸)", "(width: number, atEnd: boolean, text: string)"],
  ['pad(3, "a", ‸)', "(width: number, text: string, atEnd: boolean)"],
  ['pad(true, "a", ‸)', "(atEnd: boolean, text: string, width: number)"],
  ["fill(3, true, ‸)", "(width: number, atEnd: boolean, text: string)"],
  ['fill(true, "a", ‸)', "(atEnd: boolean, text: string, width: number)"],
  ['fill("a", 3, tr‸ue)', "(text: string, width: number, atEnd: boolean)"],
];

const DOCUMENTED: [code: string, comment: string][] = [
  ["repeat(1).ti‸mes", "How often."],
  ["rep‸eat(1)", "Repeats a text."],
];

const call = (parameters: string) => `declare function f(...args: ${parameters}): void; f(‸)`;

const QUESTIONS = [
  ...[...COMPLETIONS, ...NEXT_WORDS, ...OPEN_SLOTS, ...SELECTED, ...DOCUMENTED].map(
    ([code]) => code,
  ),
  ...LABELS.map(([parameters]) => call(parameters)),
  "par‸sed",
  "greet(‸)",
];

describe.each(COMPILERS)("TypeScript %s", (compiler) => {
  let answers: Answers[];
  const answer = (code: string) => answers[QUESTIONS.indexOf(code)];
  beforeAll(async () => {
    answers = await askEditor(
      compiler,
      QUESTIONS.map((code) => `${SETUP}\n${code}`),
    );
  });

  test.each(COMPLETIONS)("completes %s", (code, offered) => {
    const names = answer(code).completions.map((name) => name.replace(/\?$/, ""));
    expect(names).toEqual(expect.arrayContaining(offered));
  });

  test.each(NEXT_WORDS)("offers the next words in %s", (code, offered) => {
    expect(answer(code).completions.sort()).toEqual(offered);
  });

  test.each(LABELS)("names the parameters of %s", (parameters, signatures) => {
    expect(answer(call(parameters)).signatures.sort()).toEqual(signatures);
  });

  test.each(OPEN_SLOTS)("shows the open slots at %s", (code, open) => {
    const [signature] = answer(code).signatures;
    const shown = /Next<\{(.*)\}>/s.exec(signature)?.[1];
    expect(signature).not.toMatch(/^\(\.\.\.args: Refused/);
    expect(shown?.replaceAll(" | undefined", "").replace(/\s+/g, " ").trim()).toBe(open);
  });

  test.each(SELECTED)("selects the overload that fits %s", (code, signature) => {
    const { signatures, selected = -1 } = answer(code);
    expect(signatures[selected]).toBe(signature);
  });

  test("names the parameters of the list form", () => {
    const { signatures } = answer("greet(‸)");
    expect(signatures).toHaveLength(8);
    expect(signatures).toEqual(
      expect.arrayContaining(["(age: number, name: string)", "(name: string, age: number)"]),
    );
  });

  test.each(DOCUMENTED)("shows the doc comment at %s", (code, comment) => {
    expect(answer(code).documentation).toBe(comment);
  });

  test("shows a parsed result as a plain object", () => {
    expect(answer("par‸sed").hover.replace(/\s+/g, " ")).toContain(
      'const parsed: { method: "GET" | "POST"; cache: "fresh" | "stale" | undefined; retries: number; }',
    );
  });
});
