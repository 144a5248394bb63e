// Instantiation counts repeat exactly, so they can be held to a budget.

import { describe, expect, test } from "vitest";
import { COMPILERS } from "../test/support/compile/compilers.js";
import {
  CALL_KINDS,
  callsProgram,
  listCallsProgram,
  mapLoopProgram,
  PERMUTATIONS,
  PRODUCT,
} from "../test/support/compile/everyday.js";
import {
  anyOrderProgram,
  atMostOnceProgram,
  checkedWordsProgram,
  eachOnceByKeyProgram,
  eachOnceProgram,
  literals,
  permutationsProgram,
  tupleOf,
  wordArrangementsProgram,
  writtenOutProgram,
} from "../test/support/compile/programs.js";
import { COMPILER_SETUPS, filesFor } from "../test/support/compile/setups.js";
import { compileWarm } from "../test/support/compile/warm.js";

const IN_EVERY_SETUP = [
  { name: "WordArrangements of 7", program: wordArrangementsProgram(7), most: 15_000 },
  { name: "CheckedWords of 200", program: checkedWordsProgram(200), most: 30_000 },
  { name: "EachOnce of 200, by key", program: eachOnceByKeyProgram(200), most: 60_000 },
  { name: "AtMostOnce of 200", program: atMostOnceProgram(200), most: 60_000 },
];

const overloadedOf = (count: number) =>
  `A.Overloaded<${literals(count)
    .map((name) => `[${name}]`)
    .join(" | ")}, void>`;

describe.each(COMPILERS)("TypeScript %s", (compiler) => {
  async function cost(program: string, expectedErrors = 0) {
    const { errors, instantiations } = await compileWarm(compiler, { "main.ts": program });
    expect(errors).toHaveLength(expectedErrors);
    return instantiations;
  }

  test("Permutations of 7 costs at most 1.3 times the union written out", async () => {
    expect(await cost(permutationsProgram(7))).toBeLessThanOrEqual(
      1.3 * (await cost(writtenOutProgram(7))),
    );
  });

  test("Permutations of 9 is refused before any work is done", async () => {
    expect(await cost(permutationsProgram(9), 1)).toBeLessThan(3000);
  });

  test.each([
    { name: "Overloaded of 300 lists", type: overloadedOf(300), most: 150_000 },
    { name: "refusing Overloaded of 1,001", type: overloadedOf(1001), most: 250_000 },
    {
      name: "refusing the orders of 12 optional parameters",
      type: `A.Permutations<A.Skippable<Partial<${tupleOf(12)}>>>`,
      most: 700_000,
    },
  ])("$name costs under $most", async ({ type, most }) => {
    expect(await cost(`import type * as A from "anyorder"; type Built = ${type};`)).toBeLessThan(
      most,
    );
  });

  test("EachOnce of 200 costs at most 37,500, a twelfth of LiteralList in type-fest 6.0.3", async () => {
    expect(await cost(eachOnceProgram(200))).toBeLessThanOrEqual(37_500);
  });

  test("declaring and filling 32 slots costs under 100,000", async () => {
    expect(await cost(anyOrderProgram(32))).toBeLessThan(100_000);
  });

  test("WordArrangements of 9 is refused before any work is done", async () => {
    expect(await cost(wordArrangementsProgram(9), 1)).toBeLessThan(5000);
  });

  test.each(CALL_KINDS)(
    "one more call costs at most 300, and the first kind 150: $name",
    async (kind) => {
      const added = (await cost(callsProgram(kind, 102))) - (await cost(callsProgram(kind, 2)));
      expect(added / 100).toBeLessThanOrEqual(kind === CALL_KINDS[0] ? 150 : 300);
    },
  );

  test("100 product loops cost under 50,000", async () => {
    expect(await cost(PRODUCT.ours)).toBeLessThan(50_000);
  });

  test("one more call of the list form costs no more than with a union written by hand", async () => {
    const added = async (author) =>
      (await cost(listCallsProgram(101, author))) - (await cost(listCallsProgram(1, author)));
    expect(await added("ours")).toBeLessThanOrEqual(await added("byHand"));
  });

  test.each([
    { ...PERMUTATIONS, most: 1.3 },
    { ...PRODUCT, most: 3 },
  ])("$name cost at most $most times the type written by hand", async ({ ours, byHand, most }) => {
    expect(await cost(ours)).toBeLessThanOrEqual(most * (await cost(byHand)));
  });

  test("the manual's cheap way to loop over permutations costs under 3,000", async () => {
    expect(await cost(mapLoopProgram("array"))).toBeLessThan(3000);
  });
});

describe.each(COMPILER_SETUPS)("TypeScript $compiler, $setup.name", ({ compiler, setup }) => {
  test.each(IN_EVERY_SETUP)("$name costs at most $most", async ({ program, most }) => {
    const { errors, instantiations } = await compileWarm(
      compiler,
      filesFor(setup, { "main.ts": program }),
      setup.options,
    );
    expect(errors).toEqual([]);
    expect(instantiations).toBeGreaterThan(1000);
    expect(instantiations).toBeLessThanOrEqual(most);
  });
});
