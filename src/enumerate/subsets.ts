import type { Cell } from "../internal/types/shapes.js";
import type { Ceiling, Exceeds, One, Tally } from "../internal/types/tally.js";
import { copyItems } from "../internal/values/input.js";
import { bySizeCursor } from "./cursors/by-size.js";
import { choiceCursor } from "./cursors/choice-cursor.js";
import type { Enumeration, ExactOrRefused, ExactOrWidened } from "./rules/enumeration.js";
import { type Cursor, LazySequence, type Sequence } from "./sequence.js";

/**
 * Every subset of a tuple's items, the empty one too, each in the given order. Takes 15 items.
 *
 * @example
 * ```ts
 * import type { Subsets } from "anyorder";
 *
 * type Flags = Subsets<["g", "i"]>; // => [] | ["g"] | ["i"] | ["g", "i"]
 * ```
 */
export type Subsets<Items extends readonly unknown[]> = [Items] extends [unknown]
  ? ExactOrRefused<Subsetting, Items, "every">
  : never;

/**
 * One result of `subsets`: as `Subsets` up to 1,000 results, and an array after that.
 *
 * @example
 * ```ts
 * import type { SubsetOf } from "anyorder";
 *
 * type Flags = SubsetOf<["g"]>; // => [] | ["g"]
 * ```
 */
export type SubsetOf<Items extends readonly unknown[]> =
  ExactOrWidened<Subsetting, Items, "every"> extends infer Result extends Items[number][]
    ? Result
    : never;

interface Subsetting extends Enumeration {
  count: PowerOfTwo<this["length"]>;
  results: WithAndWithout<this["cells"]>;
  cure: "Use AtMostOnce for a list, or CheckedWords for a string. Both allow any order.";
}

type PowerOfTwo<Exponent extends Tally, Power extends Tally = One> = [
  Exceeds<Power, Ceiling>,
  Exponent,
] extends [false, `|${infer Smaller}`]
  ? PowerOfTwo<Smaller, `${Power}${Power}`>
  : Power;

type WithAndWithout<List, Found extends unknown[] = []> = List extends [
  infer Item extends Cell,
  ...infer Rest,
]
  ? WithAndWithout<Rest, Found | [...Found, ...Item]>
  : Found;

/**
 * Yields every subset of the items, smallest first.
 *
 * @example
 * ```ts
 * import { subsets } from "anyorder";
 *
 * subsets([1, 2]).toArray(); // => [[], [1], [2], [1, 2]]
 * ```
 */
export function subsets<const Items extends readonly unknown[]>(
  items: Items,
): Sequence<SubsetOf<Items>>;
/** Yields every subset of an iterable's items, smallest first. */
export function subsets<Item>(items: Iterable<Item>): Sequence<Item[]>;
export function subsets(items: Iterable<unknown>): Sequence<unknown[]> {
  const list = copyItems(items);
  return new LazySequence(
    1n << BigInt(list.length),
    [subsets, list],
    (first): Cursor<unknown[]> =>
      bySizeCursor(
        (count, size): bigint => (count * BigInt(list.length - size)) / BigInt(size + 1),
        (size, rank): Cursor<unknown[]> => choiceCursor(list, size, 1, rank),
        first,
      ),
  );
}
