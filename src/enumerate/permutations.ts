import type { AnyList } from "../internal/types/inline.js";
import type { KnownAs } from "../internal/types/known-as.js";
import type { AnyCell, Cell } from "../internal/types/shapes.js";
import type { Ceiling, Exceeds, One, Tally, Times, Zero } from "../internal/types/tally.js";
import { checkWhole, copyItems } from "../internal/values/input.js";
import { checkNoOptions } from "../internal/values/options.js";
import { countOrders } from "./cursors/counts.js";
import { permutationAt, permutationCursor } from "./cursors/permutation-cursor.js";
import { LazySequence } from "./lazy-sequence.js";
import type { Sequence } from "./sequence.js";
import type { Enumeration, ExactOrRefused, ExactOrWidened } from "./types/enumeration.js";
import type { SizeOrWhole } from "./types/size.js";

/**
 * Every order of a tuple's items, or of any `Size` of them.
 *
 * Past 50,000 results it is an error type, so it takes 8 items. To check a longer list, use `EachOnce`.
 *
 * @example
 * ```ts
 * import type { Permutations } from "anyorder";
 *
 * type Both = Permutations<[string, number]>; // => [string, number] | [number, string]
 * type One = Permutations<["a", "b", "c"], 1>; // => ["a"] | ["b"] | ["c"]
 * ```
 */
export type Permutations<
  Items extends readonly unknown[],
  Size extends number | undefined = undefined,
> =
  ExactOrRefused<Permuting, Items, SizeOrWhole<Size>> extends infer Result
    ? KnownAs<Result, Items[number][]>
    : never;

/**
 * One result of `permutations`: as `Permutations` up to 1,000 results, and wider after that.
 *
 * @example
 * ```ts
 * import type { PermutationOf } from "anyorder";
 *
 * type Order = PermutationOf<[1, 2]>; // => [1, 2] | [2, 1]
 * ```
 */
export type PermutationOf<
  Items extends readonly unknown[],
  Size extends number | undefined = undefined,
> =
  ExactOrWidened<Permuting, Items, SizeOrWhole<Size>> extends infer Result extends Items[number][]
    ? Result
    : never;

export interface Permuting extends Enumeration {
  count: Exceeds<this["size"], this["length"]> extends true
    ? Zero
    : CountOrders<this["length"], this["size"]>;
  results: Orders<this["cells"], this["size"]>;
  advice: "Use EachOnce or anyOrder for all the items, AtMostOnce for some, or CheckedWords for a string.";
}

/** `Length × (Length - 1) × …`, with `Size` factors. */
type CountOrders<Length extends Tally, Size extends Tally, Count extends Tally = One> = [
  Exceeds<Count, Ceiling>,
  Length,
  Size,
] extends [false, `|${infer Shorter}`, `|${infer Smaller}`]
  ? CountOrders<Shorter, Smaller, Times<Count, Length>>
  : Count;

type Orders<List, Size extends Tally> = Size extends One
  ? AnyCell<List>
  : Size extends `|${infer Smaller}`
    ? EachFirst<List, Smaller>
    : [];

/** Puts each item first in turn, before every order of the others. */
type EachFirst<
  After,
  Size extends Tally,
  Before extends unknown[] = [],
  Found = never,
> = After extends [infer Item extends Cell, ...infer Rest]
  ? EachFirst<
      Rest,
      Size,
      [...Before, Item],
      Found | [...Item, ...Orders<[...Before, ...Rest], Size>]
    >
  : Found;

/**
 * Yields every order of the items, lexicographic by position.
 *
 * If `includes` on a result reports "not assignable to parameter of type 'never'", or `reduce` has no
 * overload, name the type of the items: `permutations<Flag>(flags)`.
 *
 * @example
 * ```ts
 * import { permutations } from "anyorder";
 *
 * permutations([1, 2]).toArray(); // => [[1, 2], [2, 1]]
 * permutations("abc", 2).count; // => 6n
 * ```
 */
export function permutations<const Items extends AnyList>(
  items: Items,
): Sequence<PermutationOf<Items>>;
/**
 * Yields every order of any `size` of the items.
 *
 * @param size - How many items each result has. The default is all of them.
 */
export function permutations<const Items extends AnyList, Size extends number | undefined>(
  items: Items,
  size: Size,
): Sequence<PermutationOf<Items, Size>>;
/** Yields every order of an iterable's items. */
export function permutations<Item>(items: Iterable<Item>): Sequence<Item[]>;
/** Yields every order of any `size` of an iterable's items. */
export function permutations<Item, Size extends number | undefined = number>(
  items: Iterable<Item>,
  size: Size,
): Sequence<PermutationOf<Item[], Size>>;
export function permutations(
  items: Iterable<unknown>,
  size?: number,
  ...extra: unknown[]
): Sequence<unknown[]> {
  checkNoOptions(extra[0]);
  const list = copyItems(items);
  const length = size === undefined ? list.length : size;
  checkWhole(length, "size");
  return new LazySequence({
    count: countOrders(list.length, length),
    seek: (rank) => permutationCursor(list, length, rank),
    resultAt: (rank) => permutationAt(list, length, rank),
    recipe: () => [permutations, [...list], length],
  });
}
