import { permutations, product } from "anyorder";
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
    expect([has(example, values), passes(example), own.length > 0]).toEqual([true, false, true]);
    expect(seen.filter((row) => has(row, values) && passes(row))).toEqual([]);
  }
  const allValues = Object.values(SIZES).reduce((sum, size) => sum + size);
  expect(seen.length).toBeLessThanOrEqual(
    rows.length + 4 * allValues * found.flatMap((cause) => cause.rows).length,
  );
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
    ["a flag that is off among three", ({ a, b, d }) => a + b + d === 1, { b: 0, e: 1 }],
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

describe("faults that hide each other", () => {
  /** The causes of some rows, which are written as digits for the axes `a`, `b` and so on. */
  function causesOf(faults: Row[], ...digits: string[]) {
    const rows = digits.map((row) =>
      Object.fromEntries([...row].map((n, at) => ["abcdef"[at], +n])),
    );
    const flags = Object.fromEntries(Object.keys(rows[0]).map((key) => [key, [0, 1]]));
    return causes(flags, rows, (row) => !faults.some((fault) => has(row, fault)));
  }

  test("an example has no other cause's values", async () => {
    const found = await causesOf([{ a: 0 }, { b: 0 }], "011", "001");
    expect(found.map(({ values, example }) => [values, example])).toEqual([
      [{ a: 0 }, { a: 0, b: 1, c: 0 }],
      [{ b: 0 }, { a: 1, b: 0, c: 0 }],
    ]);
  });

  test("a cause gains a value if a later trial passes with those that it had", async () => {
    const faults = [
      { a: 0, c: 0, f: 0 },
      { b: 1, c: 1, e: 1 },
      { a: 0, e: 0, f: 0 },
    ];
    const model = { a: range(2), b: range(3), c: range(2), d: range(3), e: range(2), f: range(2) };
    const rows = [
      { a: 0, b: 1, c: 0, d: 2, e: 1, f: 0 },
      { a: 1, b: 1, c: 1, d: 1, e: 1, f: 1 },
    ];
    const found = await causes(model, rows, (row) => !faults.some((fault) => has(row, fault)));
    expect(valuesOf(found)).toEqual(faults.slice(0, 2));
  });

  test("a row does not join a cause on whose axes its own cells have passed", async () => {
    const found = await causesOf([{ a: 1 }, { b: 0 }, { c: 0 }], "111", "011");
    expect(valuesOf(found)).toEqual([{ a: 1 }]);
  });

  test("the search for a hidden cell steps around a known cause", async () => {
    const faults = [
      { a: 1, b: 0 },
      { a: 0, c: 1 },
    ];
    expect(valuesOf(await causesOf(faults, "100", "010", "001"))).toEqual(faults);
  });
});

describe("under rules, judged by brute force", () => {
  const FLAGS = [..."abcdefghi"];
  const flagAxes = Object.fromEntries(FLAGS.map((key) => [key, key === "i" ? range(3) : range(2)]));
  const RULES = {
    tie: (a, b) => (row) => row[a] === row[b],
    implication: (a, b) => (row) => !row[a] || row[b] > 0,
    exactlyOne: (a, b, c) => (row) => row[a] + row[b] + row[c] === 1,
  };
  const three = fc.shuffledSubarray(FLAGS, { minLength: 3, maxLength: 3 });
  const rules = fc.array(fc.tuple(fc.constantFrom(...Object.keys(RULES)), three), {
    minLength: 1,
    maxLength: 3,
  });
  const fault = fc.tuple(three, fc.nat(2), fc.nat(1000));

  /** For each drawn model, whether every allowed row with the values of a cause fails. */
  async function verdicts(faultCount: number, numRuns: number) {
    const faults = fc.array(fault, { minLength: faultCount, maxLength: faultCount });
    const found: boolean[] = [];
    for (const [drawn, planted] of fc.sample(fc.tuple(rules, faults), {
      numRuns,
      unbiased: true,
    })) {
      const where = drawn.map(([kind, names]) => RULES[kind](...names));
      const allowed = product(flagAxes).filter((row) => where.every((rule) => rule(row)));
      if (allowed.length === 0) continue;
      const cells = planted.map(([names, more, at]) =>
        Object.fromEntries(
          names.slice(0, 1 + more).map((key) => [key, allowed[at % allowed.length][key]]),
        ),
      );
      const passes = (row: Row) => !cells.some((one) => has(row, one));
      const rows = fc.sample(fc.constantFrom(...allowed), 15);
      const all = await causes(flagAxes, rows, passes, { where });
      expect(all.flatMap((cause) => cause.rows)).toHaveLength(
        rows.filter((row) => !passes(row)).length,
      );
      if (all.length > 0)
        found.push(
          all.every(({ values }) => !allowed.some((row) => has(row, values) && passes(row))),
        );
    }
    expect(found.length).toBeGreaterThan(numRuns / 2);
    return found.filter(Boolean).length / found.length;
  }

  test("the cause of one fault is always true", async () => expect(await verdicts(1, 400)).toBe(1));

  test("those of two faults nearly always are", async () =>
    expect(await verdicts(2, 400)).toBeGreaterThan(0.95));

  test("under a rule that is too wide to learn, a change takes no needless ones with it", async () => {
    const wide = range(24).map(() => [0, 1]);
    const where = (row) => [...row].slice(0, 2).join() !== "1,0";
    const seen: number[][] = [];
    const failing = range(24).map(() => 0);
    await causes(wide, [failing], (row) => seen.push(row) && row.includes(1), { where });
    const changed = seen.find(([first]) => first === 1);
    expect(changed).toEqual([1, 1, ...failing.slice(2)]);
  });

  test("flags that are tied together are named together, and no others", async () => {
    const names = ["tls", "cert", "proxy", "proxyUrl", "gzip", "cache"];
    const flags = Object.fromEntries(names.map((name) => [name, [false, true]]));
    const where = [(row) => row.proxy === row.proxyUrl, (row) => row.tls === row.cert];
    const found = await causes(
      flags,
      covering(flags, { where }),
      (row) => !(row.proxy && row.gzip),
      { where },
    );
    expect(valuesOf(found)).toEqual([{ proxy: true, proxyUrl: true, gzip: true }]);
  });
});

test.each([
  [["safe", "fast", "slow", "lazy"], "fast"],
  [["fast", "slow", "safe", "lazy"], "fast"],
])("a fault that all modes of %j but one have is one cause", async (mode, simplest) => {
  const model = { text: ["a", "b"], mode, trim: [false, true] };
  const rows = covering(model);
  const passes = (row) => row.text !== "b" || row.mode === "safe";
  expect(await causes(model, rows, passes)).toEqual([
    {
      values: { text: "b", mode: simplest },
      example: { text: "b", mode: simplest, trim: false },
      error: undefined,
      rows: rows.filter((row) => !passes(row)),
    },
  ]);
});

describe("a cause has its error", () => {
  test("a mistake in the test shows", async () => {
    const [cause] = await causes(axes, suites[1], (row: any) => row.missing.key);
    expect(cause).toMatchObject({ values: {}, error: expect.any(TypeError) });
  });

  test.each([Error, RangeError])(
    "an example does not throw another cause's, with %o for it",
    async (Other) => {
      for (const node of permutations([18, 20, 22])) {
        const model = { node, os: ["linux", "mac"], esm: [false, true] };
        const found = await causes(model, product(model), (row) => {
          if (row.node === 18) throw new Other("old");
          if (row.os === "mac" && row.esm) throw new Error("loader");
        });
        expect(
          new Map(found.map(({ values, error }) => [(error as Error).message, values])),
        ).toEqual(
          new Map<string, object>([
            ["old", { node: 18 }],
            ["loader", { os: "mac", esm: true }],
          ]),
        );
      }
    },
  );

  test("rows that all fail are told apart by the class of their errors", async () => {
    const found = await causes(axes, suites[1], ({ a }) =>
      Promise.reject(a ? new RangeError() : "text"),
    );
    expect(new Set(valuesOf(found))).toEqual(new Set([{ a: 0 }, { a: 1 }]));
  });
});

test.each<[string, number, (row: number[], run: number) => boolean]>([
  ["a sum", 15, (row) => row.reduce((sum, cell) => sum + cell) < 15],
  ["a longer sum", 20, (row) => row.reduce((sum, cell) => sum + cell) < 20],
  ["a flaky test", 100, (_, run) => (run * run) % 7 > 1],
])(
  "%s takes at most four runs for each value, for each failing row",
  async (_name, count, passes) => {
    const model = range(count).map(() => range(3));
    const rows = covering(model);
    let runs = 0;
    const found = await causes(model, rows, (row) => passes(row, runs++));
    const failing = found.flatMap((cause) => cause.rows).length;
    expect(failing).toBeGreaterThan(5);
    expect(found.length).toBeLessThanOrEqual(failing);
    expect(runs).toBeLessThanOrEqual(rows.length + failing * 4 * 3 * count);
  },
);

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
