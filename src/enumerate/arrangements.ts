import type { Cell } from "../internal/types/shapes.js";
import type { Ceiling, Exceeds, One, Tally, Times, Zero } from "../internal/types/tally.js";
import { copyItems } from "../internal/values/input.js";
import { bySizeCursor } from "./cursors/by-size.js";
import { permutationCursor } from "./cursors/permutation-cursor.js";
import type { Enumeration, ExactOrRefused, ExactOrWidened } from "./rules/enumeration.js";
import { type Cursor, LazySequence, type Sequence } from "./sequence.js";

/**
 * Every subset of a tuple's items in every order, the empty one too. Takes 7 items.
 * To check the arguments of a function, use `anyOrder`, which has no such limit.
 *
 * @example
 * ```ts
 * import type { Arrangements } from "anyorder";
 *
 * type Args = Arrangements<[1, 2]>; // => [] | [1] | [2] | [1, 2] | [2, 1]
 * ```
 */
export type Arrangements<Items extends readonly unknown[]> = [Items] extends [unknown]
  ? ExactOrRefused<Arranging, Items, "every">
  : never;

/**
 * One result of `arrangements`: as `Arrangements` up to 1,000 results, and an array after that.
 *
 * @example
 * ```ts
 * import type { ArrangementOf } from "anyorder";
 *
 * type Args = ArrangementOf<[1, 2, 3, 4, 5, 6]>; // => (1 | 2 | 3 | 4 | 5 | 6)[]
 * ```
 */
export type ArrangementOf<Items extends readonly unknown[]> =
  ExactOrWidened<Arranging, Items, "every"> extends infer Result extends Items[number][]
    ? Result
    : never;

interface Arranging extends Enumeration {
  count: CountArrangements<this["length"]>;
  results: Arrange<this["cells"]>;
  cure: "Use AtMostOnce for a list, anyOrder for arguments, or CheckedWords for a string.";
}

/** An arrangement of `n` items is empty, or one of them and then an arrangement of the others. */
type CountArrangements<Left extends Tally, Seen extends Tally = Zero, Count extends Tally = One> = [
  Exceeds<Count, Ceiling>,
  Left,
] extends [false, `|${infer Fewer}`]
  ? CountArrangements<Fewer, `${Seen}|`, `${Times<Count, `${Seen}|`>}|`>
  : Count;

/** Puts each item first in turn, before every arrangement of the others. */
type Arrange<After, Before extends unknown[] = [], Found extends unknown[] = []> = After extends [
  infer Item extends Cell,
  ...infer Rest,
]
  ? Arrange<Rest, [...Before, Item], Found | [...Item, ...Arrange<[...Before, ...Rest]>]>
  : Found;

/**
 * Yields every subset of the items in every order, shortest first.
 *
 * @example
 * ```ts
 * import { arrangements } from "anyorder";
 *
 * arrangements([1, 2]).toArray(); // => [[], [1], [2], [1, 2], [2, 1]]
 * ```
 */
export function arrangements<const Items extends readonly unknown[]>(
  items: Items,
): Sequence<ArrangementOf<Items>>;
/** Yields every subset of an iterable's items in every order, shortest first. */
export function arrangements<Item>(items: Iterable<Item>): Sequence<Item[]>;
export function arrangements(items: Iterable<unknown>): Sequence<unknown[]> {
  const list = copyItems(items);
  const total = list.reduce<bigint>(
    (count, _, index): bigint => count * BigInt(index + 1) + 1n,
    1n,
  );
  return new LazySequence(
    total,
    [arrangements, list],
    (first): Cursor<unknown[]> =>
      bySizeCursor(
        (count, size): bigint => count * BigInt(list.length - size),
        (size, rank): Cursor<unknown[]> => permutationCursor(list, size, rank),
        first,
      ),
  );
}
