import { type Arrangements, anyOrder, type Sequence, slot, type Variants } from "anyorder";
import { type CoveringOptions, cases, coverage, covering } from "anyorder/testing";
import { expectTypeOf } from "expect-type";

declare function one<Item>(sequence: Sequence<Item>): Item;
declare const flag: boolean;

const some = one(cases({ size: [1, 2], name: ["a"] }));
expectTypeOf(some.args).toEqualTypeOf<Variants<Arrangements<[1 | 2, "a"]>>>();
expectTypeOf(some.given).toEqualTypeOf<{ size?: 1 | 2; name?: "a" }>();
expectTypeOf(some.name).toEqualTypeOf<string>();
expectTypeOf(one(cases({ flag: [flag] })).args).toEqualTypeOf<[] | [boolean]>();

declare function takeArrays(...args: (string[] | { sizes: number[] })[]): void;
takeArrays(...one(cases({ tags: [[], ["a"]], settings: [{ sizes: [1] }] })).args);

const all = one(cases({ size: [1], name: ["a"] }, { required: true }));
expectTypeOf(all.args).toEqualTypeOf<[1, "a"] | ["a", 1]>();
expectTypeOf(all.given).toEqualTypeOf<{ size: 1; name: "a" }>();

const named = one(cases({ size: [1], name: ["a"] }, { required: ["name"], strength: 2 }));
expectTypeOf(named.args).toEqualTypeOf<["a"] | [1, "a"] | ["a", 1]>();
expectTypeOf(named.given).toEqualTypeOf<{ size?: 1; name: "a" }>();

// What may or may not be required is typed as optional.
declare const names: "size"[];
expectTypeOf(one(cases({ size: [1] }, { required: flag })).args).toEqualTypeOf<[] | [1]>();
expectTypeOf(one(cases({ size: [1] }, { required: names })).args).toEqualTypeOf<[] | [1]>();
// @ts-expect-error: no such slot
cases({ size: [1] }, { required: ["colour"] });

// 864 cases are listed, and 1,065 are widened.
const listed = one(cases({ a: [1, 2, 3, 4], b: [5, 6, 7, 8, 0], c: [9], d: [10] }));
expectTypeOf(listed.args.length).toEqualTypeOf<0 | 1 | 2 | 3 | 4>();
const widened = one(cases({ a: [0, 1, 2, 3, 4], b: [5, 6, 7, 8, 0], c: [9], d: [10] }));
expectTypeOf(widened.args).toEqualTypeOf<(0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10)[]>();

const ten = {
  a: [1, 2, 3],
  b: [4, 5, 6],
  c: [7, 8, 9],
  d: [10, 11, 12],
  e: [13, 14, 15],
  f: [16, 17, 18],
  g: [19, 20, 21],
  h: [22, 23, 24],
  i: [25, 26, 27],
  j: [28, 29, 30],
} as const;
const parse = anyOrder({
  a: slot(ten.a).required(),
  b: slot(ten.b),
  c: slot(ten.c),
  d: slot(ten.d),
  e: slot(ten.e),
  f: slot(ten.f),
  g: slot(ten.g),
  h: slot(ten.h),
  i: slot(ten.i),
  j: slot(ten.j),
});
parse(...one(cases(ten, { required: ["a"], strength: 2 })).args);
// @ts-expect-error: a variant fits no slot
parse(...one(cases({ ...ten, j: [31] })).args);

expectTypeOf(covering([[1, 2], ["a"]])).toEqualTypeOf<[1 | 2, "a"][]>();
expectTypeOf(
  covering(
    { os: ["linux", "mac"], debug: [true, false] },
    {
      where: (row) => expectTypeOf(row).toEqualTypeOf<{ os: "linux" | "mac"; debug: boolean }>(),
      include: [{ os: "mac", debug: true }],
    },
  ),
).toEqualTypeOf<{ os: "linux" | "mac"; debug: boolean }[]>();
// @ts-expect-error: not a value of the axis
covering({ os: ["linux"] }, { include: [{ os: "mac" }] });

// An index signature stands for endless slots.
declare const flags: Record<`is${string}`, [1]>;
expectTypeOf(one(cases(flags)).args).toEqualTypeOf<1[]>();

covering(
  { os: ["linux", "mac"], debug: [true, false] },
  {
    where: [({ os }) => expectTypeOf(os).toEqualTypeOf<"linux" | "mac">()],
    include: [{ os: "mac" }],
  },
);
// @ts-expect-error: not an axis
covering({ os: ["linux"] }, { include: [{ so: "linux" }] });

// Code that reads the options of one rule and whole rows can still hand them on.
export function checkIncluded(options: CoveringOptions<{ size: number }>) {
  const sizes: number[] = options.include?.map(({ size }) => size) ?? [];
  return options.where?.({ size: 1 }) ? covering({ size: sizes }, options) : [];
}

covering([[1, 2], ["a"]], {
  where: [(row) => expectTypeOf(row).toEqualTypeOf<[1 | 2, "a"]>()],
  include: [[2]],
});

covering({ a: [1], b: [2] }, { groups: [{ axes: ["a", "b"], strength: 3 }], reuse: [{ gone: 1 }] });
covering([[1], [2]], { groups: [{ axes: [0, 1], strength: 3 }] });
// @ts-expect-error: not an axis
covering({ a: [1] }, { groups: [{ axes: ["b"], strength: 3 }] });
expectTypeOf(coverage({ a: [1, 2] }, [], { where: ({ a }) => a > 1 })).toEqualTypeOf<{
  covered: number;
  missing: { a?: 1 | 2 }[];
  impossible: { a?: 1 | 2 }[];
  ignored: { index: number; reason: string }[];
}>();
