import fc from "fast-check";
import { expect, test } from "vitest";
import { arrangements, permutations, product, subsets } from "../index.js";

const range = (length: number) => [...Array(length).keys()];

test.each([subsets, arrangements] as any[])("a size range keeps just those results: %o", (make) => {
  const bound = fc.option(fc.nat(7), { nil: undefined });
  fc.assert(
    fc.property(fc.nat(5), bound, bound, (length, min, max) => {
      fc.pre((min ?? 0) <= (max ?? 7));
      const kept = make(range(length)).filter(
        ({ length }: number[]) => length >= (min ?? 0) && length <= (max ?? 7),
      );
      const sequence = make(range(length), { min, max });
      expect([sequence.count, [...sequence]]).toEqual([BigInt(kept.length), kept]);
      expect(kept.map((_: unknown, rank: number) => sequence.at(rank))).toEqual(kept);
    }),
  );
});

test("a size range of a long list is counted, not enumerated", () => {
  const long = range(100_000);
  expect(subsets(long, { min: 1 }).count).toBe(2n ** 100_000n - 1n);
  expect(subsets(long, { min: 99_999 }).count).toBe(100_001n);
  expect(arrangements(long, { min: 1, max: 2 }).at(-1)).toEqual([99_999, 99_998]);
});

test("one short permutation of a long list is the one that iteration gives", () => {
  const sequence = permutations(range(17), 4).slice(30_000, 31_000);
  expect(range(1000).map((rank) => sequence.at(rank))).toEqual([...sequence]);
});

test.each<[any, Error]>([
  [{ min: -1 }, new RangeError("min must be a whole number from 0 up, not -1")],
  [{ max: 1.5 }, new RangeError("max must be a whole number from 0 up, not 1.5")],
  [{ min: 2, max: 1 }, new RangeError("min must not be above max, but 2 is above 1")],
  [{ size: 1 }, new TypeError("size is not an option (min, max)")],
  [null, new TypeError("options must be a plain object, not null")],
])("the bad range %j is named", (sizes, error) => {
  expect(() => subsets([1], sizes)).toThrow(error);
  expect(() => arrangements([1], sizes)).toThrow(error);
});

test("a callback's index is no size range", () => {
  const lists = [[1], [2]];
  for (const made of [lists.map(subsets), lists.map(arrangements), Array.from(lists, subsets)]) {
    expect(made.map((sequence) => [...sequence])).toEqual([
      [[], [1]],
      [[], [2]],
    ]);
  }
});

test("an object's keys are its items, and are data", () => {
  const key = Symbol();
  expect(subsets({ ["__proto__"]: 1, [key]: undefined }).map(Reflect.ownKeys)).toEqual([
    [],
    ["__proto__"],
    [key],
    ["__proto__", key],
  ]);
  expect(() => subsets(new Date() as any)).toThrow("items must be iterable");
});

test("an optional axis that is undefined is left out", () => {
  const axes: { a: number[]; b?: number[] } = { a: [1], b: undefined };
  expect([...product(axes)]).toStrictEqual([{ a: 1 }]);
  expect([...product([[1], undefined] as [number[], number[]?])]).toStrictEqual([[1]]);
  expect(() => product([undefined, [1]] as any)).toThrow("axis 0 must be iterable, not undefined");
});
