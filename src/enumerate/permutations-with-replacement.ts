import type { AnyList } from "../internal/types/inline.js";
import type { KnownAs } from "../internal/types/known-as.js";
import type { AnyCell, Cell } from "../internal/types/shapes.js";
import type {
  Ceiling,
  Exceeds,
  One,
  Repeat,
  Tally,
  Times,
  ToTally,
  Zero,
} from "../internal/types/tally.js";
import { checkLength, checkWhole, copyItems } from "../internal/values/input.js";
import { checkNoOptions } from "../internal/values/options.js";
import { productCursor } from "./cursors/product-cursor.js";
import { LazySequence } from "./lazy-sequence.js";
import type { Sequence } from "./sequence.js";
import type { Enumeration, ExactOrRefused, ExactOrWidened } from "./types/enumeration.js";

/**
 * Permutations with repetition: every sequence of `Size` items from a tuple, where an item may repeat.
 * It is the product of `Size` copies of the tuple.
 *
 * @example
 * ```ts
 * import type { PermutationsWithReplacement } from "anyorder";
 *
 * type Bits = PermutationsWithReplacement<[0, 1], 2>; // => [0, 0] | [0, 1] | [1, 0] | [1, 1]
 * ```
 */
export type PermutationsWithReplacement<Items extends readonly unknown[], Size extends number> = [
  "PermutationsWithReplacement",
  ExactOrRefused<Repeating, Items, Size>,
] extends [unknown, infer Result]
  ? KnownAs<Result, Items[number][]>
  : never;

/**
 * One result of `permutationsWithReplacement`: as `PermutationsWithReplacement` up to 1,000 results,
 * and wider after that.
 *
 * @example
 * ```ts
 * import type { PermutationWithReplacementOf } from "anyorder";
 *
 * type Toss = PermutationWithReplacementOf<["H", "T"], 1>; // => ["H"] | ["T"]
 * ```
 */
export type PermutationWithReplacementOf<Items extends readonly unknown[], Size extends number> = [
  "PermutationWithReplacementOf",
  ExactOrWidened<Repeating, Items, Size>,
] extends [unknown, infer Result extends Items[number][]]
  ? Result
  : never;

interface Repeating extends Enumeration {
  count: Power<this["length"], this["size"]>;
  results: Sequences<this["cells"], this["size"]>;
  advice: "Use a tuple of the items' union, or loop over permutationsWithReplacement().";
}

/** `Base` to the power `Exponent`. Zero and one are their own powers, so they end the loop at once. */
type Power<Base extends Tally, Exponent extends Tally, Total extends Tally = One> = [
  Exceeds<Total, Ceiling>,
  Exponent,
] extends [false, `|${infer Smaller}`]
  ? Base extends Zero | One
    ? Base
    : Power<Base, Smaller, Times<Total, Base>>
  : Total;

/**
 * Spreading a union of cells gives a row for each. Past 15 places, only one item is within the budget.
 * That test also ends the recursion for generic code, which the compiler tries on any size.
 */
type Sequences<Cells, Size extends Tally> =
  Exceeds<Size, ToTally<15>> extends true
    ? Cells extends [infer Only extends Cell]
      ? Repeat<Only, Size>
      : never
    : Size extends `|${infer Smaller}`
      ? [...AnyCell<Cells>, ...Sequences<Cells, Smaller>]
      : [];

/**
 * Yields every sequence of `size` items, where an item may repeat. The last position changes fastest.
 * This is Python's `product(items, repeat=size)`.
 *
 * If `includes` on a result reports "not assignable to parameter of type 'never'", or `reduce` has no
 * overload, name the type of the items: `permutationsWithReplacement<Flag>(flags, 2)`.
 *
 * @example
 * ```ts
 * import { permutationsWithReplacement } from "anyorder";
 *
 * permutationsWithReplacement([0, 1], 2).toArray(); // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 * ```
 */
export function permutationsWithReplacement<const Items extends AnyList, Size extends number>(
  items: Items,
  size: Size,
): Sequence<PermutationWithReplacementOf<Items, Size>>;
/** Yields every sequence of `size` items from an iterable, where an item may repeat. */
export function permutationsWithReplacement<Item, Size extends number = number>(
  items: Iterable<Item>,
  size: Size,
): Sequence<PermutationWithReplacementOf<Item[], Size>>;
export function permutationsWithReplacement(
  items: Iterable<unknown>,
  size: number,
  ...extra: unknown[]
): Sequence<unknown> {
  checkNoOptions(extra[0]);
  const list = copyItems(items);
  checkWhole(size, "size");
  checkLength(size, "items");
  return new LazySequence({
    count: BigInt(list.length) ** BigInt(size),
    seek: (rank) => productCursor(Array(size).fill(list), (row) => row.slice(), rank),
    recipe: () => [permutationsWithReplacement, [...list], size],
  });
}
