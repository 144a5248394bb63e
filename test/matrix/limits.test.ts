// Both sides of each limit. Within one, the type must work. Past it, it must refuse in a sentence.

import { permutations } from "anyorder";
import { describe, expect, test } from "vitest";
import { ALL_COMPILERS, compile } from "../support/compile/compilers.js";
import { anyOrderProgram, literals, tupleOf, unionOf } from "../support/compile/programs.js";
import { OPERATIONS } from "../support/operations.js";

const TOO_MANY = "would pass the limit of 50,000 members.";
const TOO_MANY_WORDS = "words. Use CheckedWords";
const TOO_LONG = "at most 500 elements";

const repeated = (text: string, count: number) => `[${Array(count).fill(text)}]`;
const reversed = (count: number) => `[${literals(count).reverse()}]`;
const tagged = (count: number) => literals(count).map((tag) => `{ tag: ${tag} }`);
const keyed = (count: number) => `{ tag: ${unionOf(count)} }, "tag"`;
const sentence = (count: number) => literals(count).join(" ").replaceAll('" "', " ");
const booleans = (count: number) => `{ ${literals(count).map((key) => `${key}: boolean`)} }`;
const optional = (count: number) => `[${literals(count).map((literal) => `${literal}?`)}]`;
const lists = (count: number) =>
  literals(count)
    .map((literal) => `[${literal}]`)
    .join(" | ");
const overloads = (count: number, head: string) =>
  `{ ${literals(count)
    .map((literal) => `${head}(a: ${literal}): void;`)
    .join(" ")} }`;

const echoes = (count: number) =>
  overloads(count, "").replace(/\(a: (\S+)\): void/g, "(a: $1): $1");

/** Types that must be built. With a value, that is checked too, which is what costs the most. */
const WITHIN: [type: string, value?: string][] = [
  ...OPERATIONS.map(({ type, limit }): [string] => [`${type}<${limit[0]}>`]),
  [`Permutations<${tupleOf(8)}>`, reversed(8)],
  [`Permutations<${tupleOf(30)}, 2>`, '["m29", "m0"]'],
  [`Permutations<${tupleOf(500)}, 1>`, '["m499"]'],
  [`UnionPermutations<${unionOf(8)}>`],
  [`Subsets<${tupleOf(100)}, { max: 2 }>`, '["m0", "m99"]'],
  [`Subsets<${booleans(15)}>`],
  [`Subsets<${booleans(30)}, { min: 29 }>`],
  [`Arrangements<${tupleOf(20)}, { min: 1; max: 2 }>`, '["m19", "m0"]'],
  [`Combinations<${tupleOf(30)}, 2>`, '["m0", "m29"]'],
  [`Combinations<${tupleOf(316)}, 2>`],
  [`Combinations<${tupleOf(34)}, 30>`],
  [`Combinations<${tupleOf(102)}, 100>`],
  [`Combinations<${tupleOf(500)}, 499>`, tupleOf(499)],
  ["CombinationsWithReplacement<[1, 2], 500>", repeated("2", 500)],
  ["PermutationsWithReplacement<[1], 500>", repeated("1", 500)],
  [`Interleavings<[${literals(8).map((literal) => `[${literal}]`)}]>`],
  [`Interleavings<[[1], ${tupleOf(499)}]>`, `[${literals(499)}, 1]`],
  [`Interleavings<[${tupleOf(30)}, [1, 2?]]>`, `[1, ${literals(30)}, 2]`],
  [`Product<${repeated("[1]", 500)}>`, repeated("1", 500)],
  [`Variants<${repeated("boolean", 15)}>`],
  [`Variants<${booleans(15)}>`],
  [`Variants<Arrangements<[boolean, 2, 3, 4, 5, 6]>>`, "[6, true]"],
  [`Skippable<${optional(12)}>`, '["m0", "m11"]'],
  [`Skippable<[${literals(499)}, 1?]>`, tupleOf(499)],
  [`Overloaded<${lists(1000)}, void>`, "(_: string) => {}"],
  [`FunctionOf<${lists(1000)}, void>`, "(_: string) => {}"],
  [`OverloadParameters<${overloads(31, "<T>")}>`, '["m0"]'],
  [`OverloadParameters<${overloads(7, "new <T>")}>`, '["m0"]'],
  [`OverloadParameters<${overloads(20, "new ")}>`, '["m0"]'],
  [
    `OverloadParameters<${overloads(100, "")} & ${overloads(20, "<T>").replaceAll('"m', '"g')}>`,
    '["m0"]',
  ],
  [`OverloadParameters<Overloaded<Permutations<${tupleOf(6)}>, void>>`, reversed(6)],
  [`EachOnce<${unionOf(500)}>`, reversed(500)],
  [`EachOnce<${unionOf(1000)}>`, reversed(1000)],
  [`EachOnce<${tagged(500).join(" | ")}>`, `[${tagged(500).reverse()}]`],
  [`Exhaustive<${unionOf(1000)}>`, reversed(1000)],
  [`EachOnce<${keyed(1000)}>`, `[${tagged(1000).reverse()}]`],
  [`AtMostOnce<${unionOf(1000)}>`, reversed(1000)],
  [`AtMostOnce<${keyed(1000)}>`, `[${tagged(100)}]`],
  [`WordPermutations<${unionOf(8)}>`, sentence(8)],
  [`WordArrangements<${tupleOf(8)}>`, sentence(7)],
  [`WordSubsets<${tupleOf(16)}>`, sentence(16)],
  [`CheckedWords<${sentence(900)}, ${tupleOf(1000)}>`, sentence(900)],
  [
    `CheckedWords<${sentence(100).replaceAll(" ", "")}, ${unionOf(100)}, "">`,
    sentence(100).replaceAll(" ", ""),
  ],
  [`Distinct<[${tagged(500)}], "tag">`, `[${tagged(500)}]`],
  [`Distinct<${tupleOf(500)}>`, tupleOf(500)],
  [`IsPermutationOf<${tupleOf(500)}, ${reversed(500)}>`, "true"],
  [`IsPermutationOf<${repeated("1, 2", 100)}, ${repeated("2, 1", 100)}>`, "true"],
];

const PAST: [type: string, reason: string][] = [
  ...OPERATIONS.map(({ type, limit }): [string, string] => [`${type}<${limit[1]}>`, TOO_MANY]),
  [`Permutations<${tupleOf(9)}>`, `${TOO_MANY} Use EachOnce or anyOrder`],
  [`Permutations<${tupleOf(500)}>`, TOO_MANY],
  [`Permutations<${tupleOf(8)}, 7 | 8>`, TOO_MANY],
  [`Permutations<${tupleOf(8)} | [1, 2, 3, 4, 5, 6, 7, 8]>`, TOO_MANY],
  [`Permutations<Partial<${tupleOf(9)}>>`, TOO_MANY],
  [`Permutations<${tupleOf(501)}, 1>`, TOO_LONG],
  [`Permutations<${tupleOf(3000)}, 1>`, TOO_LONG],
  [`UnionPermutations<${unionOf(9)}>`, TOO_MANY],
  [`UnionPermutations<${unionOf(2000)}>`, TOO_MANY],
  [`Arrangements<${tupleOf(8)}>`, `${TOO_MANY} Use AtMostOnce`],
  [`Subsets<${tupleOf(100)}, { min: 1 }>`, TOO_MANY],
  [`Subsets<${booleans(16)}>`, TOO_MANY],
  [`Subsets<${tupleOf(501)}, { max: 1 }>`, TOO_LONG],
  [`Combinations<${tupleOf(317)}, 2>`, TOO_MANY],
  [`Combinations<${tupleOf(500)}, 250>`, TOO_MANY],
  [`Combinations<${tupleOf(103)}, 101>`, TOO_MANY],
  ["CombinationsWithReplacement<[1], 501>", TOO_LONG],
  ["CombinationsWithReplacement<[1], 1e21>", TOO_LONG],
  ["Combinations<string[], 100_000>", TOO_LONG],
  ["PermutationsWithReplacement<[1], 501>", TOO_LONG],
  [`Interleavings<[${tupleOf(10)}, ${tupleOf(9)}]>`, `${TOO_MANY} Loop over interleavings()`],
  [`Interleavings<${repeated("[1]", 9)}>`, TOO_MANY],
  [`Interleavings<[${tupleOf(9)}, Partial<${tupleOf(9)}>]>`, TOO_MANY],
  [`Interleavings<${repeated("[1?]", 20)}>`, "The input is too large a union"],
  [`Interleavings<[[1], ${tupleOf(500)}]>`, TOO_LONG],
  [`Interleavings<[${tupleOf(3000)}]>`, TOO_LONG],
  [`Product<${repeated("[1]", 501)}>`, TOO_LONG],
  [`Variants<${repeated("boolean", 16)}>`, TOO_MANY],
  [`Variants<${booleans(200)}>`, `${TOO_MANY} Split fewer positions`],
  [`Variants<Arrangements<${tupleOf(8)}>>`, TOO_MANY],
  [
    "Variants<Arrangements<[1 | 2 | 3, 4 | 5 | 6, 7 | 8 | 9, 10 | 11 | 12, 13 | 14 | 15, 16 | 17]>>",
    TOO_MANY,
  ],
  [`Subsets<Subsets<${tupleOf(11)}>>`, "The input is too large a union"],
  [`Permutations<Skippable<${optional(12)}>>`, TOO_MANY],
  [`Skippable<${optional(13)}>`, "at most 12 optional parameters"],
  [`Skippable<${tupleOf(501)}>`, TOO_LONG],
  [`Overloaded<${lists(1001)}, void>`, "at most 1,000 lists"],
  [`FunctionOf<${lists(1001)}, void>`, "FunctionOf takes at most 1,000 lists"],
  [`Overloaded<Permutations<${tupleOf(7)}>, void>`, "at most 1,000 lists"],
  [`OverloadParameters<${overloads(32, "<T>")}>`, "at most 31 overloads that are generic"],
  [`OverloadParameters<${overloads(8, "new <T>")}>`, "Write typeof Class<Argument>"],
  [`EachOnce<${unionOf(1001)}>`, "at most 1,000 members"],
  [`Exhaustive<${unionOf(1001)}>`, "at most 1,000 members"],
  [`EachOnce<${keyed(1001)}>`, "at most 1,000 members"],
  [`AtMostOnce<${unionOf(1001)}>`, "at most 1,000 members"],
  [`WordPermutations<${tupleOf(9)}>`, TOO_MANY_WORDS],
  [`WordArrangements<${unionOf(9)}>`, TOO_MANY_WORDS],
  [`WordArrangements<${unionOf(2000)}>`, TOO_MANY_WORDS],
  [`WordSubsets<${tupleOf(17)}>`, TOO_MANY_WORDS],
  [`CheckedWords<${sentence(901)}, ${unionOf(1000)}>`, "over 900 steps to read; use splitWords"],
  [
    `CheckedWords<"${"a".repeat(60)}b", ${literals(20)
      .map((_, size) => `"${"a".repeat(size + 1)}"`)
      .join(" | ")}, "">`,
    "over 900 steps",
  ],
  [`Distinct<${tupleOf(501)}>`, TOO_LONG],
  [`IsPermutationOf<${tupleOf(501)}, []>`, TOO_LONG],
];

const IMPORT = 'import * as anyorder from "anyorder";';

/** Nested names are qualified too. */
const qualified = (type: string) => type.replace(/\b(?!Partial)[A-Z]\w+</g, "anyorder.$&");

// The count that draws the line is the same on every compiler. So the fastest builds every type, and the
// oldest, which runs out of depth first, checks the values too.
describe.each([
  ["7", WITHIN],
  ["5.4", WITHIN.filter(([, value]) => value)],
] as const)("TypeScript %s", (compiler, within) => {
  // A few at a time, since together they would exhaust a compiler's memory.
  const batches = [0, 1, 2, 3, 4].map((batch) => within.filter((_, index) => index % 5 === batch));
  test.each(batches.map((batch) => [batch]))("works within the limits, batch %#", async (batch) => {
    const lines = batch.map(([type, value], index) =>
      value
        ? `const v${index}: ${qualified(type)} = ${value};`
        : `isResult<IsResult<${qualified(type)}>>(true);`,
    );
    const { errors } = await compile(compiler, {
      "main.ts": `${IMPORT}
        type IsResult<Type> = [Type] extends [anyorder.Refused<string>] ? false : true;
        declare function isResult<Verdict>(verdict: Verdict): void;
        ${lines.join("\n")}`,
    });
    expect(errors).toEqual([]);
  });
});

test.each([
  `Rejected<Overloaded<${lists(1000)}, 1>, ${lists(1000)}, 1>`,
  `Rejected<${overloads(500, "")}, ${lists(500)}>`,
  `LostCalls<${echoes(150)}, ${echoes(150)}>`,
  `Exclude<OverloadReturnType<${echoes(150)}, ${lists(150)}>, string>`,
])("reads as many overloads as the manual says, case %#", async (type) => {
  const { errors } = await compile("7", {
    "main.ts": `import type { Overloaded, OverloadReturnType } from "anyorder";
      import type { LostCalls, Rejected } from "anyorder/testing";
      null! as [${type}] satisfies [never];`,
  });
  expect(errors).toEqual([]);
});

describe.each(ALL_COMPILERS)("TypeScript %s", (compiler) => {
  test("refuses past them", async () => {
    const lines = PAST.map(([type], index) => `const v${index}: ${qualified(type)} = [];`);
    const { errors } = await compile(compiler, { "main.ts": [IMPORT, ...lines].join("\n") });
    expect(errors).toEqual(PAST.map(([, reason]) => expect.stringContaining(reason)));
  });

  test("never refuses a function", async () => {
    const calls = ["permutations", "distinctPermutations", "subsets", "arrangements"].flatMap(
      (name) =>
        [9, 100, 600].map(
          (size) => `for (const row of anyorder.${name}(${tupleOf(size)})) take(row);`,
        ),
    );
    const { errors } = await compile(compiler, {
      "main.ts": `${IMPORT}
        declare function take(row: string[]): void;
        ${calls.join("\n")}
        for (const row of anyorder.combinations(${tupleOf(100)}, 50)) take(row);
        for (const row of anyorder.combinationsWithReplacement(${tupleOf(100)}, 1e9)) take(row);
        for (const row of anyorder.permutationsWithReplacement(${tupleOf(100)}, 1e9)) take(row);
        for (const row of anyorder.interleavings(${repeated(tupleOf(30), 2)})) take(row);
        for (const row of anyorder.interleavings(${repeated(tupleOf(100), 20)})) take(row);
        for (const row of anyorder.product(${repeated(tupleOf(10), 20)})) take(row);
        for (const some of anyorder.subsets(${tupleOf(9)})) for (const row of anyorder.permutations(some)) take(row);`,
    });
    expect(errors).toEqual([]);
  });

  test("lists the calls of six optional slots, and forwards them, but not those of seven", async () => {
    const parser = (count: number) =>
      `anyOrder({ ${literals(count).map((literal, index) => `s${index}: slot([${literal}])`)} })`;
    const { errors } = await compile(compiler, {
      "main.ts": `import { anyOrder, type Calls, slot } from "anyorder";
        const [six, seven] = [${parser(6)}, ${parser(7)}];
        ((...args: Calls<typeof six>) => six(...args))(${literals(6).reverse()});
        export const none: Calls<typeof seven> = [];`,
    });
    expect(errors).toEqual([expect.stringContaining("there are over 2000 calls; use CheckedArgs")]);
  });

  test("checks a call of 200 slots", async () => {
    expect((await compile(compiler, { "main.ts": anyOrderProgram(200) })).errors).toEqual([]);
  });

  test("checks a call of 500 arguments", async () => {
    const { errors } = await compile(compiler, {
      "main.ts": `import { anyOrder, slot } from "anyorder";
        const join = anyOrder({ words: slot("string").many(), size: slot("number").required() });
        join(${literals(499)}, 1);
        join(${literals(498)}, 1, 2);
        join(${literals(500)});`,
    });
    expect(errors).toEqual([
      expect.stringContaining("size is given twice"),
      expect.stringContaining("size is required and missing"),
    ]);
  });

  test("names the slot among 40", async () => {
    const slots = literals(40).map((literal, index) => `s${index}: slot([${literal}]).required()`);
    const { errors } = await compile(compiler, {
      "main.ts": `import { anyOrder, slot } from "anyorder";
        const options = anyOrder({ ${slots} });
        options(${literals(40)}, "m33");
        options(${literals(39)});
        options(${literals(39)}, "m40");
        anyOrder({ ${slots}, extra: slot(["m35"]) }, (parsed) => parsed);`,
    });
    expect(errors.map((error) => error.split("\n", 2).join())).toEqual([
      expect.stringContaining("s33 is given twice"),
      expect.stringContaining("s39 is required and missing"),
      expect.stringContaining("this argument fits no slot (s0, s1, "),
      expect.stringContaining("slots s35 and extra overlap"),
      expect.stringContaining("slots extra and s35 overlap"),
    ]);
  });

  test("finds the missing orders among 118 overloads", async () => {
    const orders = [...permutations(["1", "2", "3", "4", "5"])];
    const missing = [...orders.splice(60, 1), ...orders.splice(0, 1)];
    const declarations = orders.map(
      (order) => `declare function api(${order.map((type, index) => `a${index}: ${type}`)}): void;`,
    );
    const { errors } = await compile(compiler, {
      "main.ts": `${IMPORT}
        import type { Rejected } from "anyorder/testing";
        import { expectTypeOf } from "expect-type";
        ${declarations.join("\n")}
        expectTypeOf<Rejected<typeof api, anyorder.Permutations<[1, 2, 3, 4, 5]>>>().toEqualTypeOf<[${missing[0]}] | [${missing[1]}]>();`,
    });
    expect(errors).toEqual([]);
  });
});
