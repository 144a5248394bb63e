import type { AnyList } from "../internal/types/inline.js";
import type { KnownAs } from "../internal/types/known-as.js";
import type { Cell } from "../internal/types/shapes.js";
import type { Ceiling, Exceeds, One, Tally, Times, Zero } from "../internal/types/tally.js";
import { copyItems } from "../internal/values/input.js";
import { type BySize, countBySize, readSizeRange, seekBySize } from "./cursors/by-size.js";
import { countOrders } from "./cursors/counts.js";
import { permutationAt, permutationCursor } from "./cursors/permutation-cursor.js";
import { LazySequence } from "./lazy-sequence.js";
import type { Permuting } from "./permutations.js";
import type { Sequence } from "./sequence.js";
import type { Enumeration } from "./types/enumeration.js";
import type {
  AllSizes,
  InRangeOrRefused,
  InRangeOrWidened,
  OnlyBounds,
  SizeRange,
} from "./types/size-range.js";

/**
 * Every subset of a tuple's items in every order, the empty one too. Takes 7 items.
 * `Sizes` keeps only some lengths, and the limit then counts only those.
 * To check the arguments of a function, use `anyOrder`, which has no such limit.
 *
 * @example
 * ```ts
 * import type { Arrangements } from "anyorder";
 *
 * type Args = Arrangements<[1, 2]>; // => [] | [1] | [2] | [1, 2] | [2, 1]
 * type Some = Arrangements<[1, 2], { min: 2 }>; // => [1, 2] | [2, 1]
 * ```
 */
export type Arrangements<Items extends readonly unknown[], Sizes extends SizeRange = AllSizes> =
  InRangeOrRefused<Arranging, Permuting, Items, Sizes> extends infer Result
    ? KnownAs<Result, Items[number][]>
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
export type ArrangementOf<Items extends readonly unknown[], Sizes extends SizeRange = AllSizes> =
  InRangeOrWidened<Arranging, Permuting, Items, Sizes> extends infer Result extends Items[number][]
    ? Result
    : never;

interface Arranging extends Enumeration {
  count: CountArrangements<this["length"]>;
  results: Arrange<this["cells"]>;
  advice: "Use AtMostOnce for a list, anyOrder for arguments, or CheckedWords for a string.";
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
 * If `includes` on a result reports "not assignable to parameter of type 'never'", or `reduce` has no
 * overload, name the type of the items: `arrangements<Flag>(flags)`.
 *
 * @example
 * ```ts
 * import { arrangements } from "anyorder";
 *
 * arrangements([1, 2]).toArray(); // => [[], [1], [2], [1, 2], [2, 1]]
 * arrangements([1, 2], { min: 1 }).count; // => 4n
 * ```
 */
export function arrangements<const Items extends AnyList>(
  items: Items,
): Sequence<ArrangementOf<Items>>;
/**
 * Yields the arrangements that have from `min` to `max` items.
 *
 * @param sizes - Keeps only the results that have at least `min` and at most `max` items.
 */
export function arrangements<const Items extends AnyList, const Sizes extends SizeRange>(
  items: Items,
  sizes: Sizes & OnlyBounds<Sizes>,
): Sequence<ArrangementOf<Items, Sizes>>;
/** Yields the arrangements of an iterable's items that have from `min` to `max` of them. */
export function arrangements<Item>(
  items: Iterable<Item>,
  sizes: SizeRange | undefined,
): Sequence<Item[]>;
/** Yields every subset of an iterable's items in every order, shortest first. */
export function arrangements<Item>(items: Iterable<Item>): Sequence<Item[]>;
export function arrangements(items: Iterable<unknown>, ...extra: unknown[]): Sequence<unknown[]> {
  const list = copyItems(items);
  const { min, max } = readSizeRange(extra, list.length);
  const bySize: BySize<unknown[]> = {
    min,
    max,
    firstCount: countOrders(list.length, min),
    nextCount: (count, size) => count * BigInt(list.length - size),
    seek: (size, rank) => permutationCursor(list, size, rank),
  };
  const seekOne = seekBySize({
    ...bySize,
    seek: (size, rank) => () => permutationAt(list, size, rank),
  });
  return new LazySequence({
    count: countBySize(bySize),
    seek: seekBySize(bySize),
    resultAt: (rank) => seekOne(rank)(),
    recipe: () => [arrangements, [...list], min, max],
  });
}
