import type { AnyList } from "../internal/types/inline.js";
import { copyItems } from "../internal/values/input.js";
import { checkNoOptions } from "../internal/values/options.js";
import { multisetOrders } from "./cursors/multiset-cursor.js";
import { LazySequence } from "./lazy-sequence.js";
import type { PermutationOf } from "./permutations.js";
import type { Sequence } from "./sequence.js";

/**
 * Yields every order of the items, where equal items (SameValueZero) are not told apart.
 * These are the results of `permutations`, in its order, without duplicates.
 *
 * If `includes` on a result reports "not assignable to parameter of type 'never'", or `reduce` has no
 * overload, name the type of the items: `distinctPermutations<Flag>(flags)`.
 *
 * @example
 * ```ts
 * import { distinctPermutations } from "anyorder";
 *
 * distinctPermutations([1, 1, 2]).toArray(); // => [[1, 1, 2], [1, 2, 1], [2, 1, 1]]
 * ```
 */
export function distinctPermutations<const Items extends AnyList>(
  items: Items,
): Sequence<PermutationOf<Items>>;
/** Yields every order of an iterable's items, where equal items are not told apart. */
export function distinctPermutations<Item>(items: Iterable<Item>): Sequence<Item[]>;
export function distinctPermutations(
  items: Iterable<unknown>,
  ...extra: unknown[]
): Sequence<unknown[]> {
  checkNoOptions(extra[0]);
  const list = copyItems(items);
  return new LazySequence({
    ...multisetOrders(list),
    recipe: () => [distinctPermutations, [...list]],
  });
}
