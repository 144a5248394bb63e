// `groups`, `reuse` and `coverage`, each against the allowed rows written out.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { combinationsIn } from "../../../test/support/covering/coverage.js";
import { axesOf, range } from "../../../test/support/covering/models.js";
import { product } from "../../index.js";
import { coverage, covering } from "../index.js";

const model = fc
  .record({
    sizes: fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 4, maxLength: 6 }),
    bans: fc.array(fc.array(fc.tuple(fc.nat(3), fc.nat(2)), { minLength: 2, maxLength: 3 }), {
      maxLength: 4,
    }),
    groups: fc.array(
      fc.record({ axes: fc.shuffledSubarray(range(4)), strength: fc.integer({ min: 2, max: 4 }) }),
      { maxLength: 2 },
    ),
  })
  .map(({ sizes, bans, groups }) => {
    const axes = sizes.map(range);
    const where = bans.map(
      (ban) => (row: number[]) => !ban.every(([at, value]) => row[at] === value),
    );
    const all = [...product(axes)];
    const allowed = all.filter((row) => where.every((passes) => passes(row)));

    /** The pairs that some rows hold, and what they hold in each group. */
    const heldBy = (rows: number[][]) =>
      new Set([
        ...combinationsIn(rows, 2),
        ...groups.flatMap((group) => {
          const strength = Math.max(Math.min(group.strength, group.axes.length), 2);
          const isInGroup = (text: string) =>
            text.split(",").every((cell) => group.axes.includes(Number(cell[0])));
          return [...combinationsIn(rows, strength)].filter(isInGroup);
        }),
      ]);
    return { axes, where, groups, all, allowed, heldBy };
  })
  .filter(({ allowed }) => allowed.length > 0);

describe("groups", () => {
  test("are covered at their own strength", () => {
    fc.assert(
      fc.property(model, ({ axes, where, groups, allowed, heldBy }) => {
        const rows = covering(axes, { where, groups });
        expect(allowed).toEqual(expect.arrayContaining(rows));
        expect(heldBy(rows)).toEqual(heldBy(allowed));
      }),
      { numRuns: 60 },
    );
  });

  test("share rows", () => {
    const groups = [
      [0, 1, 2],
      [3, 4, 5],
    ].map((axes) => ({ axes, strength: 3 }));
    expect(covering(axesOf("3^6"), { groups })).toHaveLength(27);
  });
});

describe("reuse", () => {
  test("keeps what the model still allows, and covers the rest", () => {
    fc.assert(
      fc.property(model, model, (before, { axes, where, allowed }) => {
        const reuse = covering(before.axes, { where: before.where });
        const rows = covering(axes, { where, reuse });
        expect(allowed).toEqual(expect.arrayContaining(rows));
        expect(combinationsIn(rows, 2)).toEqual(combinationsIn(allowed, 2));
        for (const old of reuse) {
          const keeps = (row: number[]) =>
            row.every((value, at) => !axes[at].includes(old[at]) || value === old[at]);
          const hasLost = axes.some((axis, at) => at in old && !axis.includes(old[at]));
          if (!hasLost) expect(rows.some(keeps)).toBe(allowed.some(keeps));
        }
      }),
      { numRuns: 40 },
    );
  });

  test("adding a value keeps every row, in its place", () => {
    const axes = { a: [1, 2, 3], b: [1, 2, 3], c: [1, 2, 3, 4] };
    const reuse = covering(axes);
    const rows = covering({ ...axes, a: [1, 2, 3, 4] }, { reuse });
    expect([rows.slice(0, 12), rows.length]).toEqual([reuse, 16]);
  });
});

describe("coverage", () => {
  test("sorts every combination into covered, missing and impossible", () => {
    const texts = (partials: object[]) =>
      partials
        .map((row) =>
          Object.entries(row)
            .map(([at, value]) => `${at}=${value}`)
            .join(),
        )
        .sort();
    fc.assert(
      fc.property(
        model,
        fc.array(fc.nat()),
        ({ axes, where, groups, all, allowed, heldBy }, picks) => {
          const rows = picks.map((pick) => all[pick % all.length]);
          const [held, possible] = [
            heldBy(rows.filter((row) => allowed.includes(row))),
            heldBy(allowed),
          ];
          const { covered, missing, impossible } = coverage(axes, rows, { where, groups });
          expect(covered).toBe(held.size);
          expect(texts(missing)).toEqual([...possible].filter((one) => !held.has(one)).sort());
          expect(texts(impossible)).toEqual(
            [...heldBy(all)].filter((one) => !possible.has(one)).sort(),
          );
        },
      ),
    );
  });

  test("shows a value that the rules have ruled out", () => {
    const where = [({ a, b }: any) => a < b, ({ b, c }: any) => b < c];
    const { impossible } = coverage({ a: [1, 2], b: [2], c: [3] }, [], { where, strength: 1 });
    expect(impossible).toStrictEqual([{ a: 2 }]);
  });

  test("passes over what is not in the model, and takes its own partial rows", () => {
    const axes = { ["__proto__"]: [1, 2], b: [1], c: [1] };
    const { covered, missing } = coverage(axes, [{ ["__proto__"]: 3, b: 1, c: 1, expected: true }]);
    expect([covered, missing.length]).toEqual([1, 4]);
    expect(coverage(axes, missing).missing).toEqual([{ b: 1, c: 1 }]);
  });

  test("names bad input", () => {
    expect(() => coverage({ a: [1] }, [null as any])).toThrow("rows[0] must be a row");
    expect(() => coverage({ a: [1] }, [], { sead: 1 } as any)).toThrow("sead is not an option");
    expect(() => coverage(axesOf("10^20"), [], { strength: 4 })).toThrow("too large");
  });
});
