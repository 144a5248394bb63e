// Each use of a branded tuple or size must have the very type that it has without the brand.

import { expect, test } from "vitest";
import { COMPILERS } from "../test/support/compile/compilers.js";
import { compileWarm } from "../test/support/compile/warm.js";

/** A plain brand, one that may be left out, and several at once, as Zod and Effect make them. */
const BRANDS = ['{ brand: "A" }', '{ flavour?: "A" }', "{ [tag]: { A: true } } & { b: 1 }"];

const LISTS = [
  "[]",
  'readonly ["a", "b"]',
  "[first: 1, second?: boolean]",
  "[any, never, undefined]",
  "[1, 2, 3, 4, 5, 6]",
  "[1] | [2, 3]",
  "string[]",
  "[1, ...2[]]",
];

/** A type starts with its name. The rest are calls, in which `$` is a value. */
const USES: { inputs: string[]; uses: string[] }[] = [
  {
    inputs: LISTS,
    uses: [
      "Permutations<$, 2>",
      "Combinations<$, 1>",
      "CombinationsWithReplacement<$, 2>",
      "PermutationsWithReplacement<$, 2>",
      "Subsets<$>",
      "Subsets<$, { min: 1 }>",
      "Arrangements<$, { max: 1 }>",
      "Interleavings<[$, [0]]>",
      "Product<[$, [0]]>",
      "Product<{ a: $; b: [0, 1, 2, 3, 4, 5] }>",
      "IsPermutationOf<$, []>",
      'IsPermutationOf<["b", "a"], $>',
      "permutations($).toArray()",
      "distinctPermutations($).toArray()",
      "subsets($, { max: 1 }).toArray()",
      "interleavings([$, [0]]).toArray()",
      "product([$, [0]]).toArray()",
      "covering({ a: $, b: [0] })",
      "coveringOrders([$, [0]])",
    ],
  },
  // A branded tuple with a rest element is read as an array, which gives `cases` a wider type.
  { inputs: LISTS.slice(0, -1), uses: ["cases({ a: $, b: [0] }).toArray()[0].args"] },
  {
    inputs: ["[[1, 2], readonly [3]]", "[1, 2][]"],
    uses: [
      "Product<$>",
      "Interleavings<$>",
      "product($).toArray()",
      "interleavings($).toArray()",
      "coveringOrders($)",
    ],
  },
  {
    inputs: ["[boolean, 1 | 2]", "[a: 1 | 2, b?: boolean]"],
    uses: ["Variants<$>", "Variants<$, 0>"],
  },
  {
    inputs: ['readonly ["a", "b" | "c", ["d", "e"]]', '["a", "a"]'],
    uses: [
      "WordPermutations<$>",
      "WordArrangements<$>",
      "WordSubsets<$>",
      'CheckedWords<"b a", $>',
      'CheckedWords<"b c", $>',
    ],
  },
  {
    inputs: ["[a: string, b?: number]"],
    uses: [
      "Skippable<$>",
      "Rejected<(a: string) => void, $>",
      "OverloadReturnType<(a: string, b?: number) => 1, $>",
    ],
  },
  {
    inputs: ["number", "0", "2", "1 | 2"],
    uses: [
      "Permutations<[1, 2, 3], $>",
      "Combinations<[1, 2, 3, 4, 5], $>",
      "Combinations<string[], $>",
      "Subsets<[1, 2, 3], { min: $ }>",
      "permutations([1, 2, 3], $).toArray()",
      "combinations([1, 2, 3], $).toArray()",
      "combinations(new Set([1]), $).toArray()",
      "combinationsWithReplacement([1, 2], $).toArray()",
      "permutationsWithReplacement([1, 2], $).toArray()",
      "subsets([1, 2, 3], { max: $ }).toArray()",
      "subsets({ a: 1, b: 2 }, { max: $ }).toArray()",
      "arrangements([1, 2, 3], { min: $, max: $ }).toArray()",
    ],
  },
  { inputs: ["number", "2"], uses: ['callsOf(anyOrder({ tags: slot("string").many($) }))'] },
];

const HEADER = `import * as root from "anyorder";
  import * as testing from "anyorder/testing";
  import { anyOrder, slot } from "anyorder";
  declare const tag: unique symbol;
  declare function callsOf<Slots>(parser: root.AnyOrder<Slots, unknown>): root.Calls<typeof parser>;
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function same<A, B>(proof: Same<A, B>): void;
  declare function value<Type>(): Type;`;

function comparison(use: string, one: string, other: string): string {
  const from = /^(Rejected|covering|cases)/.test(use)
    ? "testing."
    : /^callsOf/.test(use)
      ? ""
      : "root.";
  const fill = (input: string): string => from + use.replaceAll("$", input);
  return /^[A-Z]/.test(use)
    ? `same<${fill(one)}, ${fill(other)}>(true);`
    : `{ const a = ${fill(`value<${one}>()`)}, b = ${fill(`value<${other}>()`)}; same<typeof a, typeof b>(true); }`;
}

const comparisons = USES.flatMap(({ inputs, uses }) =>
  inputs.flatMap((input, row) =>
    uses.map((use, column) =>
      comparison(use, `(${input}) & ${BRANDS[(row + column) % BRANDS.length]}`, input),
    ),
  ),
);

test.each(COMPILERS)("a brand changes no result on TypeScript %s", async (compiler) => {
  const wrong = comparison("Subsets<$>", "[1]", "[2]");
  const lines = [HEADER, ...comparisons, wrong].join("\n").split("\n");
  const { errors } = await compileWarm(compiler, { "main.ts": lines.join("\n") });
  expect(errors.map((error) => lines[Number(/\((\d+),/.exec(error)?.[1]) - 1])).toEqual([wrong]);
});
