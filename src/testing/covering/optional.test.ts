import { expect, test } from "vitest";
import { coverage, covering } from "../index.js";

const stored = (rows: unknown) => JSON.parse(JSON.stringify(rows));
const axes = { indent: [2, 4], sort: [true, false], quote: ["'", '"'] };

test("leaving a key out is one more value, and is not undefined", () => {
  expect(covering({ a: [undefined, 1], b: [2] }, { optional: ["a"] })).toStrictEqual([
    { b: 2 },
    { a: undefined, b: 2 },
    { a: 1, b: 2 },
  ]);
  const rows = covering(axes, { optional: true });
  expect(new Set(rows.map(({ indent, sort }) => `${indent} ${sort}`)).size).toBe(9);
  expect(rows.flatMap(Object.values)).not.toContain(undefined);
});

test.each<[string, (row: any) => boolean]>([
  ["a read", (row) => row.sort === undefined || row.indent !== undefined],
  ["in", (row) => !("sort" in row) || "indent" in row],
  ["hasOwn", (row) => !Object.hasOwn(row, "sort") || Object.hasOwn(row, "indent")],
  ["a list of keys", (row) => !/^sort/.test(Object.keys(row).join())],
  ["a spread", ({ ...row }) => !("sort" in row) || "indent" in row],
])("a rule sees that a key is left out, by %s", (_name, where) => {
  const options = { optional: true, where } as const;
  const rows = covering(axes, options);
  expect(rows.filter((row) => !where(row))).toEqual([]);
  const { missing, impossible } = coverage(axes, rows, options);
  expect(missing).toEqual([]);
  expect(impossible).toStrictEqual([
    { indent: undefined, sort: true },
    { indent: undefined, sort: false },
  ]);
});

test("an included row keeps its optional keys left out, and has the others filled in", () => {
  const include = [{}, { indent: 4, sort: undefined }];
  const [first, second] = covering(axes, { optional: ["indent", "sort"], include });
  expect([Object.keys(first), Object.keys(second)]).toEqual([["quote"], ["indent", "quote"]]);
  expect(() => covering(axes, { optional: true, include, where: (row) => "sort" in row })).toThrow(
    "include[0] is not allowed by where",
  );
});

test("what coverage finds missing can be included", () => {
  const options = { optional: true } as const;
  const { missing } = coverage(axes, [{ indent: 2, sort: true }], options);
  expect(missing).toHaveLength(27 - 3);
  expect(coverage(axes, covering(axes, { ...options, include: missing }), options).missing).toEqual(
    [],
  );
});

test("a suite comes back through JSON, the empty row too", () => {
  const rows = covering(axes, { optional: true, include: [{}] });
  expect(covering(axes, { optional: true, reuse: stored(rows), seed: 1 })).toStrictEqual(rows);
  expect(
    covering({ ...axes, wrap: [1, 2] }, { optional: true, reuse: stored(rows).slice(1) }).length,
  ).toBeLessThanOrEqual(rows.length + 2);
});

test("a key that JSON has dropped is left out, and a new row covers the undefined", () => {
  const both = { ...axes, indent: [undefined, 2] };
  const rows = covering(both, { optional: true });
  expect(covering(both, { optional: true, reuse: rows })).toStrictEqual(rows);
  const again = covering(both, { optional: true, reuse: stored(rows) });
  expect(again).toEqual(expect.arrayContaining(stored(rows)));
  expect(coverage(both, stored(rows), { optional: true }).missing).not.toEqual([]);
  expect(coverage(both, again, { optional: true }).missing).toEqual([]);
});

test("__proto__ stays data", () => {
  const rows = covering(JSON.parse('{ "__proto__": [1], "b": [2] }'), { optional: true });
  expect(JSON.stringify(rows)).toBe('[{},{"b":2},{"__proto__":1},{"__proto__":1,"b":2}]');
});

test.each<[any, any, string]>([
  [axes, ["indnt"], "optional has indnt, which is not an axis (indent, sort, quote)"],
  [axes, "indent", "optional must be a boolean or an array of names"],
  [[[1], [2]], true, "optional needs named axes"],
])("bad input %# is named", (given, optional, error) => {
  expect(() => covering(given, { optional })).toThrow(error);
});
