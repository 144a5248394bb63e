import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { combinationsIn, faultIn } from "../../../../test/support/covering/coverage.js";
import { productLineModel } from "../../../../test/support/covering/drawn-models.js";
import { axesOf, RULE_MODELS, range, rulesOf } from "../../../../test/support/covering/models.js";
import { combinations, product } from "../../../index.js";
import { covering } from "../../index.js";

type Rule = (row: number[]) => boolean;

const axis = fc.nat(5);
const rule: fc.Arbitrary<Rule> = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .array(fc.tuple(axis, fc.nat(2)), { minLength: 1, maxLength: 3 })
      .map((ban) => (row: number[]) => !ban.every(([at, value]) => row[at] === value)),
  },
  fc.tuple(axis, axis).map(
    ([a, b]) =>
      (row: number[]) =>
        row[a] !== row[b] || a === b,
  ),
  fc.tuple(axis, axis, axis).map(
    ([a, b, c]) =>
      (row: number[]) =>
        row[a] ? row[b] !== 1 : !row[c],
  ),
  fc.nat(2).map((rest) => (row: number[]) => row.reduce((sum, value) => sum + value) % 3 !== rest),
  // One reads natively, and the other in no fixed order, so that it cannot be learnt.
  fc.nat(2).map((value) => (row: number[]) => inspect(row).includes(`${value}`)),
  fc.tuple(axis, axis).map(([a, b]) => {
    let turn = 0;
    return (row: number[]) =>
      turn++ % 2 ? row[a] !== 0 || row[b] !== 1 : row[b] !== 1 || row[a] !== 0;
  }),
);

test("any list of rules, with any included rows, covers exactly what the allowed rows hold", () => {
  const outcomes = { covered: 0, contradictory: 0 };
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 2, maxLength: 6 }),
      fc.integer({ min: 1, max: 3 }),
      fc.array(rule, { maxLength: 7 }),
      fc.array(fc.tuple(fc.nat(), fc.nat(63)), { maxLength: 3 }),
      fc.nat(),
      (sizes, strength, where, picks, seed) => {
        const axes = sizes.map(range);
        const allowed = [...product(axes)].filter((row) => where.every((passes) => passes(row)));
        if (allowed.length === 0) {
          outcomes.contradictory++;
          expect(() => covering(axes, { strength, where, seed })).toThrow("where allows no row");
          return;
        }
        outcomes.covered++;
        const include = picks.map(([pick, kept]) =>
          allowed[pick % allowed.length].map((value, at) => (kept & (1 << at) ? value : undefined)),
        );
        const rows = covering(axes, { strength, where, seed, include });
        expect(allowed).toEqual(expect.arrayContaining(rows));
        expect(new Set(rows.map(String)).size).toBe(rows.length);
        const first = rows.slice(0, include.length);
        for (const given of include) {
          expect(
            first.some((row) => given.every((value, at) => (value ?? row[at]) === row[at])),
          ).toBe(true);
        }
        const reach = Math.min(strength, axes.length);
        expect(combinationsIn(rows, reach)).toEqual(combinationsIn(allowed, reach));
      },
    ),
    { numRuns: 200 },
  );
  expect(Math.min(outcomes.covered, outcomes.contradictory)).toBeGreaterThan(20);
});

test("random bans on 30 axes", () => {
  const ban = fc.uniqueArray(fc.tuple(fc.nat(29), fc.nat(1)), {
    minLength: 2,
    maxLength: 3,
    selector: ([at]) => at,
  });
  fc.assert(
    fc.property(fc.array(ban, { minLength: 20, maxLength: 30 }), (bans) => {
      // The value 2 is never banned, so some row is allowed.
      const model = {
        name: "",
        sizes: range(30).map((at) => (at % 2 ? 3 : 2)),
        bans: bans.filter((one) => one.some(([at]) => at % 2)),
      };
      const rows = covering(model.sizes.map(range), { where: rulesOf(model) });
      expect(faultIn(rows, model, 2)).toBeUndefined();
    }),
    { numRuns: 8 },
  );
});

test.each(RULE_MODELS)("$name", (model) => {
  const rows = covering(model.sizes.map(range), { where: rulesOf(model) });
  expect(rows.length).toBeLessThanOrEqual([31, 16, 8][RULE_MODELS.indexOf(model)]);
  expect(faultIn(rows, model, 2)).toBeUndefined();
  expect(faultIn(rows.slice(1), model, 2)).toMatch(/^missing/);
  expect(faultIn([model.sizes.map((_, at) => Number(at === 1))], model, 2)).toMatch(/^banned/);
});

test("a learnt rule is called a few times, however long the search", () => {
  let calls = 0;
  const isAllowed = ([a, b]: number[]) => ++calls > 0 && a !== b;
  covering(axesOf("3^20"), { where: [isAllowed] });
  expect(calls).toBeLessThan(300);
});

test("rules that are learnt work beside one that cannot be", () => {
  const where = [
    (row: number[]) => row.filter(Boolean).length <= 12,
    ...range(10).map((pair) => (row: number[]) => row[2 * pair] !== row[2 * pair + 1]),
  ];
  const rows = covering(axesOf("2^30"), { where });
  expect(rows.every((row) => where.every((passes) => passes(row)))).toBe(true);
  expect(combinationsIn(rows, 2).size).toBe(4 * 435 - 20);
});

test("a rule may count on the ones before it", () => {
  const rows = covering(
    { name: ["a", "bc", null], size: [1, 2], on: [true, false] },
    { where: [({ name }) => name !== null, ({ name, size }) => (name as string).length <= size] },
  );
  expect(new Set(rows.map(({ name, size }) => `${name}${size}`))).toEqual(
    new Set(["a1", "a2", "bc2"]),
  );
});

test("a rule that reads unseen only now and then lets no forbidden row through", () => {
  const isAllowed = (row: number[]) =>
    row[0] !== 0 || row[1] !== 0 || !inspect(row, { showProxy: true }).includes("0, 0, 0");
  for (const seed of range(5)) {
    expect(
      covering(axesOf("6^4"), { where: [isAllowed], seed, strength: 3 }).every(isAllowed),
    ).toBe(true);
  }
});

test("a chain of rules is settled by narrowing", () => {
  const where = range(9).map((at) => (row: number[]) => row[at] < row[at + 1]);
  const rows = covering(axesOf("16^10"), { where });
  const allowed = [...combinations(range(16), 10)];
  expect(combinationsIn(rows, 2)).toEqual(combinationsIn(allowed, 2));
});

test("so is a product line", () => {
  const model = productLineModel(3, 300, 1100);
  const rows = covering(model.sizes.map(range), { where: rulesOf(model) });
  expect(faultIn(rows, model, 2)).toBeUndefined();
});

describe("rules that allow no row", () => {
  const is = (at: number, value: number) => (row: number[]) => row[at] === value;
  const below = (a: number, b: number) => (row: number[]) => row[a] < row[b];

  test.each<[string, Rule[], string]>([
    [
      "3^4",
      [is(3, 0), below(0, 1), below(1, 2), is(2, 1)],
      "where[1], where[2] and where[3] conflict",
    ],
    [
      "3^4",
      [is(3, 0), is(3, 1), below(0, 1), below(1, 2), is(2, 1)],
      "where[0] and where[1] conflict",
    ],
    ["3^2", [is(0, 0), is(1, 5), is(1, 0)], "where[1] rejects every row"],
    [
      "2^200",
      [...range(200).map((at) => is(at, 0)), below(7, 150)],
      "where[150] and where[200] conflict",
    ],
  ])("on %s, a smallest set is named", (axes, where, conflict) => {
    expect(() => covering(axesOf(axes), { where })).toThrow(
      new RangeError(`where allows no row: ${conflict}`),
    );
  });
});

describe("include", () => {
  test("keeps a suite when an axis is added", () => {
    const axes = { a: [1, 2, 3], b: [1, 2, 3], c: [1, 2, 3] };
    const before = covering(axes);
    const after = covering({ ...axes, d: [true, false] }, { include: before });
    expect(after).toMatchObject(before);
    expect(combinationsIn(after.map(Object.values), 2).size).toBe(27 + 18);
  });

  test("fills in only what the rules allow, and keeps like rows apart", () => {
    const include = [
      { os: "linux" },
      { os: "linux", dark: undefined },
      { browser: "safari" },
    ] as const;
    const rows = covering(
      { os: ["linux", "mac"], browser: ["chrome", "safari"], dark: [true, false] },
      { where: [({ os, browser }) => browser !== "safari" || os === "mac"], include },
    );
    expect(rows.slice(0, 3).map(({ os, browser }) => `${os} ${browser}`)).toEqual([
      "linux chrome",
      "linux chrome",
      "mac safari",
    ]);
  });
});
