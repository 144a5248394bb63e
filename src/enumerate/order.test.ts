// Each function against its naive definition in the table of operations.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { OPERATIONS, type Takes, USAGES } from "../../test/support/operations.js";
import * as anyorder from "../index.js";
import {
  arrangements,
  combinations,
  combinationsWithReplacement,
  distinctPermutations,
  interleavings,
  permutations,
  product,
  subsets,
} from "../index.js";

const sizesOf = (items: unknown[]) => [...Array(items.length + 1).keys()];
const factorial = (n: number): bigint => (n ? BigInt(n) * factorial(n - 1) : 1n);
const choose = (n: number, k: number) =>
  k > n ? 0n : factorial(n) / factorial(k) / factorial(n - k);

const items = fc.array(fc.constantFrom<unknown>(1, 2, "a", null, undefined, NaN), { maxLength: 5 });
const size = fc.nat(5);

const sizes = fc.tuple(size, size).map(([min, more]) => ({ min, max: min + more }));
const lists = fc.oneof(
  fc.array(items, { maxLength: 2 }),
  fc.array(
    items.map((list) => list.slice(0, 3)),
    { maxLength: 3 },
  ),
  fc.array(
    items.map((list) => list.slice(0, 2)),
    { maxLength: 4 },
  ),
);

const ARGUMENTS: Record<Takes, fc.Arbitrary<unknown[]>> = {
  items: fc.tuple(items),
  "items, size": fc.tuple(items, size),
  "items, sizes": fc.tuple(items, sizes),
  lists: fc.tuple(lists),
};

test.each(USAGES)("$name of $takes gives its results in order", ({ name, takes, naive }) => {
  fc.assert(
    fc.property(ARGUMENTS[takes], (args) => {
      expect([...anyorder[name](...args)]).toEqual(naive(...args));
    }),
  );
});

test("named axes give the rows of a list of axes", () => {
  const keyed = (row: unknown[]) => Object.fromEntries(row.map((item, i) => [`k${i}`, item]));
  fc.assert(
    fc.property(fc.array(items, { maxLength: 4 }), (axes) => {
      expect([...product(keyed(axes))]).toEqual(product(axes).map(keyed));
    }),
  );
});

test("counts follow the closed formulas", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 60 }), fc.nat(70), (n, k) => {
      const list = [...Array(n).keys()];
      expect(permutations(list, k).count).toBe(choose(n, k) * factorial(k));
      expect(combinations(list, k).count).toBe(choose(n, k));
      expect(combinationsWithReplacement(list, k).count).toBe(choose(n + k - 1, k));
      expect(subsets(list).count).toBe(2n ** BigInt(n));
      expect(arrangements(list).count).toBe(
        sizesOf(list).reduce((sum, j) => sum + factorial(n) / factorial(j), 0n),
      );
      expect(product(Array(k).fill(list)).count).toBe(BigInt(n) ** BigInt(k));
      expect(distinctPermutations("a".repeat(n) + "b".repeat(k)).count).toBe(choose(n + k, k));
    }),
  );
});

test("known answers", () => {
  expect([...combinations(Array(40).keys(), 3)]).toHaveLength(9880);
  expect(permutations(Array(30).keys()).count).toBe(265252859812191058636308480000000n);
  expect([...distinctPermutations("aabbc")]).toHaveLength(30);
  expect([...distinctPermutations([0, -0])]).toEqual([[0, -0]]);
  expect([...combinations([], 0)]).toEqual([[]]);
  expect([...permutations([1], 1e20)]).toEqual([]);
  expect([...product([])]).toEqual([[]]);
  expect([...product({})]).toEqual([{}]);
  expect([...product(["ab", [1]])]).toEqual([
    ["a", 1],
    ["b", 1],
  ]);
});

test("every key of a product is data", () => {
  const symbol = Symbol();
  const [row] = product({ ["__proto__"]: [{ polluted: true }], constructor: [1], [symbol]: [2] });
  expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
  expect(Object.entries(row)).toEqual([
    ["__proto__", { polluted: true }],
    ["constructor", 1],
  ]);
  expect(row[symbol]).toBe(2);
});

test.each([2.5, -1, NaN, Infinity, "2", null])("a size of %s throws at the call", (bad: any) => {
  for (const make of [permutations, combinations, combinationsWithReplacement] as any[]) {
    expect(() => make([1, 2, 3], bad)).toThrow(RangeError);
    expect(() => make([1, 2, 3], bad)).toThrow("size must be a whole number from 0 up");
  }
});

test("bad input is named", () => {
  expect(() => subsets(5 as any)).toThrow(new TypeError("items must be iterable, not 5"));
  expect(() => permutations(undefined as any)).toThrow(
    new TypeError("items must be iterable, not undefined"),
  );
  expect(() => product({ os: null } as any)).toThrow(
    new TypeError("axis os must be iterable, not null"),
  );
  expect(() => product(new Map() as any)).toThrow(
    new TypeError("axes must be a plain object, not an iterable"),
  );
  expect(() => combinationsWithReplacement([1], 1e9)).toThrow("1000000000 items are too many");
});

describe("interleavings", () => {
  test("of two lists of 30 are counted and sought", () => {
    const [a, b] = ["a", "b"].map((name) => Array.from({ length: 30 }, (_, index) => name + index));
    const all = interleavings([a, b]);
    expect(all.count).toBe(choose(60, 30));
    expect([all.at(0), all.at(-1)]).toEqual([
      [...a, ...b],
      [...b, ...a],
    ]);
    const middle = all.count / 2n;
    expect(all.slice(middle - 1n, middle + 1n).toArray()).toEqual([
      [a[0], ...b, ...a.slice(1)],
      [b[0], ...a, ...b.slice(1)],
    ]);
    for (const merge of all.sample(5, 1)) {
      expect([a, b].map((list) => merge.filter((item) => list.includes(item)))).toEqual([a, b]);
    }
  });

  test("name bad input", () => {
    const loose: any = interleavings;
    expect(() => loose(["a"], ["b"])).toThrow("lists must be in one array: interleavings([a, b])");
    expect(() => loose([[1], 2])).toThrow("list 1 must be iterable, not 2");
  });
});

describe("an options object that a function does not take", () => {
  const RIGHT = {
    items: [[1]],
    "items, size": [[1], 1],
    "items, sizes": [[1], { min: 1 }],
    lists: [[[1]]],
  };

  test.each<[any, ...unknown[]]>([
    ...OPERATIONS.map(({ name, takes }) => [anyorder[name], ...RIGHT[takes.at(-1)]]),
    [permutations, [1], undefined],
    [subsets, [1], undefined],
  ])("throws: %o", (enumerate, ...args) => {
    expect(() => enumerate(...args, { unique: true })).toThrow(
      "this function takes no options here",
    );
  });

  test("and product names the function to use", () => {
    expect(() => (product as any)([[0, 1]], { repeat: 3 })).toThrow(
      "use permutationsWithReplacement(items, size)",
    );
  });

  test.each<any>([product, interleavings, subsets, arrangements, distinctPermutations])(
    "is not what a callback gets: %o",
    (enumerate) => {
      const given = [[1], [2]];
      const results = [
        [given].map(enumerate)[0],
        Array.from([given], enumerate)[0],
        enumerate(given, "key", { key: given }),
      ];
      expect(results.map((sequence: any) => [...sequence])).toEqual(
        Array(3).fill([...enumerate(given)]),
      );
    },
  );
});
