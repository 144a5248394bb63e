import { interleavings } from "anyorder";
import fc from "fast-check";
import { expect, test } from "vitest";
import { heldBy } from "../../../test/support/covering/coverage.js";
import { range } from "../../../test/support/covering/models.js";
import { coveringOrders } from "../index.js";

const listsOf = (lengths: number[]) =>
  lengths.map((length, list) => range(length).map((item) => `${list}.${item}`));

test("its schedules are interleavings, and hold every order that all the interleavings do", () => {
  const lengths = fc
    .array(fc.nat(3), { maxLength: 4 })
    .filter((all) => listsOf(all).flat().length < 8);
  fc.assert(
    fc.property(lengths, fc.integer({ min: 1, max: 5 }), fc.nat(), (drawn, strength, seed) => {
      const lists = listsOf(drawn);
      const all = interleavings(lists).toArray();
      const few = coveringOrders(lists, { strength, seed });
      const size = Math.min(strength, all[0].length);
      expect(all.map(String)).toEqual(expect.arrayContaining(few.map(String)));
      expect(new Set(few.map(String)).size).toBe(few.length);
      expect([...heldBy(few, size)].sort()).toEqual([...heldBy(all, size)].sort());
    }),
    { numRuns: 40 },
  );
});

test.each([
  [[4, 4, 4, 4], 2416, 25],
  [Array(10).fill(1), 720, 12],
])(
  "at strength 3, lists of %j have %i orders, in at most %i schedules",
  (lengths, orders, most) => {
    const schedules = coveringOrders(listsOf(lengths), { strength: 3 });
    expect(heldBy(schedules, 3).size).toBe(orders);
    expect(schedules.length).toBeLessThanOrEqual(most);
  },
);

test("the seed alone picks among the answers", () => {
  const from = (seed?: number) => coveringOrders(listsOf([2, 2, 2]), { strength: 3, seed });
  expect(from()).toEqual(from(0));
  expect(from(1)).not.toEqual(from(0));
});

test("an item may be a list itself, and equal items are different events", () => {
  expect(new Set(coveringOrders([[[1]], [[2]], [[2]]]))).toHaveLength(2);
  expect(coveringOrders([[[1], [2]]])).toEqual([[[1], [2]]]);
});

test.each<[any, any, string]>([
  [[1, 2], {}, "list 0 must be iterable"],
  [[[1]], { strength: 0 }, "strength must be a whole number from 1 up"],
  [[[1]], { strenght: 3 }, "strenght is not an option"],
  [
    listsOf(Array(200).fill(1)),
    { strength: 3 },
    "it has 7880400 orders, and the limit is 4,000,000",
  ],
])("bad input %# is named", (lists, options, error) => {
  expect(() => coveringOrders(lists, options)).toThrow(error);
});
