import type { Singles } from "../internal/types/shapes.js";
import type { Ceiling, Exceeds, One, Tally, Times, Zero } from "../internal/types/tally.js";
import { checkSize, copyItems } from "../internal/values/input.js";
import { countOrders } from "./cursors/counts.js";
import { toDigits } from "./cursors/digits.js";
import type { Enumerate, Enumeration, Yielded } from "./rules/enumeration.js";
import { type Cursor, LazySequence, type Sequence } from "./sequence.js";

/**
 * Every order of a tuple's items, or of any `Size` of them.
 *
 * Refused past 50,000 results, so all orders of 8 items is the most. To check a longer list, use
 * `EachOnce`.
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
> = [Items, Size] extends [unknown, unknown] ? Enumerate<Permuting, Items, Size> : never;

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
> = Yielded<Permuting, Items, Size> extends infer Result extends Items[number][] ? Result : never;

interface Permuting extends Enumeration {
  count: Exceeds<this["size"], this["length"]> extends true
    ? Zero
    : CountOrders<this["length"], this["size"]>;
  results: Orders<this["list"], this["size"]>;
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
  ? Singles<List>
  : Size extends `|${infer Smaller}`
    ? EachFirst<List, Smaller>
    : [];

/** Puts each item first in turn, before every order of the others. */
type EachFirst<
  After,
  Size extends Tally,
  Before extends unknown[] = [],
  Found = never,
> = After extends [infer Item, ...infer Rest]
  ? EachFirst<Rest, Size, [...Before, Item], Found | [Item, ...Orders<[...Before, ...Rest], Size>]>
  : Found;

/**
 * Yields every order of the items, lexicographic by position.
 *
 * @example
 * ```ts
 * import { permutations } from "anyorder";
 *
 * permutations([1, 2]).toArray(); // => [[1, 2], [2, 1]]
 * permutations("abc", 2).count; // => 6n
 * ```
 */
export function permutations<const Items extends readonly unknown[]>(
  items: Items,
): Sequence<PermutationOf<Items>>;
/** Yields every order of any `size` of the items. */
export function permutations<
  const Items extends readonly unknown[],
  Size extends number | undefined,
>(items: Items, size: Size): Sequence<PermutationOf<Items, Size>>;
/** Yields every order of an iterable's items. */
export function permutations<Item>(items: Iterable<Item>): Sequence<Item[]>;
/** Yields every order of any `size` of an iterable's items. */
export function permutations<Item, Size extends number | undefined>(
  items: Iterable<Item>,
  size: Size,
): Sequence<PermutationOf<Item[], Size>>;
export function permutations(items: Iterable<unknown>, size?: number): Sequence<unknown[]> {
  const list = copyItems(items);
  const length = size === undefined ? list.length : size;
  checkSize(length);
  return new LazySequence(
    countOrders(list.length, length),
    (rank): Cursor<unknown[]> => permutationCursor(list, length, rank),
  );
}

/**
 * The rank is a mixed-radix number, whose digit at a place says which of the unused items stands
 * there. `pool` holds the current result and, after it, the unused items in their given order.
 */
export function permutationCursor<Item>(list: Item[], size: number, rank: bigint): Cursor<Item[]> {
  const pool = list.slice();
  const { length } = pool;
  const radixes = Array.from({ length: size }, (_, place): number => length - place);
  const digits = toDigits(rank, radixes);
  digits.forEach((digit, place): void => {
    if (digit) pool.splice(place, 0, pool.splice(place + digit, 1)[0]);
  });

  // When every item is used, the last place has no choice.
  const lastChoice = Math.min(size, length - 1) - 1;
  return (): Item[] => {
    const result = size === length ? pool.slice() : pool.slice(0, size);
    for (let place = lastChoice; place >= 0; place--) {
      const item = pool[place];
      const next = place + ++digits[place];
      if (next < length) {
        pool[place] = pool[next];
        pool[next] = item;
        break;
      }
      // This place has had every item. Put the last back at the end, and carry.
      digits[place] = 0;
      for (let index = place + 1; index < length; index++) pool[index - 1] = pool[index];
      pool[length - 1] = item;
    }
    return result;
  };
}
