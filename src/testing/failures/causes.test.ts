import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { range } from "../../../test/support/covering/models.js";
import { causes, covering } from "../index.js";

type Row = Record<string, unknown>;

const SIZES = { a: 2, b: 2, c: 3, d: 2, e: 3, f: 2, g: 2 };
const axes = Object.fromEntries(Object.entries(SIZES).map(([key, size]) => [key, range(size)]));
const suites = [1, 2, 3, 4].map((strength) => covering(axes, { strength }));

const has = (row: Row, fault: Row) => Object.keys(fault).every((key) => row[key] === fault[key]);
const valuesOf = (found: { values: object }[]) => found.map(({ values }) => values);

function faultOn(keys: string[], picks: number[]): Row {
  return Object.fromEntries(keys.map((key, index) => [key, picks[index] % SIZES[key]]));
}

const keys = fc.shuffledSubarray(Object.keys(SIZES), { minLength: 7 });
const picks = fc.array(fc.nat(5), { minLength: 3, maxLength: 3 });

async function explain(faults: Row[], rows: Row[], options = {}) {
  const seen: Row[] = [];
  const passes = (row: Row) => !faults.some((fault) => has(row, fault));
  const found = await causes(axes, rows, (row) => seen.push(row) && passes(row), options);
  expect(new Set(seen.map((row) => JSON.stringify(row))).size).toBe(seen.length);
  expect(new Set(found.flatMap((cause) => cause.rows))).toEqual(
    new Set(rows.filter((row) => !passes(row))),
  );
  for (const { values, example, rows: own } of found) {
    expect([example, ...own].filter((row) => !has(row, values) || passes(row))).toEqual([]);
  }
  const allValues = Object.values(SIZES).reduce((sum, size) => sum + size);
  expect(seen.length).toBeLessThanOrEqual(rows.length + 3 * allValues * found.length);
  return { found, seen };
}

describe("gives exactly what was planted", () => {
  test.each([1, 2, 3])("a fault of %i values", (size) =>
    fc.assert(
      fc.asyncProperty(keys, picks, async (order, values) => {
        const fault = faultOn(order.slice(0, size), values);
        const { found } = await explain([fault], suites[size - 1]);
        expect(valuesOf(found)).toEqual([fault]);
        expect(found[0].example).toEqual({ ...faultOn(order, Array(7).fill(0)), ...fault });
      }),
    ),
  );

  test("two faults at once", () =>
    fc.assert(
      fc.asyncProperty(
        keys,
        picks,
        picks,
        fc.nat(1),
        fc.nat(1),
        async (order, one, other, a, b) => {
          const faults = [
            faultOn(order.slice(0, 1 + a), one),
            faultOn(order.slice(2, 3 + b), other),
          ];
          const { found } = await explain(faults, suites[3]);
          expect(new Set(valuesOf(found))).toEqual(new Set(faults));
        },
      ),
      { numRuns: 200 },
    ));

  test("two pairs with a value in common", () =>
    fc.assert(
      fc.asyncProperty(keys, picks, async ([a, b, c], [x, y, z]) => {
        const faults = [faultOn([a, b], [x, y]), faultOn([a, c], [x, z])];
        const { found } = await explain(faults, suites[2]);
        expect(new Set(valuesOf(found))).toEqual(new Set(faults));
      }),
    ));

  test.each<[string, (row: any) => boolean, Row]>([
    ["an implication", ({ a, b }) => !a || b, { a: 1, c: 2 }],
    ["a rule beside the fault", ({ a, b }) => a === b, { c: 1, e: 2 }],
    ["exactly one of three flags", ({ a, b, d }) => a + b + d === 1, { b: 1, e: 1 }],
  ])("under where: %s", async (_name, where, fault) => {
    const { found, seen } = await explain([fault], covering(axes, { where, strength: 3 }), {
      where,
    });
    expect(valuesOf(found)).toEqual([fault]);
    expect(seen.filter((row) => !where(row))).toEqual([]);
  });
});

test("any faults at all, however they hide each other, leave no failing row unexplained", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(keys, picks, fc.nat(2)), { maxLength: 5 }),
      async (drawn) => {
        const faults = drawn.map(([order, values, more]) =>
          faultOn(order.slice(0, 1 + more), values),
        );
        await explain(faults, suites[1]);
      },
    ),
  ));

test("an async test runs one at a time, on rows of its own", async () => {
  let running = 0;
  const found = await causes(axes, suites[1], async (row) => {
    if (running++ > 0) return false;
    await new Promise((resolve) => setImmediate(resolve));
    running--;
    const { c } = row;
    row.c = 0;
    if (c === 2) throw new Error("planted");
  });
  expect(valuesOf(found)).toEqual([{ c: 2 }]);
});

test("a suite that passes has no cause, and one that always fails has one with no values", async () => {
  expect(await causes(axes, suites[1], () => {})).toEqual([]);
  expect(valuesOf(await causes(axes, suites[1], () => false))).toEqual([{}]);
});

test("optional keys are left out of the example, and may be part of the cause", async () => {
  const options = { indent: [undefined, 2], sort: [true], quote: ["'"] };
  const rows = covering(options, { optional: true });
  const find = (passes: (row: any) => boolean) => causes(options, rows, passes, { optional: true });
  const [explicit] = await find((row) => !("indent" in row) || row.indent === 2);
  expect([explicit.values, explicit.example]).toStrictEqual(Array(2).fill({ indent: undefined }));
  const [absent] = await find((row) => !row.sort || "quote" in row);
  expect(absent.values).toStrictEqual({ sort: true, quote: undefined });
  expect(absent.example).toStrictEqual({ sort: true });
});

test("it takes arrays, and rows through JSON, and skips a row that where forbids", async () => {
  const lists = [
    [new Date(0), new Date(1)],
    [1, 2, 3],
  ];
  const rows = JSON.parse(JSON.stringify(covering(lists)));
  const found = await causes(lists, rows, ([when]) => +when === 0, { where: ([, n]) => n !== 3 });
  expect(found).toEqual([
    {
      values: Object.assign(Array(2), [lists[0][1]]),
      example: [lists[0][1], 1],
      rows: [
        [lists[0][1], 1],
        [lists[0][1], 2],
      ],
    },
  ]);
});

test.each<[any, any, any, string]>([
  [[{ a: 3, b: 1 }], () => {}, {}, "rows[0] has 3, which is not on axis a"],
  [[{ a: 1 }], () => {}, {}, "rows[0] has no b"],
  [[], "test", {}, "test must be a function"],
  [[], () => {}, { optinal: true }, "optinal is not an option"],
  [[{ a: 1, b: 1 }], () => {}, { where: () => JSON.parse("") }, "JSON"],
])("bad input %# rejects", async (rows, check, options, error) => {
  await expect(causes({ a: [1], b: [1] }, rows, check, options)).rejects.toThrow(error);
});
