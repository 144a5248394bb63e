import type { CountInterleavings } from "../internal/types/count-interleavings.js";
import type { AnyList } from "../internal/types/inline.js";
import type { KnownAs } from "../internal/types/known-as.js";
import type { AnyCell, Cell, Joined } from "../internal/types/shapes.js";
import type { Exceeds, Minus, One, Tally, Zero } from "../internal/types/tally.js";
import { checkWhole, copyItems } from "../internal/values/input.js";
import { checkNoOptions } from "../internal/values/options.js";
import { choiceCursor } from "./cursors/choice-cursor.js";
import { countChoices } from "./cursors/counts.js";
import { LazySequence } from "./lazy-sequence.js";
import type { Sequence } from "./sequence.js";
import type { Enumeration, ExactOrRefused, ExactOrWidened } from "./types/enumeration.js";

/**
 * Every choice of `Size` items from a tuple, each in the given order.
 *
 * @example
 * ```ts
 * import type { Combinations } from "anyorder";
 *
 * type Pair = Combinations<["a", "b", "c"], 2>; // => ["a", "b"] | ["a", "c"] | ["b", "c"]
 * ```
 */
export type Combinations<Items extends readonly unknown[], Size extends number> = [
  "Combinations",
  ExactOrRefused<Combining, Items, Size>,
] extends [unknown, infer Result]
  ? KnownAs<Result, Items[number][]>
  : never;

/**
 * One result of `combinations`: as `Combinations` up to 1,000 results, and wider after that.
 *
 * @example
 * ```ts
 * import type { CombinationOf } from "anyorder";
 *
 * type Pair = CombinationOf<string[], 2>; // => [string, string]
 * ```
 */
export type CombinationOf<Items extends readonly unknown[], Size extends number> = [
  "CombinationOf",
  ExactOrWidened<Combining, Items, Size>,
] extends [unknown, infer Result extends Items[number][]]
  ? Result
  : never;

export interface Combining extends Enumeration {
  count: Exceeds<this["size"], this["length"]> extends true
    ? Zero
    : CountInterleavings<this["size"], Minus<this["length"], this["size"]>>;
  results: Choose<this["cells"], this["size"], Minus<this["length"], this["size"]>>;
  advice: "Use AtMostOnce, which allows any order and length, or loop over combinations().";
}

/** Recurses on the items kept or on those dropped, whichever are fewer: never more than nine. */
type Choose<List, Kept extends Tally, Dropped extends Tally> =
  Exceeds<Kept, Dropped> extends true ? Drop<List, Joined<List>, Dropped> : Keep<List, Kept>;

type Keep<List, Count extends Tally> = Count extends One
  ? AnyCell<List>
  : Count extends `|${infer Fewer}`
    ? KeepEach<List, Fewer>
    : [];

type KeepEach<List, More extends Tally, Found = never> = List extends [
  infer Item extends Cell,
  ...infer Rest,
]
  ? KeepEach<Rest, More, Found | [...Item, ...Keep<Rest, More>]>
  : Found;

/** `Tuple` has the same items as the cells in `List`, so that what is kept need not be joined again. */
type Drop<List, Tuple, Count extends Tally> = Count extends `|${infer Fewer}`
  ? DropEach<List, Tuple, Fewer>
  : Tuple extends unknown[]
    ? Tuple
    : never;

type DropEach<After, Tuple, More extends Tally, Before extends unknown[] = [], Found = never> = [
  After,
  Tuple,
] extends [[infer Item extends Cell, ...infer Rest], [unknown, ...infer Others]]
  ? DropEach<
      Rest,
      Others,
      More,
      [...Before, ...Item],
      Found | [...Before, ...Drop<Rest, Others, More>]
    >
  : Found;

/**
 * Yields every choice of `size` items, each in the given order.
 *
 * If `includes` on a result reports "not assignable to parameter of type 'never'", or `reduce` has no
 * overload, name the type of the items: `combinations<Flag>(flags, 2)`.
 *
 * @example
 * ```ts
 * import { combinations } from "anyorder";
 *
 * combinations([1, 2, 3], 2).toArray(); // => [[1, 2], [1, 3], [2, 3]]
 * ```
 */
export function combinations<const Items extends AnyList, Size extends number>(
  items: Items,
  size: Size,
): Sequence<CombinationOf<Items, Size>>;
/** Yields every choice of `size` items from an iterable. */
export function combinations<Item, Size extends number = number>(
  items: Iterable<Item>,
  size: Size,
): Sequence<CombinationOf<Item[], Size>>;
export function combinations(
  items: Iterable<unknown>,
  size: number,
  ...extra: unknown[]
): Sequence<unknown[]> {
  checkNoOptions(extra[0]);
  const list = copyItems(items);
  checkWhole(size, "size");
  return new LazySequence({
    count: countChoices(list.length, size),
    seek: (rank) => choiceCursor(list, size, 1, rank),
    recipe: () => [combinations, [...list], size],
  });
}
