import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { combinationsIn, heldBy } from "../../../test/support/covering/coverage.js";
import { range } from "../../../test/support/covering/models.js";
import { cases } from "../index.js";

/** Each variant names its slot: `{ s0: ["s0=0", "s0=1"] }`. */
function slotsOf(sizes: number[]) {
  return Object.fromEntries(
    sizes.map((size, slot) => [`s${slot}`, range(size).map((n) => `s${slot}=${n}`)]),
  );
}
const slotOf = (variant: string) => variant.split("=")[0];

function naiveCalls(
  slots: Record<string, string[]>,
  required: string[],
  call: string[] = [],
): string[][] {
  const used = call.map(slotOf);
  const next = Object.values(slots)
    .flat()
    .filter((variant) => !used.includes(slotOf(variant)));
  return [
    ...(required.every((name) => used.includes(name)) ? [call] : []),
    ...next.flatMap((variant) => naiveCalls(slots, required, [...call, variant])),
  ];
}

const descriptions = (maxLength: number) =>
  fc.array(fc.tuple(fc.integer({ min: 1, max: 3 }), fc.boolean()), { maxLength }).map((specs) => ({
    slots: slotsOf(specs.map(([size]) => size)),
    required: specs.flatMap(([, isRequired], slot) => (isRequired ? [`s${slot}`] : [])),
  }));

test("yields every subset, order and variant once, shortest first", () => {
  fc.assert(
    fc.property(descriptions(4), ({ slots, required }) => {
      const all = [...cases(slots, { required })];
      expect(all.map(({ args }) => String(args)).sort()).toEqual(
        naiveCalls(slots, required).map(String).sort(),
      );
      const lengths = all.map(({ args }) => args.length);
      expect(lengths).toEqual([...lengths].sort());
      expect(all.map(({ given }) => given)).toStrictEqual(
        all.map(({ args }) => Object.fromEntries(args.map((arg) => [slotOf(arg), arg]))),
      );
    }),
    { numRuns: 50 },
  );
});

test("counts and seeks without enumerating", () => {
  expect(cases(slotsOf([3, 1, 2, 2]), { required: true }).count).toBe(288n);
  const huge = cases(slotsOf(Array(10).fill(3)));
  // The sum, over k from 0 to 10, of 3^k × 10! / (10 - k)!
  expect(huge.count).toBe(299_047_659_241n);
  expect(huge.at(-1)?.args).toEqual(range(10).map((n) => `s${9 - n}=2`));
});

describe("strength", () => {
  test("holds every choice and every relative order that the full set does", () => {
    fc.assert(
      fc.property(
        descriptions(5),
        fc.integer({ min: 1, max: 4 }),
        ({ slots, required }, strength) => {
          const names = Object.keys(slots);
          const reach = Math.min(strength, names.length);
          const choices = (calls: string[][]) =>
            combinationsIn(
              calls.map((call) => names.map((name) => call.find((arg) => slotOf(arg) === name))),
              reach,
            );
          const orders = (calls: string[][]) =>
            heldBy(
              calls.map((call) => call.map(slotOf)),
              reach,
            );

          const all = naiveCalls(slots, required);
          const few = [...cases(slots, { required, strength })].map(({ args }) => args);
          const possible = new Set(all.map(String));
          expect(few.every((call) => possible.delete(String(call)))).toBe(true);
          expect(choices(few)).toEqual(choices(all));
          expect(orders(few)).toEqual(orders(all));
        },
      ),
      { numRuns: 60 },
    );
  });

  test("ten slots of three variants take at most 35 cases", () => {
    const slots = slotsOf(Array(10).fill(3));
    const few = [...cases(slots, { strength: 2 })];
    expect(few.length).toBeLessThanOrEqual(35);
    expect(
      combinationsIn(
        few.map(({ given }) => Object.keys(slots).map((name) => given[name])),
        2,
      ).size,
    ).toBe(45 * 16);
    expect(
      heldBy(
        few.map(({ args }) => args.map(slotOf)),
        2,
      ).size,
    ).toBe(90);
  });

  test("above the number of slots, it keeps every case", () => {
    expect(cases(slotsOf([3, 1, 2, 2]), { strength: 5 }).count).toBe(511n);
  });
});

describe("names", () => {
  const nameOf = (value: unknown) => cases({ x: [value] }).at(1)?.name;
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  const revoked = Proxy.revocable([], {});
  revoked.revoke();

  test.each([
    ["100%s", '"100%s"'],
    ["a\nb\u2028c\x85", '"a\\nb\\u2028c\\u0085"'],
    ["x".repeat(99), `"${"x".repeat(40)}…"`],
    [-0, "-0"],
    [1n, "1n"],
    [undefined, "undefined"],
    [Symbol("a\nb"), 'Symbol("a\\nb")'],
    [Math.abs, "function abs"],
    [new String("U"), 'new String("U")'],
    [new Date(0), "Date(1970-01-01T00:00:00.000Z)"],
    [new URL("https://example.com"), 'URL("https://example.com/")'],
    [/a\n/u, "/a\\n/u"],
    [new RangeError("far"), 'RangeError("far")'],
    [new Map([[1, 2]]), "Map([1, 2])"],
    [[1, 2, 3, 4, 5], "[1, 2, 3, 4, …]"],
    [Object.assign(Object.create(null), { "a b": 1 }), '{"a b": 1}'],
    [
      new (class Point {
        x = 1;
      })(),
      "Point{x: 1}",
    ],
    [cycle, "{self: {self: {…}}}"],
  ])("value %# is written out", (value, text) => {
    expect(nameOf(value)).toBe(`x: ${text}`);
  });

  test("no code of the value's own is run", () => {
    const trap = () => expect.unreachable();
    expect(
      nameOf({
        get a() {
          return trap();
        },
        toString: trap,
      }),
    ).toBe("x: {a: (getter), toString: function trap}");
    expect(nameOf(revoked.proxy)).toBe("x: {…}");
  });

  test("show the order, and number what prints alike", () => {
    expect([...cases({ a: [{}, {}], b: [1] }, { required: true })].map(({ name }) => name)).toEqual(
      ["a: {} #1, b: 1", "a: {} #2, b: 1", "b: 1, a: {} #1", "b: 1, a: {} #2"],
    );
    expect(cases({}).at(0)?.name).toBe("(no arguments)");
  });

  test("are unique and on one line, whatever is passed", () => {
    const anything = fc.anything({
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withSparseArray: true,
      withTypedArray: true,
      withNullPrototype: true,
      stringUnit: "binary",
    });
    const variants = fc
      .array(anything, { minLength: 1, maxLength: 2 })
      .map((list) => [...list, list[0]]);
    fc.assert(
      fc.property(
        fc.dictionary(fc.string({ unit: "binary" }), variants, { maxKeys: 2 }),
        (slots) => {
          const names = [...cases(slots)].map(({ name }) => name);
          expect(new Set(names).size).toBe(names.length);
          expect(names.join()).not.toMatch(/[\p{Cc}\u2028\u2029]/u);
        },
      ),
    );
  });
});

test("a slot named __proto__ is data", () => {
  expect(Object.entries(cases({ ["__proto__"]: [{}] }).at(1)?.given ?? {})).toEqual([
    ["__proto__", {}],
  ]);
});

test.each<[any, any, Error]>([
  [{ a: [1], b: [] }, {}, new RangeError("slot b has no variants")],
  [{ a: 1 }, {}, new TypeError("slot a must be iterable, or a plain object of names, not 1")],
  [[[1]], {}, new TypeError("slots must be a plain object, not an iterable")],
  [{ a: [1] }, { required: ["b"] }, new RangeError('required names "b", which is not a slot (a)')],
  [
    { a: [1] },
    { required: "a" },
    new TypeError('required must be a boolean or an array of names, not "a"'),
  ],
  [{ a: [1] }, { strength: 0 }, new RangeError("strength must be a whole number from 1 up, not 0")],
  [{ a: [1] }, { seed: 1 }, new TypeError("seed is not an option (required, strength)")],
])("bad input %# is named", (slots, options, error) => {
  expect(() => cases(slots, options)).toThrow(error);
});

test("too many orders to cover are refused", () => {
  expect(() => cases(slotsOf(Array(12).fill(1)), { required: true, strength: 10 })).toThrow(
    "too large",
  );
});
