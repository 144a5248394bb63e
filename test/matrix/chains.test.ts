// Every enumeration takes the result of every other as its input, as a type and as a function. The
// answer may be exact, widened or refused, but it must come without a compiler error, and at a bounded cost.

import { describe, expect, test } from "vitest";
import { compile } from "../support/compile/compilers.js";
import { tupleOf } from "../support/compile/programs.js";
import { argumentText, OPERATIONS, USAGES } from "../support/operations.js";

/**
 * It bounds the mean over a test's statements, which are compiled together. One statement is bounded by the
 * compiler, which gives an error at 5,000,000. A hang shows as the time limit of `compile`.
 */
const MOST_MEAN_INSTANTIATIONS = 1_000_000;

/** Each has some hundreds of results, which are counted, or some thousands, which are too many to count. */
const TYPE_INPUTS = [
  ...new Set(OPERATIONS.map(({ type, hundreds }) => `A.${type}<${hundreds}>`)),
  `A.Permutations<${tupleOf(7)}>`,
  `A.UnionPermutations<${tupleOf(6)}[number]>`,
  `A.Combinations<${tupleOf(14)}, 7>`,
  `A.Arrangements<${tupleOf(6)}>`,
  `A.Product<[${tupleOf(15)}, ${tupleOf(15)}, ${tupleOf(15)}]>`,
  `A.Variants<[${Array(9).fill("boolean")}]>`,
  `A.Skippable<[${[1, 2, 3, 4, 5, 6, 7, 8].map((item) => `${item}?`)}]>`,
];

const TYPES = [
  ...new Set(USAGES.map((usage) => `A.${usage.type}<${argumentText(usage, "$", "2", '["x"]')}>`)),
  "A.UnionPermutations<$>",
  "A.Product<{ a: $ }>",
  "A.Variants<$>",
  "A.Variants<[$, boolean]>",
  "A.Interleavings<[$, $]>",
  "A.Skippable<$>",
  "A.Overloaded<$, void>",
  "A.FunctionOf<$, void>",
];

/** Each has under the 1,000 results at which a function widens, so that its type is exact. */
const FUNCTION_INPUTS = OPERATIONS.map(({ name, hundreds }) => `A.${name}(${hundreds})`);

/** Iterables that are interleaved must share a type of item, and `unknown` is shared with any. */
const OTHER_LIST = "[1 as unknown]";

const FUNCTIONS = [
  ...USAGES.map((usage) => `A.${usage.name}(${argumentText(usage, "$", "2", OTHER_LIST)})`),
  "A.product({ a: $ })",
  "A.interleavings([$, []])",
  "A.interleavings([$, $])",
];

describe("on TypeScript 7", () => {
  async function check(statements: string[]) {
    const main = ['import * as A from "anyorder";', ...statements].join("\n");
    const { errors, instantiations } = await compile("7", { "main.ts": main });
    expect(errors).toEqual([]);
    expect(instantiations / statements.length).toBeLessThan(MOST_MEAN_INSTANTIATIONS);
  }

  test.each(TYPES)("%s", (type) =>
    check(
      TYPE_INPUTS.map((input, index) => `export type T${index} = ${type.replaceAll("$", input)};`),
    ),
  );

  test("a union of objects is counted as one of tuples is", () => {
    const objects = (keys: number) => `A.Variants<Record<${tupleOf(keys)}[number], boolean>>`;
    return check([
      `export type Again = A.Variants<${objects(9)}>;`,
      `export type Held = A.Variants<[${objects(9)}, boolean]>;`,
      `export type Orders = A.UnionPermutations<${objects(9)}>;`,
      `export type Parts = A.Subsets<${objects(5)}>;`,
    ]);
  });

  test("each result of a function is interleaved with one more item", () =>
    check(
      FUNCTION_INPUTS.map(
        (input) => `for (const result of ${input}) A.interleavings([result, ["x"]]);`,
      ),
    ));

  test.each(FUNCTIONS)("%s", (call) =>
    check(
      FUNCTION_INPUTS.flatMap((input) => [
        `for (const result of ${input}) ${call.replaceAll("$", "result")};`,
        `${call.replaceAll("$", input)};`,
      ]),
    ),
  );
});
