// Models with many named axes and many rules.

import { expect, test } from "vitest";
import { faultIn } from "../../../../test/support/covering/coverage.js";
import { exactlyOneModel } from "../../../../test/support/covering/drawn-models.js";
import { named } from "../../../../test/support/covering/models.js";
import { covering } from "../../index.js";

test('200 flags with groups of "exactly one of" take at most 550 rows', () => {
  const model = exactlyOneModel(1);
  const { axes, where } = named(model);
  const rows = covering(axes, { where }).map((row) => Object.values(row));
  expect(rows.length).toBeLessThanOrEqual(550);
  expect(faultIn(rows, model, 2)).toBeUndefined();
});

test.each<[string, (row: any) => unknown]>([
  ["assigns", (row) => Object.assign(row, { a: 1, b: 1 })],
  ["deletes", (row) => delete row.a],
  ["changes in silence", (row) => Reflect.set(row, "a", 1) && row.a === 1],
])("a rule that %s spoils neither another rule's row nor a result", (_name, spoil) => {
  const axes = { a: [1, 2, 3], b: [1, 2, 3], c: [1, 2] };
  const seen = new Set<string>();
  const differ = ({ a, b }: any) => seen.add(`${a}`) && a !== b;
  const rows = covering(axes, { where: [(row) => Boolean(spoil(row)), differ] });
  expect(new Set(rows.map(({ a, b }) => `${a}${b}`))).toEqual(
    new Set("12 13 21 23 31 32".split(" ")),
  );
  expect(seen).toEqual(new Set("123"));
  expect(rows.some(Object.isFrozen)).toBe(false);
});
