import {
  type Arrangements,
  type Permutations,
  type Product,
  product,
  type Sequence,
  type Variants,
} from "anyorder";
import { expectTypeOf } from "expect-type";
import type { Join } from "type-fest";
import type { Animal, Colour, Dog, HasRest, ReasonOf } from "../fixtures.js";

expectTypeOf<Product<[[1, 2], ["a", "b"]]>>().toEqualTypeOf<
  [1, "a"] | [1, "b"] | [2, "a"] | [2, "b"]
>();
// @ts-expect-error: the rows are not split
expectTypeOf<Product<[[1, 2], ["a"]]>>().toEqualTypeOf<[1 | 2, "a"]>();
expectTypeOf<Product<[]>>().toEqualTypeOf<[]>();
expectTypeOf<Product<[[1], []]>>().toBeNever();
expectTypeOf<Product<never>>().toBeNever();
expectTypeOf<Product<readonly [a: readonly [x: 1], b: readonly [2]]>>().toEqualTypeOf<[1, 2]>();
expectTypeOf<Product<[[1], [2]?]>>().toEqualTypeOf<[1] | [1, 2]>();
expectTypeOf<Product<[[1, 2?]]>>().toEqualTypeOf<[1] | [2]>();
expectTypeOf<Product<[[1] | [2], [3]] | [[4]]>>().toEqualTypeOf<[1, 3] | [2, 3] | [4]>();
expectTypeOf<Product<[boolean[], [1]]>>().toEqualTypeOf<[boolean, 1]>();
expectTypeOf<Product<[1, 2][]>>().toEqualTypeOf<(1 | 2)[]>();
expectTypeOf<ReasonOf<Product<[[1], ...[2][]]>>>().toEqualTypeOf<HasRest>();
expectTypeOf<ReasonOf<Product<[[1, ...2[]]]>>>().toEqualTypeOf<HasRest>();
expectTypeOf<ReasonOf<Product<{ a: [1, ...2[]] }>>>().toEqualTypeOf<HasRest>();

interface Matrix {
  readonly os: readonly ["linux", "mac"];
  readonly debug: [boolean];
}
expectTypeOf<Product<Matrix>>().toEqualTypeOf<
  { os: "linux"; debug: boolean } | { os: "mac"; debug: boolean }
>();
expectTypeOf<keyof Product<Record<never, never>>>().toBeNever();
expectTypeOf<Product<{ a: [1]; b: [] }>>().toBeNever();
expectTypeOf<Product<{ a?: [1, 2] }>>().toEqualTypeOf<{ a?: 1 } | { a?: 2 }>();
expectTypeOf<Product<{ 0: [any, 1]; b: [never] }>>().toEqualTypeOf<
  { 0: any; b: never } | { 0: 1; b: never }
>();
expectTypeOf<Product<Record<string, [1, 2]>>>().toEqualTypeOf<Record<string, 1 | 2>>();

expectTypeOf(product([[1, 2], "ab"])).toEqualTypeOf<Sequence<[1, string] | [2, string]>>();
expectTypeOf(product({ ["__proto__"]: [1], b: new Set([true]) })).toEqualTypeOf<
  Sequence<{ __proto__: 1; b: boolean }>
>();
const ten = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] as const;
type Ten = (typeof ten)[number];
expectTypeOf(product([ten, ten, ten, [1, 2]])).toEqualTypeOf<Sequence<[Ten, Ten, Ten, 1 | 2]>>();
expectTypeOf(product({ a: ten, b: ten, c: ten, d: ten, e: ten })).toEqualTypeOf<
  Sequence<{ a: Ten; b: Ten; c: Ten; d: Ten; e: Ten }>
>();
// @ts-expect-error: an axis is not iterable
product([[1], 2]);

// Variants
expectTypeOf<Variants<[1 | 2, "a"]>>().toEqualTypeOf<[1, "a"] | [2, "a"]>();
// @ts-expect-error: the union is not split
expectTypeOf<Variants<[1 | 2]>>().toEqualTypeOf<[1 | 2]>();
expectTypeOf<Variants<[]>>().toEqualTypeOf<[]>();
expectTypeOf<Variants<readonly [flag: boolean]>>().toEqualTypeOf<[true] | [false]>();
expectTypeOf<Variants<[Colour]>>().toEqualTypeOf<[Colour.Red] | [Colour.Green]>();
expectTypeOf<Variants<[Animal | Dog]>>().toEqualTypeOf<[Animal] | [Dog]>();
expectTypeOf<Variants<[any, unknown, (1 | 2)[]]>>().toEqualTypeOf<[any, unknown, (1 | 2)[]]>();
expectTypeOf<Variants<[1, never]>>().toBeNever();
expectTypeOf<Variants<[1, (2 | 3)?]>>().toEqualTypeOf<[1] | [1, 2] | [1, 3]>();
// #if strictNullChecks
expectTypeOf<Variants<[1 | undefined]>>().toEqualTypeOf<[1] | [undefined]>();
// #endif
expectTypeOf<Variants<readonly (1 | 2)[]>>().toEqualTypeOf<(1 | 2)[]>();
expectTypeOf<Variants<unknown>>().toBeUnknown();
expectTypeOf<Variants<any>>().toBeAny();
expectTypeOf<Variants<never>>().toBeNever();
expectTypeOf<ReasonOf<Variants<[1, ...2[]]>>>().toEqualTypeOf<HasRest>();

expectTypeOf<Variants<{ readonly a: 1 | 2; b: boolean; c: unknown }>>().toEqualTypeOf<
  | { a: 1; b: true; c: unknown }
  | { a: 1; b: false; c: unknown }
  | { a: 2; b: true; c: unknown }
  | { a: 2; b: false; c: unknown }
>();
expectTypeOf<Variants<{ a?: 1 | 2; b?: never }>>().toEqualTypeOf<
  { a?: 1; b?: never } | { a?: 2; b?: never }
>();
expectTypeOf<Variants<{ a: 1 | 2 } | { b: 3 }>>().toEqualTypeOf<{ a: 1 } | { a: 2 } | { b: 3 }>();

// The types compose, with each other and with type-fest. A refusal passes through.
expectTypeOf<Variants<Arrangements<[1 | 2, "a"]>>>().toEqualTypeOf<
  [] | [1] | [2] | ["a"] | [1, "a"] | [2, "a"] | ["a", 1] | ["a", 2]
>();
expectTypeOf<ReasonOf<Variants<Permutations<[1, ...2[]]>>>>().toEqualTypeOf<HasRest>();
expectTypeOf<Join<Arrangements<["ctrl", "alt", "shift"]>, "+">>().toEqualTypeOf<
  | ""
  | "ctrl"
  | "alt"
  | "shift"
  | "ctrl+alt"
  | "ctrl+shift"
  | "alt+ctrl"
  | "alt+shift"
  | "shift+ctrl"
  | "shift+alt"
  | "ctrl+alt+shift"
  | "ctrl+shift+alt"
  | "alt+ctrl+shift"
  | "alt+shift+ctrl"
  | "shift+ctrl+alt"
  | "shift+alt+ctrl"
>();
expectTypeOf<Variants<Permutations<[1 | 2, boolean, "a"]>>>().toEqualTypeOf<
  Permutations<Variants<[1 | 2, boolean, "a"]>>
>();

// A known limit of the compiler: it splits a source by itself only up to 25 combinations.
type Five = 1 | 2 | 3 | 4 | 5;
declare const few: [Five, Five];
declare const more: [Five, Five | 6];
few satisfies Variants<[Five, Five]>;
// @ts-expect-error: 30 combinations
more satisfies Variants<[Five, Five | 6]>;

// An axis may have a length, and no key for each element.
expectTypeOf<Product<[("a" | "b")[] & { length: 2 }, [1]]>>().toEqualTypeOf<["a" | "b", 1]>();
