// Suites that have been stored as JSON, under random models and random edits.

import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { axesOf, range } from "../../../test/support/covering/models.js";
import { coverage, covering } from "../index.js";
import { Matrix } from "./matrix.js";

const stored = (rows: unknown) => JSON.parse(JSON.stringify(rows));

/** Each axis draws from values of its own kind, made anew each time, so that only their JSON matches. */
const KINDS = [
  (id: number) => id,
  (id: number) => ({ w: id }),
  (id: number) => new Date(id),
  (id: number) => [NaN, "a", [1], true, 7][id],
  (id: number) => [undefined, "a", "b", "c", "d"][id],
];

const model = fc
  .record({
    ids: fc.array(fc.shuffledSubarray(range(5), { minLength: 1, maxLength: 3 }), {
      minLength: 5,
      maxLength: 5,
    }),
    ban: fc.tuple(fc.nat(4), fc.nat(4)),
    included: fc.array(fc.tuple(fc.nat(4), fc.nat(2)), { maxLength: 3 }),
    strength: fc.constantFrom(1, 2, 2, 5),
  })
  .filter(({ ids }) => ids[0].length > 1);

function build({ ids, ban, included, strength }, isArray: boolean) {
  const lists = ids.map((list, axis) => list.map(KINDS[axis]));
  const allows = (row) => row[0] !== ban[0] || row[1].w !== ban[1];
  const include = included
    .filter(([axis]) => axis > 0)
    .map(([axis, at]) => ({ [axis]: lists[axis][at % lists[axis].length] }));
  return {
    lists,
    allows,
    axes: isArray ? lists : { ...lists },
    options: { where: allows, include, strength, seed: 3 },
  };
}

describe("through JSON", () => {
  test("an unchanged model changes nothing, and its coverage is complete", () => {
    fc.assert(
      fc.property(model, fc.boolean(), (drawn, isArray) => {
        const [first, { axes, options }] = [build(drawn, isArray), build(drawn, isArray)];
        const rows = covering(first.axes, first.options);
        expect(covering(axes, { ...options, reuse: stored(rows) })).toEqual(rows);
        expect(coverage(axes, stored(rows), options)).toMatchObject({ missing: [], ignored: [] });
      }),
      { numRuns: 40 },
    );
  });

  test("after an edit, whole rows stay and coverage is complete", () => {
    fc.assert(
      fc.property(model, model, fc.boolean(), (drawn, other, isArray) => {
        const before = build(drawn, isArray);
        const ids = drawn.ids.with(other.ban[0], other.ids[other.ban[0]]);
        const { axes, options, lists, allows } = build({ ...other, ids }, isArray);
        const old = covering(before.axes, before.options);
        const rows = covering(axes, { ...options, reuse: stored(old) });
        const isWhole = (row) =>
          lists.every((list, axis) =>
            list.map((value) => JSON.stringify(value)).includes(JSON.stringify(row[axis])),
          );
        expect(rows).toEqual(expect.arrayContaining(old.filter(isWhole).filter(allows)));
        expect(coverage(axes, stored(rows), options)).toMatchObject({ missing: [], ignored: [] });
      }),
      { numRuns: 40 },
    );
  });

  test("values that share their JSON throw, unless the cell is the very one", () => {
    const axes = { pattern: [/a/, /b/], size: [1n, 2n] };
    const reuse = covering(axes);
    expect(covering(axes, { reuse })).toEqual(reuse);
    expect(() => covering(axes, { reuse: [{ pattern: {} }] })).toThrow(
      "reuse[0] has {}, and several values of axis pattern have that JSON",
    );
    expect(coverage(axes, [{ size: 1 }]).ignored).toEqual([
      { index: 0, reason: "it has 1, which is not on axis size" },
    ]);
  });
});

describe("only a cell that JSON could have given is matched by its JSON", () => {
  class Pool {}

  test("an instance that has left its axis is lost, and is not taken for another", () => {
    const pools = [new Pool(), new Pool(), new Pool()];
    const reuse = covering({ pool: pools, x: [1, 2] });
    expect(covering({ pool: pools.slice(1), x: [1, 2] }, { reuse })).toHaveLength(4);
    expect(coverage({ re: [/a/], x: [1] }, [{ re: /zzz/, x: 1 }]).missing).toEqual([
      { re: /a/, x: 1 },
    ]);
  });

  test.each([
    [[{ a: NaN }], { a: Infinity }],
    [[[undefined]], [() => 1]],
    [[{}], new Map()],
    [[null], NaN],
  ])("%o does not have %o", (values, cell) => {
    expect(coverage({ values }, [{ values: cell }]).covered).toBe(0);
  });

  test.each([
    [{ n: [null, NaN, 1], x: [1, 2] }],
    [
      {
        n: [
          { a: 1, b: 2 },
          { b: 2, a: 1 },
          { a: 1, b: 2, c: undefined },
        ],
        x: [1, 2],
      },
    ],
    [{ n: [new Date(0), new Date(0).toJSON()], x: [1, 2] }],
    [
      [
        [null, undefined],
        [1, 2],
      ],
    ],
  ])("a cell of %o that JSON has made another value is that value", (axes: any) => {
    const rows = covering(axes);
    expect(covering(axes, { reuse: rows })).toEqual(rows);
    expect(coverage(axes, stored(rows)).missing).toHaveLength(2);
    expect(coverage(axes, covering(axes, { reuse: stored(rows) })).missing).toEqual([]);
  });

  test("a null that could be either of two values throws", () => {
    expect(() => coverage({ n: [NaN, Infinity] }, [{ n: null }])).toThrow("have that JSON");
  });

  test("-0 is a value of its own, which is covered again after JSON has made it 0", () => {
    const axes = { n: [0, -0], x: [1] };
    const rows = covering(axes);
    expect(rows.map(({ n }) => n)).toEqual([0, -0]);
    expect(coverage(axes, stored(rows)).missing).toEqual([{ n: -0, x: 1 }]);
    expect(covering(axes, { reuse: stored(rows) })).toEqual(rows);
  });
});

describe("a cell that is no value of its axis is the one that it equals", () => {
  class Point {
    constructor(readonly x: number) {}
  }
  class Sealed {
    kind = "sealed";
    #id: number;
    constructor(id: number) {
      this.#id = id;
    }
    get id() {
      return this.#id;
    }
  }
  function cycle(id: number) {
    const node: any = { id };
    node.self = node;
    return node;
  }

  const KINDS_WITH_STATE: ((id: number) => unknown)[] = [
    (id) => new Date(id),
    (id) => new URL(`https://example.com/${id}`),
    (id) => new URLSearchParams({ id: `${id}` }),
    (id) => Buffer.from([id]),
    (id) => new Uint8Array([id]).buffer,
    (id) => new Float64Array([id]),
    (id) => new RegExp(`a{${id}}`),
    (id) => new Map([[{}, id]]),
    (id) => new Set([id, "a"]),
    (id) => new RangeError(`${id}`),
    (id) => new Point(id),
    (id) => Object(id),
    (id) => ({ id, unset: undefined }),
    (id) => [BigInt(id), NaN],
    cycle,
  ];

  test.each(KINDS_WITH_STATE)("%s", (make) => {
    const axes = { value: [make(0), make(1)] };
    const [row] = covering(axes, { reuse: [{ value: make(1) }] });
    expect(row.value).toBe(axes.value[1]);
    expect(coverage(axes, [{ value: make(0) }]).missing[0].value).toBe(axes.value[1]);
    expect(coverage({ value: [make(0)] }, [{ value: make(1) }]).covered).toBe(0);
  });

  test.each([() => new Sealed(1), () => new WeakMap(), () => Promise.resolve(), () => () => 1])(
    "what %s gives matches only itself",
    (make) => {
      expect(coverage({ value: [make()] }, [{ value: make() }]).covered).toBe(0);
    },
  );

  test("the order of a Set does not count, but the class does", () => {
    expect(coverage([[new Set([1, 2])]], [[new Set([2, 1])]]).covered).toBe(1);
    expect(coverage([[new Uint8Array([1])]], [[new Int8Array([1])]]).covered).toBe(0);
  });

  test("a reviver may put back a part, while JSON drops another", () => {
    const axes = { job: [{ when: new Date(0), retry: undefined }, { when: new Date(1) }] };
    const reuse = JSON.parse(JSON.stringify(covering(axes)), (key, value) =>
      key === "when" ? new Date(value) : value,
    );
    expect(coverage(axes, reuse)).toMatchObject({ missing: [], ignored: [] });
  });

  test("two equal values throw, unless the cell is one of them", () => {
    const when = [new Date(0), new Date(0)];
    expect(coverage({ when }, [{ when: when[1] }]).covered).toBe(1);
    expect(() => coverage({ when }, [{ when: new Date(0) }])).toThrow(
      "several values of axis when are equal to it",
    );
  });
});

test("an axis that no stored row has is new, even if it has undefined", () => {
  const axes = { a: range(3), b: range(3), c: range(3) };
  const reuse = stored(covering(axes));
  expect(covering({ ...axes, d: [undefined, "x", "y"] }, { reuse })).toHaveLength(9);
  expect(covering({ ...axes, d: ["x", "y"] }, { reuse, optional: ["d"] })).toHaveLength(9);
});

test("coverage of 300 flags builds no whole row for a missing pair", () => {
  const flags = Object.fromEntries(range(300).map((flag) => [`f${flag}`, [true, false]]));
  const wholeRows = vi.spyOn(Matrix.prototype, "toRow");
  const { missing } = coverage(flags, []);
  expect(wholeRows.mock.calls.length).toBe(0);
  // A rule gets whole rows, which shows that they are counted.
  coverage({ a: [1] }, [], { where: (row) => Object.keys({ ...row }).length > 0 });
  expect(wholeRows.mock.calls.length).toBeGreaterThan(0);
  wholeRows.mockRestore();
  expect(missing).toHaveLength(2 * 300 * 299);
  expect(missing.at(-1)).toStrictEqual({ f298: false, f299: false });
});

test.each([
  ["the oldest", () => 0],
  ["the newest", () => 3],
  ["any", (edit: number) => (edit * 7 + (edit >> 2)) % 4],
])(
  "twenty edits, each adding a value and removing %s, keep a suite under twice a new one",
  (_name, removed) => {
    const axes = axesOf("3^5");
    let rows = covering(axes);
    const fresh = rows.length;
    for (const edit of range(20)) {
      const axis = axes[edit % 5];
      axis.push(10 + edit);
      rows = covering(axes, { reuse: stored(rows) });
      axis.splice(removed(edit), 1);
      rows = covering(axes, { reuse: stored(rows) });
      expect(rows.length).toBeLessThan(2 * fresh);
    }
    expect(coverage(axes, rows).missing).toEqual([]);
  },
);

test("a row that has lost a value stays only if it adds coverage, or is included", () => {
  const axes = { a: [1], b: [1, 2], c: [1] };
  const reuse = [
    { a: 9, b: 2, c: 1 },
    { a: 9, b: 1, c: 1 },
    { a: 1, b: 1, c: 1 },
  ];
  expect(covering(axes, { reuse }).map(({ b }) => b)).toEqual([2, 1]);
  const wide = { a: [1, 2], b: [1, 2], c: [1, 2] };
  const whole = covering(wide, { strength: 1 });
  const lost = { a: 9, b: 1, c: 2 };
  expect(covering(wide, { strength: 1, reuse: [lost, ...whole] })).toEqual(whole);
  expect(
    covering(wide, { strength: 1, reuse: [lost, ...whole], include: [{ b: 1 }] })[0],
  ).toMatchObject({ b: 1, c: 2 });
});

test("equal values on an axis are one value", () => {
  const axes = { a: [1, 1], b: [NaN, NaN, 2] };
  const rows = covering(axes);
  expect(rows).toHaveLength(2);
  expect(coverage(axes, rows)).toEqual({ covered: 2, missing: [], impossible: [], ignored: [] });
});

test("coverage says which rows it ignored, and why", () => {
  const where = [() => true, ({ os, browser }: any) => browser !== "safari" || os === "mac"];
  const rows = [
    { os: "mac", browser: "safari", dark: true },
    { os: "linux", browser: "safari", dark: true },
    { os: "linx", browser: "chrome", dark: true },
    { os: "linux", browser: "safari", dark: "no" },
    { os: "linux", dark: undefined },
  ];
  const axes = { os: ["linux", "mac"], browser: ["chrome", "safari"], dark: [true] };
  expect(coverage(axes, rows, { where }).ignored).toEqual([
    { index: 1, reason: "where[1] forbids it" },
    { index: 2, reason: 'it has "linx", which is not on axis os' },
    {
      index: 3,
      reason:
        'where allows no row with os: "linux", browser: "safari", and it has "no", which is not on axis dark',
    },
  ]);
});
