import assert from "node:assert";
import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { USAGES } from "../../test/support/operations.js";
import * as anyorder from "../index.js";
import {
  arrangements,
  combinations,
  combinationsWithReplacement,
  distinctPermutations,
  interleavings,
  permutations,
  product,
  type Sequence,
  subsets,
} from "../index.js";
import { cases } from "../testing/index.js";
import { LazySequence } from "./lazy-sequence.js";

const ARGUMENTS = {
  items: (list) => [list],
  "items, size": (list, size) => [list, size],
  "items, sizes": (list, size) => [list, { min: 1, max: size + 1 }],
  lists: (list, size) => [[list, list.slice(0, (size + 1) >> 1), [8, 9]]],
};

const makers: Record<string, (list: number[], size: number) => Sequence<unknown>> = {
  ...Object.fromEntries(
    USAGES.map(({ name, takes }) => [
      `${name} of ${takes}`,
      (list, size) => anyorder[name](...ARGUMENTS[takes](list, size)),
    ]),
  ),
  "subsets of keys": (list) => subsets({ ...list } as Record<number, number>),
  "object product": (list) => product({ a: list, b: list }),
  cases: (list, size) => cases({ a: [9, ...list], b: [1, 2], c: [3] }, { required: size > 3 }),
  "covering cases": (list) => cases({ a: [9, ...list], b: [1] }, { strength: 1 }),
};

const list = fc.array(fc.nat(3), { maxLength: 5 });
const index = fc.integer({ min: -40, max: 40 });

describe.each(Object.entries(makers))("%s", (_name, make) => {
  test("count, at, slice and toArray agree with iteration", () => {
    fc.assert(
      fc.property(list, fc.nat(4), index, index, index, (items, size, start, end, inner) => {
        const sequence = make(items, size);
        const all = [...sequence];
        expect(sequence.count).toBe(BigInt(all.length));
        expect(sequence.toArray()).toEqual(all);
        expect(sequence.map((result, rank) => [result, rank])).toEqual(
          all.map((result, rank) => [result, rank]),
        );
        expect(sequence.filter((_, rank) => rank % 2)).toEqual(all.filter((_, rank) => rank % 2));
        expect(all.map((_, rank) => sequence.at(rank))).toEqual(all);
        expect(sequence.at(BigInt(start))).toEqual(all.at(start));
        expect([...sequence.slice(start)]).toEqual(all.slice(start));
        const slice = sequence.slice(start, BigInt(end));
        expect(slice.count).toBe(BigInt(all.slice(start, end).length));
        expect(slice.at(inner)).toEqual(all.slice(start, end).at(inner));
        expect([...slice.slice(inner)]).toEqual(all.slice(start, end).slice(inner));
      }),
    );
  });

  test("is its results to JSON, to a deep comparison and through a proxy", () => {
    const sequence = make([1, 2, 3], 2);
    const all = [...sequence];
    expect(JSON.stringify({ sequence })).toBe(JSON.stringify({ sequence: all }));
    assert.deepStrictEqual(sequence, make([1, 2, 3], 2));
    assert.notDeepStrictEqual(sequence, make([1, 2, 4], 2));
    assert.notDeepStrictEqual(sequence.slice(0, 1), sequence.slice(1, 2));

    const proxy = new Proxy(sequence, {});
    expect([[...proxy], proxy.at(1), proxy.slice(1).toArray(), proxy.sample(2, 1)]).toEqual([
      all,
      all[1],
      all.slice(1),
      sequence.sample(2, 1),
    ]);
  });

  test("shares nothing with its input or its results", () => {
    fc.assert(
      fc.property(list, fc.nat(4), (items, size) => {
        const given = [...items];
        const sequence = make(given, size);
        const expected = structuredClone([...sequence]);
        expect(given).toEqual(items);
        given.fill(-1).push(-1);

        const seen = [];
        for (const result of sequence as Sequence<any>) {
          seen.push(structuredClone(result));
          result.args?.fill(-1);
          for (const key of Object.keys(result)) result[key] = -1;
        }
        expect(seen).toEqual(expected);
        expect(new Set([...sequence, ...sequence]).size).toBe(2 * expected.length);
      }),
      { numRuns: 30 },
    );
  });
});

test("nothing that is skipped is enumerated", () => {
  const hundred = [...Array(100).keys()];
  expect(permutations(hundred).at(-1)).toEqual([...hundred].reverse());
  expect(arrangements(hundred).at(-1)).toEqual([...hundred].reverse());
  expect(subsets(hundred).at(-2)).toEqual(hundred.slice(1));
  expect(combinations(hundred, 50).at(-1)).toEqual(hundred.slice(50));
  expect(combinationsWithReplacement(hundred, 50).at(-1)).toEqual(Array(50).fill(99));
  expect(
    distinctPermutations(`${"a".repeat(50)}${"b".repeat(50)}`)
      .at(-1)
      ?.join(""),
  ).toBe(`${"b".repeat(50)}${"a".repeat(50)}`);
  expect(new Set(permutations(hundred).sample(5).map(String)).size).toBe(5);

  const [first, second] = product(Array(20).fill("0123456789")).slice(10 ** 15);
  expect([first.join(""), second.join("")]).toEqual([
    "00001000000000000000",
    "00001000000000000001",
  ]);
  for (const make of [permutations, subsets, arrangements] as const) {
    const sequence = make(hundred);
    expect([...sequence.slice(10 ** 15, 10 ** 15 + 50)][49]).toEqual(sequence.at(10 ** 15 + 49));
  }
});

test("a long sequence is compared by how it is made", () => {
  const letters = [..."abcdefghijklmnopqrst"];
  const long = permutations(letters);
  assert.deepStrictEqual(long, permutations(letters).slice());
  assert.notDeepStrictEqual(long, permutations([...letters.slice(1), "u"]));
  assert.notDeepStrictEqual(long.slice(1), long.slice(0, -1));
  assert.deepStrictEqual(long.slice(1).slice(1), long.slice(2));
  assert.notDeepStrictEqual(subsets(letters).slice(0, 5000), arrangements(letters).slice(0, 5000));
  assert.deepStrictEqual(long.slice(0, 1), combinations(letters, 20));
});

test("an iterator has whatever helpers the runtime gives its own", () => {
  const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  for (const sequence of [subsets("ab"), combinations("ab", 3)]) {
    expect(Object.prototype.isPrototypeOf.call(builtIn, sequence[Symbol.iterator]())).toBe(true);
  }
});

test("seeks in long lists", () => {
  const long = [...Array(100_000).keys()];
  const pairs = combinations(long, 2);
  for (const [a, b] of pairs.sample(200, 1)) {
    expect(pairs.at(a * 100_000 - (a * (a + 1)) / 2 + b - a - 1)).toEqual([a, b]);
  }
  for (const sequence of [
    combinations(long.slice(0, 60), 3),
    combinationsWithReplacement(long.slice(0, 40), 3),
  ]) {
    const all = [...sequence];
    expect(all.map((_, rank) => sequence.at(rank))).toEqual(all);
  }
  const items = long.slice(0, 2000);
  expect(distinctPermutations(items).sample(1, 1)).toEqual(permutations(items).sample(1, 1));
});

test("axes that are not in one array are refused", () => {
  const loose: any = product;
  for (const second of [["S", "M"], "SM"]) {
    expect(() => loose(["red", "blue"], second)).toThrow(
      new TypeError("axes must be in one array: product([a, b]), not product(a, b)"),
    );
  }
  expect([["ab", "c"]].map(product)[0].toArray()).toEqual([
    ["a", "c"],
    ["b", "c"],
  ]);
});

test("an iterable of unknown length ends at 10,000,000 items", () => {
  const zeros = (count: number): Iterable<number> => ({
    [Symbol.iterator]() {
      let left = count;
      return { next: () => ({ done: left-- <= 0, value: 0 }) };
    },
  });
  expect(() => subsets(zeros(Infinity))).toThrow(
    new RangeError("items may be endless: the limit is 10,000,000"),
  );
  expect(() => product({ a: zeros(10_000_001) })).toThrow("axis a may be endless");
  expect(combinations(zeros(10_000_000), 1).count).toBe(10_000_000n);
  expect(combinations(new Uint8Array(10_000_001), 1).count).toBe(10_000_001n);
});

test("a huge count is cut short in a message", () => {
  expect(() => permutations(Array(10_000).keys()).toArray()).toThrow(
    /^2\.84e\+35659 results are too many/,
  );
});

test("a one-shot iterable can still be enumerated twice", () => {
  const sequence = subsets([1].values());
  expect([[...sequence], [...sequence]]).toEqual([
    [[], [1]],
    [[], [1]],
  ]);
});

test("bad indexes and sizes", () => {
  const sequence = subsets("ab");
  expect(() => sequence.at(0.5)).toThrow(new RangeError("index must be a whole number, not 0.5"));
  expect(() => sequence.slice(NaN)).toThrow(RangeError);
  expect(() => sequence.sample(-1)).toThrow(RangeError);
  expect(() => sequence.sample(1, NaN)).toThrow(
    new RangeError("seed must be a finite number, not NaN"),
  );
  expect([sequence.at(Infinity), sequence.at(-Infinity)]).toEqual([undefined, undefined]);
  expect(sequence.slice(-Infinity, Infinity).count).toBe(4n);

  const huge = permutations(Array(11).keys());
  expect(() => huge.toArray()).toThrow(
    new RangeError("39916800 results are too many for one array: the limit is 10,000,000"),
  );
  expect(() => huge.slice(0, 10_000_001).toArray()).toThrow(RangeError);
  expect(() => huge.sample(10_000_001)).toThrow(RangeError);
});

describe("sample", () => {
  const numbers = (count: number) => product([Array(count).keys()]);

  test("draws from different positions, the same for one seed", () => {
    fc.assert(
      fc.property(
        fc.nat(20),
        fc.nat(30),
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        (count, size, seed) => {
          const drawn = numbers(count).sample(size, seed).flat();
          expect(drawn).toHaveLength(Math.min(count, size));
          expect(new Set(drawn).size).toBe(drawn.length);
          expect(numbers(count).sample(size, seed).flat()).toEqual(drawn);
        },
      ),
    );
  });

  test("differs from seed to seed", () => {
    const draws = [0, 0.5, 1, -1, 2 ** 32].map((seed) => String(numbers(1000).sample(5, seed)));
    expect(new Set(draws).size).toBe(5);
  });

  function chiSquared(draw: (seed: number) => unknown, outcomes: number) {
    const tally = new Map();
    for (let seed = 0; seed < outcomes * 300; seed++) {
      const outcome = String(draw(seed));
      tally.set(outcome, (tally.get(outcome) ?? 0) + 1);
    }
    expect(tally.size).toBe(outcomes);
    return [...tally.values()].reduce((sum, seen) => sum + (seen - 300) ** 2 / 300, 0);
  }

  // With 19 degrees of freedom, a uniform draw passes 43.8 once in a thousand times.
  test("is uniform", () => {
    expect(chiSquared((seed) => numbers(5).sample(2, seed), 20)).toBeLessThan(43.8);
  });

  test("is uniform past 2 ** 53, in its first and last digits", () => {
    const huge = product(Array(22).fill([...Array(20).keys()]));
    expect(chiSquared((seed) => huge.sample(1, seed)[0][0], 20)).toBeLessThan(43.8);
    expect(chiSquared((seed) => huge.sample(1, seed)[0][21], 20)).toBeLessThan(43.8);
  });
});

test("nothing that a sequence shows can change it", () => {
  const sequence: any = permutations([..."abcdefg"]);
  const spoil = (value: unknown) => Array.isArray(value) && [value.map(spoil), value.fill("x")];
  for (const key of Reflect.ownKeys(sequence)) spoil(sequence[key]);
  expect(sequence.at(0)).toEqual([..."abcdefg"]);
  expect(Object.keys(sequence)).toEqual(["count"]);
  expect(structuredClone(permutations([Math.abs, 2]))).toEqual({ count: 2n });
});

test("a sequence prints its count and its first results", () => {
  expect(inspect(permutations([1, 2]))).toBe("Sequence(2) [ [ 1, 2 ], [ 2, 1 ] ]");
  expect(inspect(subsets(Array(40).keys()))).toBe(
    "Sequence(1099511627776) [ [], [ 0 ], [ 1 ], [ 2 ], [ 3 ] ] …",
  );
});

test("map and filter have the limit of toArray", () => {
  expect(() => permutations(Array(11).keys()).map(String)).toThrow("too many for one array");
  expect(() => subsets("a").filter(1 as any)).toThrow("the argument of filter must be a function");
});

test("a sequence that is too long to be an input is refused from its count", () => {
  const huge = combinations(Array(60).keys(), 6);
  const enumerations = [
    () => product([huge, [1]]),
    () => product({ huge }),
    () => interleavings([huge]),
    () => interleavings(huge),
    () => subsets(huge),
    () => permutations(huge),
    () => combinations(huge, 1),
  ];
  for (const enumerate of enumerations) {
    expect(enumerate).toThrow(/^50063860 results in .* are too many for one array/);
  }
});

test("map and filter take each result as it is made", () => {
  const events: string[] = [];
  const cursor = () => events.push("made");
  const two = new LazySequence({ count: 2n, seek: () => cursor, recipe: () => [] });
  expect(two.filter((_, index) => events.push("seen") && index === 1)).toEqual([3]);
  expect(two.map((_, index) => events.push("seen") && index)).toEqual([0, 1]);
  expect(events).toEqual(Array(4).fill(["made", "seen"]).flat());
});
