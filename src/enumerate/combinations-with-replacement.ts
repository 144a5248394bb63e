import type { CountInterleavings } from "../internal/types/count-interleavings.js";
import type { AnyList } from "../internal/types/inline.js";
import type { KnownAs } from "../internal/types/known-as.js";
import type { AnyCell, Cell } from "../internal/types/shapes.js";
import type { Exceeds, One, Repeat, Tally, Zero } from "../internal/types/tally.js";
import { checkLength, checkWhole, copyItems } from "../internal/values/input.js";
import { checkNoOptions } from "../internal/values/options.js";
import { choiceCursor } from "./cursors/choice-cursor.js";
import { countChoices } from "./cursors/counts.js";
import { LazySequence } from "./lazy-sequence.js";
import type { Sequence } from "./sequence.js";
import type { Enumeration, ExactOrRefused, ExactOrWidened } from "./types/enumeration.js";

/**
 * Every choice of `Size` items from a tuple, in the given order, where an item may repeat.
 *
 * @example
 * ```ts
 * import type { CombinationsWithReplacement } from "anyorder";
 *
 * type Roll = CombinationsWithReplacement<[1, 2], 2>; // => [1, 1] | [1, 2] | [2, 2]
 * ```
 */
export type CombinationsWithReplacement<Items extends readonly unknown[], Size extends number> = [
  "CombinationsWithReplacement",
  ExactOrRefused<Replacing, Items, Size>,
] extends [unknown, infer Result]
  ? KnownAs<Result, Items[number][]>
  : never;

/**
 * One result of `combinationsWithReplacement`: as `CombinationsWithReplacement` up to 1,000
 * results, and wider after that.
 *
 * @example
 * ```ts
 * import type { CombinationWithReplacementOf } from "anyorder";
 *
 * type Roll = CombinationWithReplacementOf<[1], 3>; // => [1, 1, 1]
 * ```
 */
export type CombinationWithReplacementOf<Items extends readonly unknown[], Size extends number> = [
  "CombinationWithReplacementOf",
  ExactOrWidened<Replacing, Items, Size>,
] extends [unknown, infer Result extends Items[number][]]
  ? Result
  : never;

interface Replacing extends Enumeration {
  count: CountMultisets<this["length"], this["size"]>;
  /** Recurses on the places or on the items, whichever are fewer: never more than ten. */
  results: Exceeds<this["size"], this["length"]> extends true
    ? ByItem<this["cells"], this["size"]>
    : ByPlace<this["cells"], this["size"]>;
  advice: "Use a tuple of the items' union, or loop over combinationsWithReplacement().";
}

type CountMultisets<Length extends Tally, Size extends Tally> = Length extends `|${infer Gaps}`
  ? CountInterleavings<Gaps, Size>
  : Size extends Zero
    ? One
    : Zero;

/**
 * Fills the places one at a time. The test for a single cell also ends the recursion in generic code,
 * where the compiler tries this type on one cell.
 */
type ByPlace<List, Size extends Tally> = List extends [infer Only extends Cell]
  ? Repeat<Only, Size>
  : Size extends One
    ? AnyCell<List>
    : Size extends `|${infer Smaller}`
      ? EachFirstWithRepeats<List, Smaller>
      : [];

type EachFirstWithRepeats<List, More extends Tally, Found = never> = List extends [
  infer Item extends Cell,
  ...infer Rest,
]
  ? EachFirstWithRepeats<Rest, More, Found | [...Item, ...ByPlace<List, More>]>
  : Found;

type ByItem<List, Size extends Tally> = List extends [infer Item extends Cell, ...infer Rest]
  ? Rest extends []
    ? [...Repeat<Item, Size>]
    : EachRun<Item, Rest, Size>
  : never;

/** Begins with each number of `Item` in turn, and fills the places left from `Rest`. */
type EachRun<
  Item extends Cell,
  Rest,
  Left extends Tally,
  Run extends unknown[] = [],
  Found = never,
> = Left extends `|${infer Fewer}`
  ? EachRun<Item, Rest, Fewer, [...Run, ...Item], Found | [...Run, ...ByItem<Rest, Left>]>
  : Found | Run;

/**
 * Yields every choice of `size` items, in the given order, where an item may repeat.
 *
 * If `includes` on a result reports "not assignable to parameter of type 'never'", or `reduce` has no
 * overload, name the type of the items: `combinationsWithReplacement<Flag>(flags, 2)`.
 *
 * @example
 * ```ts
 * import { combinationsWithReplacement } from "anyorder";
 *
 * combinationsWithReplacement([1, 2], 2).toArray(); // => [[1, 1], [1, 2], [2, 2]]
 * ```
 */
export function combinationsWithReplacement<const Items extends AnyList, Size extends number>(
  items: Items,
  size: Size,
): Sequence<CombinationWithReplacementOf<Items, Size>>;
/** Yields every choice of `size` items from an iterable, where an item may repeat. */
export function combinationsWithReplacement<Item, Size extends number = number>(
  items: Iterable<Item>,
  size: Size,
): Sequence<CombinationWithReplacementOf<Item[], Size>>;
export function combinationsWithReplacement(
  items: Iterable<unknown>,
  size: number,
  ...extra: unknown[]
): Sequence<unknown[]> {
  checkNoOptions(extra[0]);
  const list = copyItems(items);
  checkWhole(size, "size");
  checkLength(size, "items");
  return new LazySequence({
    count: size ? countChoices(list.length + size - 1, size) : 1n,
    seek: (rank) => choiceCursor(list, size, 0, rank),
    recipe: () => [combinationsWithReplacement, [...list], size],
  });
}
