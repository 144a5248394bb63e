// Finding a stored cell takes as much work on a long axis as on a short one. The work is counted in reads.

import { expect, test, vi } from "vitest";
import { range } from "../../../test/support/covering/models.js";
import { coverage, covering } from "../index.js";
import { Domains } from "./constraints/domains.js";

let reads = 0;

/** An object whose reads are counted. */
const counted = <Value extends object>(value: Value) =>
  new Proxy(value, {
    get(target, key) {
      reads++;
      return Reflect.get(target, key);
    },
  });

class Point {
  constructor(readonly x: number) {}
}

const nested = (value: unknown, depth: number) =>
  depth ? { in: nested(value, depth - 1) } : value;

function ring(id: number) {
  const nodes = range(8).map((bit) => counted({ bit: (id >> bit) & 1, next: {} }));
  for (const [at, node] of nodes.entries()) node.next = nodes[(at + 1) % 8];
  return nodes[0];
}

/** Equal objects, whose keys come in another order for each `id`. */
function reordered(id: number) {
  const pairs = range(8).map((bit) => ((id >> bit) & 1 ? ["a", "b"] : ["b", "a"]));
  return counted(Object.fromEntries(pairs.flatMap((keys, at) => keys.map((key) => [key + at, 0]))));
}

const FUNCTIONS = range(256).map(() => () => {});
const throughJson = (value: unknown) => JSON.parse(JSON.stringify(value));

/** Each has a way to make a value, and to make its cell if that is no equal value. */
const SHAPES: [string, (id: number) => unknown, ((id: number) => unknown)?][] = [
  ["flat objects", (id) => counted({ id })],
  ["objects that differ deep inside", (id) => nested(counted({ id }), 12)],
  ["objects that differ in the order of their keys", reordered],
  ["objects that differ in a function", (id) => counted({ run: FUNCTIONS[id] })],
  ["long arrays", (id) => [...range(300), counted({ id })]],
  ["cycles", ring],
  ["instances", (id) => counted(new Point(id))],
  ["instances through JSON", (id) => counted(new Point(id)), (x) => counted({ x })],
  ["Dates", (id) => counted({ when: new Date(id) })],
  [
    "Dates through JSON",
    (id) => counted({ when: new Date(id) }),
    (id) => throughJson({ when: new Date(id) }),
  ],
  ["Maps", (id) => new Map([[counted({ id }), 0]])],
  [
    "revived objects that all have one JSON",
    (id) => counted({ tags: new Set([id]), unset: undefined }),
    (id) => counted({ tags: new Set([id]) }),
  ],
];

test.each(SHAPES)(
  "four times as many %s take about four times the reads",
  (_name, make, makeCell = make) => {
    const [few, many] = [32, 128].map((count) => {
      const values = range(count).map(make);
      // The cells of the last rows are not on the axis, unless they equal all its values.
      const ids = range(make === reordered ? count : 2 * count);
      const rows = ids.map((id) => ({ value: makeCell(id) }));
      reads = 0;
      const { covered, ignored } = coverage({ value: values }, rows);
      const reused = covering({ value: values }, { reuse: rows.toReversed() });
      const work = reads;
      expect([covered, ignored.map(({ index }) => index)]).toEqual([count, ids.slice(count)]);
      expect(reused.map(({ value }) => values.indexOf(value))).toEqual(range(count).reverse());
      return work;
    });
    // More cycles must each be read further to be told apart. One by one, the ratio would be 16.
    expect(many / few).toBeLessThan(make === ring ? 8 : 6);
  },
);

test("a rule on a long axis judges a whole row without narrowing that axis", () => {
  const choose = vi.spyOn(Domains.prototype, "choose");
  const axes = { id: range(100), on: [false, true] };
  const where = ({ id, on }) => on || id % 2 === 0;
  const rows = axes.id.flatMap((id) => axes.on.map((on) => ({ id, on })));
  expect(coverage(axes, rows, { where }).covered).toBe(150);
  expect(choose).not.toHaveBeenCalled();
  coverage(axes, [{ id: 0 }], { where });
  expect(choose).toHaveBeenCalled();
  choose.mockRestore();
});

test("a cycle equals the same cycle written out twice", () => {
  const loops = range(12).map((id) => {
    const node = { id, next: {} };
    node.next = node;
    return node;
  });
  const twice = { id: 2, next: { id: 2, next: {} } };
  twice.next.next = twice;
  expect(covering({ loops }, { reuse: [{ loops: twice }] })[0].loops).toBe(loops[2]);
});

test("values that differ only very deep inside are still told apart", () => {
  const deep = range(12).map((id) => nested(id, 600));
  expect(covering({ deep }, { reuse: [{ deep: nested(2, 600) }] })[0].deep).toBe(deep[2]);
});

test("a shared part that has no end, or that throws, does no harm", () => {
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  const shared = {
    endless: endless(),
    throwing: {
      get part() {
        throw new Error("read");
      },
    },
  };
  const make = (id: number) => ({ id: nested(id, 3), shared });
  const value = range(12).map(make);
  expect(covering({ value }, { reuse: [{ value: make(2) }] })[0].value).toBe(value[2]);
});

test.each<[string, () => unknown]>([
  ["an array", () => range(1000).map((id) => counted({ id }))],
  ["a Map", () => new Map(range(1000).map((id) => [id, counted({ id })]))],
  ["an object", () => ({ ...range(1000).map((id) => counted({ id })) })],
])("%s that the values share is not read, if it is large", (_name, makeShared) => {
  const shared = makeShared();
  const make = (id: number) => ({ options: nested(id, 3), shared });
  const rows = range(50).map((id) => ({ job: make(id) }));
  reads = 0;
  expect(coverage({ job: range(50).map(make) }, rows).covered).toBe(50);
  expect(reads).toBe(0);
});
