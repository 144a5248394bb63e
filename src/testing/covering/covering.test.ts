import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  combinationsIn,
  countCombinations,
  faultIn,
} from "../../../test/support/covering/coverage.js";
import { unevenModel } from "../../../test/support/covering/drawn-models.js";
import { axesOf, MODELS, range, rulesOf } from "../../../test/support/covering/models.js";
import { product } from "../../index.js";
import { covering } from "../index.js";

test.each(MODELS)(
  "$name at strength $strength takes at most $mostRows rows",
  ({ name, strength, mostRows }) => {
    const axes = axesOf(name);
    const rows = covering(axes, { strength });
    expect(combinationsIn(rows, strength).size).toBe(countCombinations(axes, strength));
    expect(rows.length).toBeLessThanOrEqual(mostRows);
  },
);

test("covers exactly what the allowed rows hold", () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 6 });
  const bans = fc.array(fc.array(fc.tuple(fc.nat(5), fc.nat(3)), { minLength: 1, maxLength: 3 }), {
    maxLength: 6,
  });
  fc.assert(
    fc.property(
      sizes,
      fc.integer({ min: 1, max: 4 }),
      bans,
      fc.nat(3),
      fc.nat(),
      (lengths, strength, banned, modulus, seed) => {
        const axes = lengths.map(range);
        const where = (row: number[]) =>
          !banned.some((ban) => ban.every(([axis, value]) => row[axis] === value)) &&
          (modulus < 2 || row.reduce((sum, value) => sum + value) % modulus === 1);
        const allowed = [...product(axes)].filter(where);
        if (allowed.length === 0) {
          expect(() => covering(axes, { strength, where, seed })).toThrow("where allows no row");
          return;
        }
        const include = seed % 2 ? [allowed[seed % allowed.length]] : [];
        const rows = covering(axes, { strength, where, seed, include });
        expect(rows.every(where)).toBe(true);
        expect(rows.slice(0, include.length)).toEqual(include);
        expect(new Set(rows.map(String)).size).toBe(rows.length);
        const reach = Math.min(strength, axes.length);
        expect(combinationsIn(rows, reach)).toEqual(combinationsIn(allowed, reach));
      },
    ),
    { numRuns: 150 },
  );
});

test("covers mixed sizes with no rule", () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 4, maxLength: 8 }),
      fc.integer({ min: 1, max: 4 }),
      (sizes, strength) => {
        const axes = sizes.map(range);
        expect(combinationsIn(covering(axes, { strength }), strength).size).toBe(
          countCombinations(axes, strength),
        );
      },
    ),
    { numRuns: 40 },
  );
});

test("a strength above the number of axes gives the full product", () => {
  const axes = { a: [1, 2, 3], b: ["x", "y"] };
  expect(covering(axes, { strength: 9 })).toEqual([...product(axes)]);
  expect(covering([])).toEqual([[]]);
});

test("the rows depend on the seed alone", () => {
  const rows = (seed?: number) =>
    covering(axesOf("3^4"), { seed })
      .map((row) => row.join(""))
      .join(" ");
  expect(rows()).toMatchInlineSnapshot(`"0012 0121 0200 1001 1110 1222 2020 2102 2211"`);
  expect(rows(0)).toBe(rows());
  expect(rows(1)).not.toBe(rows());

  const searched = covering(axesOf("3^5"), { where: [([a, b]) => a !== b] });
  expect(searched.map((row) => row.join("")).join(" ")).toMatchInlineSnapshot(
    `"01210 02012 02120 02201 10000 10111 12222 20110 20222 21021 21102"`,
  );
});

test("keys and values are data", () => {
  const value = {};
  const axes = { ["__proto__"]: [value, NaN], b: [undefined] };
  const rows = covering(axes, {
    where: (row) => Object.hasOwn(row, "__proto__"),
    include: [{ ["__proto__"]: NaN, b: undefined }],
  });
  expect(rows.map(Object.values)).toEqual([
    [NaN, undefined],
    [value, undefined],
  ]);
  expect(Object.values(rows[1])[0]).toBe(value);
});

describe("where", () => {
  test("sees whole rows, and may copy or change them", () => {
    const seen = new Set();
    const rows = covering(axesOf("3^4"), {
      where(row) {
        seen.add(structuredClone(row).filter(Number.isInteger).length);
        return row.sort()[0] === 0;
      },
    });
    expect([...seen]).toEqual([4]);
    expect(combinationsIn(rows, 2).size).toBe(54);
  });

  test("may read the row in a way that a proxy does not see", () => {
    for (const showProxy of [false, true]) {
      const where = (row: number[]) => inspect(row, { showProxy }).includes("0");
      expect(combinationsIn(covering(axesOf("3^4"), { where }), 2).size).toBe(54);
    }
  });

  test("a ban on a few axes is settled in a model too large to search", () => {
    const axes = axesOf("3^30");
    // The second ban leaves nothing for axis 29 when axes 0 and 15 are both 0.
    const where = (row: number[]) =>
      (row[0] !== 0 || row[29] === 0) && (row[15] !== 0 || row[29] !== 0);
    const rows = covering(axes, { where });
    expect(rows.every(where)).toBe(true);
    expect(combinationsIn(rows, 2).size).toBe(countCombinations(axes, 2) - 4);
  });

  test("a few allowed rows are found among very many", () => {
    const rows = covering(axesOf("3^20"), {
      where: (row) => row.every((value, axis) => axis === 0 || value === row[axis - 1]),
    });
    expect(rows).toEqual(range(3).map((value) => Array(20).fill(value)));
  });

  test("a rule that keeps most flags off is met", () => {
    const where = (row: number[]) => row.filter(Boolean).length <= 3;
    const axes = axesOf("2^30");
    const rows = covering(axes, { where });
    expect(rows.every(where)).toBe(true);
    expect(combinationsIn(rows, 2).size).toBe(countCombinations(axes, 2));
  });

  test("what cannot be settled is named", () => {
    const where = (row: number[]) => !row.join().startsWith("1,2");
    expect(() => covering(axesOf("3^30"), { where })).toThrow(
      /^gave up searching for a row with 0: 1, 1: 2 that the where rules allow\. .*where: \[\(row\) => …, /,
    );
  });

  test("the rule that stands in the way is named, with what to write", () => {
    const where = [({ a0 }: any) => a0 < 3, ({ a0, ...rest }: any) => a0 !== 1 || rest.a1 !== 2];
    const axes = Object.fromEntries(axesOf("3^30").map((values, axis) => [`a${axis}`, values]));
    expect(() => covering(axes, { where })).toThrow(
      /with a0: 1, a1: 2 that the where rules allow\. where\[1\] reads every axis, .* Read just the axes that it needs/,
    );
  });

  test("that is async and throws leaves no unhandled rejection", async () => {
    const where: any = () => Promise.reject(new Error("late"));
    expect(() => covering(axesOf("2^3"), { where })).toThrow("at once");
    // Vitest fails the run for a rejection that is still unhandled by the next turn.
    await new Promise((resolve) => setTimeout(resolve));
  });

  test("its own error comes through", () => {
    expect(() => covering([[1]], { where: () => JSON.parse("") })).toThrow(SyntaxError);
  });
});

test.each<[any, any, Error]>([
  [{ a: [1], b: [] }, {}, new RangeError("axis b is empty")],
  [[[1]], { where: () => false }, new RangeError("where allows no row")],
  [
    [[1]],
    { where: async () => false },
    new TypeError("where must return a boolean at once, not a promise"),
  ],
  [
    [[1]],
    { where: true },
    new TypeError("where must be a function or an array of functions, not true"),
  ],
  [[[1]], { where: [Boolean, 1] }, new TypeError("where[1] must be a function, not 1")],
  [
    [[1], [1], [1]],
    { where: [async () => false] },
    new TypeError("where[0] must return a boolean at once, not a promise"),
  ],
  [
    { a: [1, 2], b: [1, 2], c: [1] },
    { where: [({ a, b }: any) => a < b], include: [{ a: 1 }, { a: 2 }] },
    new RangeError("include[1] is not allowed by where: it allows no row with a: 2"),
  ],
  [
    [[1, 2]],
    { where: ([a]: number[]) => a > 1, include: [[1]] },
    new RangeError("include[0] is not allowed by where"),
  ],
  [
    { a: [1] },
    { include: [{ a: 1 }, { a: 2 }] },
    new RangeError("include[1] has 2, which is not on axis a"),
  ],
  [
    { a: [1] },
    { include: [{ a: 1, b: 2 }] },
    new TypeError("include[0] has b, which is not an axis (a)"),
  ],
  [
    { a: [1] },
    { include: [null] },
    new TypeError("include[0] must be a row, as a plain object or an array, not null"),
  ],
  [[[1]], { strength: 0 }, new RangeError("strength must be a whole number from 1 up, not 0")],
  [[[1]], { strength: 1.5 }, new RangeError("strength must be a whole number from 1 up, not 1.5")],
  [
    [[1]],
    { strenght: 1 },
    new TypeError(
      "strenght is not an option (strength, where, include, seed, groups, reuse, optional)",
    ),
  ],
  [
    axesOf("10^20"),
    { strength: 4 },
    new RangeError(
      "the model is too large at strength 4: it has 48450000 combinations, and the limit is 4,000,000",
    ),
  ],
  [
    axesOf("1000^2 2^9"),
    {},
    new RangeError(
      "the model is too large at strength 2: 1000000 rows or more, times 55 groups of axes, is past the limit of 50,000,000",
    ),
  ],
  [
    { a: [1] },
    { groups: [{ axes: ["b"], strength: 2 }] },
    new TypeError("groups[0] has b, which is not an axis (a)"),
  ],
  [
    { a: [1] },
    { groups: [{ axes: ["a", "a"], strength: 2 }] },
    new RangeError("groups[0] has an axis twice"),
  ],
  [
    { a: [1] },
    { groups: [{ axes: "a", strength: 2 }] },
    new TypeError('groups[0].axes must be an array, not "a"'),
  ],
  [
    { a: [1] },
    { groups: [{ axes: ["a"], strength: 1 }] },
    new RangeError(
      "groups[0].strength must be a whole number from the model's strength, 2, up, not 1",
    ),
  ],
  [
    { a: [1] },
    { reuse: [1] },
    new TypeError("reuse[0] must be a row, as a plain object or an array, not 1"),
  ],
])("bad input %# is named", (axes, options, error) => {
  expect(() => covering(axes, options)).toThrow(error);
});

test("the size limit counts the combinations that there are", () => {
  const axes = axesOf("20^3 2^13");
  const rows = covering(axes, { strength: 3 });
  expect(rows).toHaveLength(8000);
  expect(combinationsIn(rows, 3).size).toBe(countCombinations(axes, 3));
});

test("uneven axes take fewer rows than in PICT 3.7.4, which takes 2,119", () => {
  const model = unevenModel(4);
  const rows = covering(model.sizes.map(range), { strength: 3, where: rulesOf(model) });
  expect(faultIn(rows, model, 3)).toBeUndefined();
  expect(rows.length).toBeLessThan(2000);
});

test("both sides of the size limit", () => {
  expect(covering(axesOf("2^1414")).length).toBeLessThan(40);
  expect(() => covering(axesOf("2^1415"))).toThrow("too large");
});

test.each([
  ...[2, 3, 4, 5, 7, 8, 9, 11, 16, 25, 27, 32].map(
    (order) => [`${order}^${order + 1}`, 2, order ** 2] as const,
  ),
  ["8^10", 3, 512],
  ["7^8", 4, 2401],
  ["7^5 6^3", 2, 49],
  ["7^8 2^5", 2, 49],
  ["6^4", 3, 216],
  ["10^1 6^2 5^1", 3, 360],
  ["2^35", 2, 8],
  ["2^36", 2, 9],
] as const)("%s at strength %i takes the least possible, %i rows", (name, strength, least) => {
  const axes = axesOf(name).reverse();
  const rows = covering(axes, { strength });
  expect(combinationsIn(rows, strength).size).toBe(countCombinations(axes, strength));
  expect(rows).toHaveLength(least);
});
