// Each function against a naive definition: filter the lists of positions, in lexicographic order.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  arrangements,
  combinations,
  combinationsWithReplacement,
  distinctPermutations,
  interleavings,
  permutations,
  permutationsWithReplacement,
  product,
  subsets,
} from "../index.js";

function allRows<Item>(axes: Item[][]): Item[][] {
  return axes.reduce<Item[][]>(
    (rows, axis) => rows.flatMap((row) => axis.map((item) => [...row, item])),
    [[]],
  );
}

function naive(items: unknown[], size: number, keep: (positions: number[]) => boolean) {
  return allRows<number>(Array(size).fill([...items.keys()]))
    .filter(keep)
    .map((positions) => positions.map((position) => items[position]));
}

const unrepeated = (positions: number[]) => new Set(positions).size === positions.length;
const ascending = (positions: number[]) =>
  positions.every((p, i) => i === 0 || p >= positions[i - 1]);
const rising = (positions: number[]) => unrepeated(positions) && ascending(positions);
const sizesOf = (items: unknown[]) => [...Array(items.length + 1).keys()];
const factorial = (n: number): bigint => (n ? BigInt(n) * factorial(n - 1) : 1n);
const choose = (n: number, k: number) =>
  k > n ? 0n : factorial(n) / factorial(k) / factorial(n - k);

const items = fc.array(fc.constantFrom<unknown>(1, 2, "a", null, undefined, NaN), { maxLength: 5 });
const size = fc.nat(5);

describe("results and their order", () => {
  test("with a size", () => {
    fc.assert(
      fc.property(items, size, (list, k) => {
        expect([...permutations(list, k)]).toEqual(naive(list, k, unrepeated));
        expect([...combinations(list, k)]).toEqual(naive(list, k, rising));
        expect([...combinationsWithReplacement(list, k)]).toEqual(naive(list, k, ascending));
        expect([...permutationsWithReplacement(list, k)]).toEqual(naive(list, k, () => true));
      }),
    );
  });

  test("without one", () => {
    fc.assert(
      fc.property(items, (list) => {
        const orders = naive(list, list.length, unrepeated);
        expect([...permutations(list)]).toEqual(orders);
        expect([...distinctPermutations(list)]).toEqual([
          ...new Map(orders.map((order) => [order.map(String).join(), order])).values(),
        ]);
        expect([...subsets(list)]).toEqual(sizesOf(list).flatMap((k) => naive(list, k, rising)));
        expect([...arrangements(list)]).toEqual(
          sizesOf(list).flatMap((k) => naive(list, k, unrepeated)),
        );
      }),
    );
  });

  test("of a product", () => {
    fc.assert(
      fc.property(fc.array(items, { maxLength: 4 }), (axes) => {
        const keyed = (row: unknown[]) => Object.fromEntries(row.map((item, i) => [`k${i}`, item]));
        expect([...product(axes)]).toEqual(allRows(axes));
        expect([...product(keyed(axes))]).toEqual(allRows(axes).map(keyed));
      }),
    );
  });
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
  const merges = (lists: unknown[][]): unknown[][] =>
    lists.every((list) => list.length === 0)
      ? [[]]
      : lists.flatMap((list, turn) =>
          list.length === 0
            ? []
            : merges(lists.with(turn, list.slice(1))).map((rest) => [list[0], ...rest]),
        );

  test("are every merge, an earlier list first", () => {
    const lists = fc.array(
      items.map((list) => list.slice(0, 3)),
      { maxLength: 3 },
    );
    fc.assert(
      fc.property(lists, (given) => void expect([...interleavings(given)]).toEqual(merges(given))),
    );
  });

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
  test.each<[any, ...unknown[]]>([
    [permutations, [1], 1],
    [permutations, [1], undefined],
    [permutationsWithReplacement, [1], 1],
    [distinctPermutations, [1]],
    [combinations, [1], 1],
    [combinationsWithReplacement, [1], 1],
    [subsets, [1], { min: 1 }],
    [subsets, [1], undefined],
    [arrangements, [1], { min: 1 }],
    [interleavings, [[1]]],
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
