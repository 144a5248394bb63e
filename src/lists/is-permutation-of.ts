import type { IsAny, IsEqual, IsNever } from "type-fest";
import type { KnownAs } from "../internal/types/known-as.js";
import type { AsNumber, SomeMember } from "../internal/types/members.js";
import type { IsPlainArray, Joined, ShapeProblem, Shapes } from "../internal/types/shapes.js";
import { copyItems } from "../internal/values/input.js";

/**
 * Whether two tuples hold the same elements the same number of times. Elements are compared as
 * types, exactly. It is `boolean` where the types leave it open, as plain arrays do.
 *
 * @example
 * ```ts
 * import type { IsPermutationOf } from "anyorder";
 *
 * type Same = IsPermutationOf<[1, 2, 2], [2, 1, 2]>; // => true
 * type Other = IsPermutationOf<[1, 2, 2], [2, 1, 1]>; // => false
 * ```
 */
export type IsPermutationOf<A extends readonly unknown[], B extends readonly unknown[]> =
  Compare<A, B> extends infer Verdict ? KnownAs<Verdict, boolean> : never;

type Compare<A extends readonly unknown[], B extends readonly unknown[]> =
  IsAny<A | B> extends true
    ? boolean
    : IsNever<ShapeProblem<A | B>> extends false
      ? ShapeProblem<A | B>
      : true extends IsAnyPlain<A | B>
        ? boolean
        : SameElements<Joined<Shapes<A>>, Joined<Shapes<B>>>;

type IsAnyPlain<List extends readonly unknown[]> = List extends unknown
  ? IsPlainArray<List>
  : never;

type SameElements<A, B> = B extends unknown[] ? PairOff<A, B, AsNumber<keyof B>> : never;

/** Gives each element of `A` in turn an equal element of `B`, among the indexes still `Free`. */
type PairOff<A, B extends unknown[], Free> = A extends [infer Item, ...infer Rest]
  ? IsNever<IndexesOf<Item, B, Free>> extends true
    ? false
    : PairOff<Rest, B, Exclude<Free, SomeMember<IndexesOf<Item, B, Free>>>>
  : IsNever<Free>;

type IndexesOf<Item, List extends unknown[], Index> = Index extends number
  ? IsEqual<List[Index], Item> extends true
    ? Index
    : never
  : never;

/**
 * Whether two iterables hold the same items (SameValueZero) the same number of times.
 * It takes linear time.
 *
 * @example
 * ```ts
 * import { isPermutationOf } from "anyorder";
 *
 * isPermutationOf("listen", "silent"); // => true
 * isPermutationOf([1, 2, 2], [2, 1, 1]); // => false
 * ```
 */
export function isPermutationOf(a: Iterable<unknown>, b: Iterable<unknown>): boolean {
  const first = copyItems(a);
  const second = copyItems(b);
  const unmatched = new Map<unknown, number>();
  for (const item of first) unmatched.set(item, (unmatched.get(item) ?? 0) + 1);
  for (const item of second) {
    const left = unmatched.get(item);
    if (!left) return false;
    unmatched.set(item, left - 1);
  }
  return first.length === second.length;
}
