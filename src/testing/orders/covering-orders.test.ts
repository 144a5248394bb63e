import { interleavings } from "anyorder";
import fc from "fast-check";
import { expect, test } from "vitest";
import { heldBy } from "../../../test/support/covering/coverage.js";
import { range } from "../../../test/support/covering/models.js";
import { coveringOrders } from "../index.js";

const listsOf = (lengths: number[]) =>
  lengths.map((length, list) => range(length).map((item) => `${list}.${item}`));

/** How many different orders of three steps the schedules have. It is `heldBy`, for long schedules. */
function countTriples(schedules: string[][]) {
  const { length } = schedules[0];
  const seen = new Uint8Array(length ** 3);
  for (const schedule of schedules) {
    const ids = schedule.map((step) => schedules[0].indexOf(step));
    for (let a = 0; a < length; a++)
      for (let b = a + 1; b < length; b++)
        for (let c = b + 1; c < length; c++) seen[(ids[a] * length + ids[b]) * length + ids[c]] = 1;
  }
  return seen.reduce((sum, one) => sum + one, 0);
}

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

test("with no strength, each step also falls between any two neighbouring steps of another list", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(4), { maxLength: 4 }), fc.nat(), (lengths, seed) => {
      const lists = listsOf(lengths);
      const schedules = coveringOrders(lists, { seed });
      const shows = (...steps: string[]) =>
        schedules.some(
          (schedule) => `${schedule.filter((step) => steps.includes(step))}` === `${steps}`,
        );
      expect(new Set(schedules.map(String)).size).toBe(schedules.length);
      for (const list of lists) {
        for (const schedule of schedules)
          expect(schedule.filter((step) => list.includes(step))).toEqual(list);
        for (const other of lists.flat().filter((step) => !list.includes(step))) {
          expect(list.every((step) => shows(step, other) && shows(other, step))).toBe(true);
          expect(list.slice(1).every((step, at) => shows(list[at], other, step))).toBe(true);
        }
      }
    }),
  );
});

test("a large model has few schedules by default, and past the limit only some gaps get one", () => {
  expect(coveringOrders(listsOf(Array(100).fill(30)))).toHaveLength(60);
  const schedules = coveringOrders([range(100_000), ["abort"]]);
  expect(schedules.length).toBeGreaterThan(150);
  expect(schedules.length).toBeLessThanOrEqual(202);
});

test.each([
  [[100, 1], 176_550, 101],
  [[40, 40], 206_960, 135],
  [[4, 4, 4, 4], 2416, 25],
  [Array(10).fill(1), 720, 12],
])(
  "at strength 3, lists of %j have %i orders, in at most %i schedules",
  (lengths, orders, most) => {
    const schedules = coveringOrders(listsOf(lengths), { strength: 3 });
    expect(countTriples(schedules)).toBe(orders);
    expect(schedules.length).toBeLessThanOrEqual(most);
  },
);

test("moving each step once more saves schedules: 30 events take 22 or more without that", () => {
  const schedules = coveringOrders(listsOf(Array(30).fill(1)), { strength: 3 });
  expect(countTriples(schedules)).toBe(30 * 29 * 28);
  expect(schedules.length).toBeLessThanOrEqual(21);
});

test.each([[[24, 1]], [[6, 6]], [[12, 2]], [[2, 2, 3]], [Array(7).fill(1)]])(
  "lists of %j have every order of all their steps but one",
  (lengths) => {
    const lists = listsOf(lengths);
    const strength = lists.flat().length - 1;
    const ordersIn = (schedules: string[][]) =>
      new Set(schedules.flatMap((steps) => steps.map((_, at) => `${steps.toSpliced(at, 1)}`)));
    const all = interleavings(lists).toArray();
    const few = coveringOrders(lists, { strength });
    expect(new Set([...all, ...few].map(String)).size).toBe(all.length);
    expect(ordersIn(few).size).toBe(ordersIn(all).size);
  },
);

test.each([
  [[1000, 1000], 1500, "orders or more, and the limit is 4,000,000"],
  [[100_000, 1], 100_000, "100001 orders or more, times 100000 steps"],
  [[2000, 1], 2000, "4000000 orders or more, times 2000 steps"],
  [[60, 2], 60, "orders, times 60 steps, is past the limit of 100,000,000"],
  [[1000, 2], 1002, "501501 schedules, times 1002 steps, is past the limit of 500,000,000"],
])("lists of %j are refused at strength %i", (lengths, strength, error) => {
  expect(() => coveringOrders(listsOf(lengths), { strength })).toThrow(error);
});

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
