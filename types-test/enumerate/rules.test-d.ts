// The rules that every enumeration of one list shares. `agreement.test.ts` covers kinds of element.

import {
  type Arrangements,
  arrangements,
  type Combinations,
  type CombinationsWithReplacement,
  combinations,
  combinationsWithReplacement,
  type Permutations,
  type Sequence,
  type Subsets,
  subsets,
} from "anyorder";
import { expectTypeOf } from "expect-type";
import type { HasRest, ReasonOf } from "../fixtures.js";

type Each<Items extends readonly unknown[]> = [
  Permutations<Items>,
  Combinations<Items, 2>,
  CombinationsWithReplacement<Items, 2>,
  Subsets<Items>,
  Arrangements<Items>,
];

type OfTwo = [
  [1, 2] | [2, 1],
  [1, 2],
  [1, 1] | [1, 2] | [2, 2],
  [] | [1] | [2] | [1, 2],
  [] | [1] | [2] | [1, 2] | [2, 1],
];

expectTypeOf<Each<[1, 2]>>().toEqualTypeOf<OfTwo>();
expectTypeOf<Each<readonly [1, 2]>>().toEqualTypeOf<OfTwo>();
expectTypeOf<Each<[first: 1, second: 2]>>().toEqualTypeOf<OfTwo>();
// @ts-expect-error: the items differ
expectTypeOf<Each<[1, 3]>>().toEqualTypeOf<OfTwo>();

expectTypeOf<Each<[]>>().toEqualTypeOf<[[], never, never, [], []]>();
expectTypeOf<Each<[1] | [2, 3]>>().toEqualTypeOf<
  [
    [1] | [2, 3] | [3, 2],
    [2, 3],
    [1, 1] | [2, 2] | [2, 3] | [3, 3],
    [] | [1] | [2] | [3] | [2, 3],
    [] | [1] | [2] | [3] | [2, 3] | [3, 2],
  ]
>();
expectTypeOf<Each<[1, 2?]>>().toEqualTypeOf<Each<[1] | [1, 2]>>();
expectTypeOf<Each<readonly [a?: 1, b?: 2]>>().toEqualTypeOf<Each<[] | [1] | [1, 2]>>();

type OfArray<Item> = [Item[], [Item, Item], [Item, Item], Item[], Item[]];
expectTypeOf<Each<boolean[]>>().toEqualTypeOf<OfArray<boolean>>();
expectTypeOf<Each<readonly string[]>>().toEqualTypeOf<OfArray<string>>();
expectTypeOf<Each<any>>().toEqualTypeOf<OfArray<any>>();
expectTypeOf<Each<never>>().toEqualTypeOf<[never, never, never, never, never]>();

expectTypeOf<ReasonOf<Each<[1, ...2[]]>[number]>>().toEqualTypeOf<HasRest>();
expectTypeOf<ReasonOf<Each<[...1[], 2]>[number]>>().toEqualTypeOf<HasRest>();
expectTypeOf<ReasonOf<Each<[1?, ...2[]]>[number]>>().toEqualTypeOf<HasRest>();
// @ts-expect-error: nothing is assignable to an error type
export const refused: Subsets<[1, ...2[]]> = [];

expectTypeOf<Combinations<[1, 2], 0 | 1>>().toEqualTypeOf<[] | [1] | [2]>();
expectTypeOf<CombinationsWithReplacement<[], 0>>().toEqualTypeOf<[]>();

// Functions
expectTypeOf(combinations("abc", 2)).toEqualTypeOf<Sequence<[string, string]>>();
expectTypeOf(combinationsWithReplacement([1], 600)).toEqualTypeOf<Sequence<1[]>>();
expectTypeOf(arrangements(new Set("ab"))).toEqualTypeOf<Sequence<string[]>>();
expectTypeOf(subsets([1, 2, 3, 4, 5, 6, 7, 8, 9])).toEqualTypeOf<
  Sequence<Subsets<[1, 2, 3, 4, 5, 6, 7, 8, 9]>>
>();
expectTypeOf(subsets([1, 1, 1, 1, 1, 2, 2, 2, 2, 2])).toEqualTypeOf<Sequence<(1 | 2)[]>>();

// One enumeration feeds another.
for (const pair of combinations([1, 2, 3], 2)) {
  expectTypeOf(arrangements(pair)).toEqualTypeOf<
    Sequence<Arrangements<[1, 2]> | Arrangements<[1, 3]> | Arrangements<[2, 3]>>
  >();
}
