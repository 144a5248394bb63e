import {
  distinctPermutations,
  type Permutations,
  permutations,
  type Sequence,
  type UnionPermutations,
} from "anyorder";
import { expectTypeOf } from "expect-type";
import type { Animal, Colour, Dog, ReasonOf } from "../fixtures.js";

expectTypeOf<Permutations<[]>>().toEqualTypeOf<[]>();
expectTypeOf<Permutations<[1, 2, 3]>>().toEqualTypeOf<
  [1, 2, 3] | [1, 3, 2] | [2, 1, 3] | [2, 3, 1] | [3, 1, 2] | [3, 2, 1]
>();
// @ts-expect-error: an order is missing
expectTypeOf<Permutations<[1, 2]>>().toEqualTypeOf<[1, 2]>();
// @ts-expect-error: an item is repeated
export const repeated: Permutations<[1, 2]> = [1, 1];

// Sizes
expectTypeOf<Permutations<[1, 2], 0>>().toEqualTypeOf<[]>();
expectTypeOf<Permutations<[1, 2], 3>>().toBeNever();
expectTypeOf<Permutations<[1, 2], 1_000_000_000>>().toBeNever();
expectTypeOf<Permutations<[1, 2], 1 | 2>>().toEqualTypeOf<[1] | [2] | [1, 2] | [2, 1]>();
expectTypeOf<Permutations<[1, 2], number>>().toEqualTypeOf<(1 | 2)[]>();
expectTypeOf<Permutations<[1, 2], any>>().toEqualTypeOf<(1 | 2)[]>();
expectTypeOf<Permutations<[1, 2], never>>().toBeNever();
expectTypeOf<
  ReasonOf<Permutations<[1, 2], -1>>
>().toEqualTypeOf<"The size must be a whole number from 0 up, not -1.">();
expectTypeOf<
  ReasonOf<Permutations<string[], 2.5>>
>().toEqualTypeOf<"The size must be a whole number from 0 up, not 2.5.">();
expectTypeOf<Permutations<string[], 2>>().toEqualTypeOf<[string, string]>();

// Unions
expectTypeOf<UnionPermutations<never>>().toEqualTypeOf<[]>();
expectTypeOf<UnionPermutations<boolean>>().toEqualTypeOf<[true, false] | [false, true]>();
expectTypeOf<UnionPermutations<1 | 2 | 3>>().toEqualTypeOf<Permutations<[1, 2, 3]>>();
expectTypeOf<UnionPermutations<Colour>>().toEqualTypeOf<Permutations<[Colour.Red, Colour.Green]>>();
expectTypeOf<UnionPermutations<Animal | Dog>>().toEqualTypeOf<[Animal, Dog] | [Dog, Animal]>();
// #if strictNullChecks
expectTypeOf<UnionPermutations<null | undefined>>().toEqualTypeOf<
  [null, undefined] | [undefined, null]
>();
// #endif
expectTypeOf<UnionPermutations<string[] | [string]>>().toEqualTypeOf<
  Permutations<[string[], [string]]>
>();
expectTypeOf<UnionPermutations<any>>().toEqualTypeOf<[any]>();
expectTypeOf<UnionPermutations<unknown>>().toEqualTypeOf<[unknown]>();

// Functions keep literals, and widen instead of refusing.
expectTypeOf(permutations([1, "a"])).toEqualTypeOf<Sequence<[1, "a"] | ["a", 1]>>();
expectTypeOf(distinctPermutations([1, 1, 2])).toEqualTypeOf<
  Sequence<[1, 1, 2] | [1, 2, 1] | [2, 1, 1]>
>();
expectTypeOf(permutations([1, 2, 3, 4, 5, 6])).toEqualTypeOf<
  Sequence<Permutations<[1, 2, 3, 4, 5, 6]>>
>();
type Digit = 1 | 2 | 3 | 4 | 5 | 6 | 7;
expectTypeOf(permutations([1, 2, 3, 4, 5, 6, 7])).toEqualTypeOf<
  Sequence<[Digit, Digit, Digit, Digit, Digit, Digit, Digit]>
>();
expectTypeOf(permutations("abc")).toEqualTypeOf<Sequence<string[]>>();
expectTypeOf(permutations(new Set([1, 2]), 2)).toEqualTypeOf<Sequence<[number, number]>>();
expectTypeOf(permutations([1, 2], 2.5)).toEqualTypeOf<Sequence<(1 | 2)[]>>();

declare const open: [1, ...2[]];
expectTypeOf(permutations(open)).toEqualTypeOf<Sequence<(1 | 2)[]>>();
expectTypeOf(permutations(open, 1)).toEqualTypeOf<Sequence<[1 | 2]>>();

// #if strictNullChecks
declare const maybeOne: 1 | undefined;
expectTypeOf(permutations([1, 2], maybeOne)).toEqualTypeOf<Sequence<[1] | [2] | [1, 2] | [2, 1]>>();
// #endif

// @ts-expect-error: not iterable
permutations(5);
