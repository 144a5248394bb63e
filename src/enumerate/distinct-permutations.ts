import { copyItems } from "../internal/values/input.js";
import { multisetOrders } from "./cursors/multiset-cursor.js";
import type { PermutationOf } from "./permutations.js";
import { LazySequence, type Sequence } from "./sequence.js";

/**
 * Yields every order of the items, where equal items (SameValueZero) are not told apart.
 * These are the results of `permutations`, in its order, without the repeats.
 *
 * @example
 * ```ts
 * import { distinctPermutations } from "anyorder";
 *
 * distinctPermutations([1, 1, 2]).toArray(); // => [[1, 1, 2], [1, 2, 1], [2, 1, 1]]
 * ```
 */
export function distinctPermutations<const Items extends readonly unknown[]>(
  items: Items,
): Sequence<PermutationOf<Items>>;
/** Yields every order of an iterable's items, where equal items are not told apart. */
export function distinctPermutations<Item>(items: Iterable<Item>): Sequence<Item[]>;
export function distinctPermutations(items: Iterable<unknown>): Sequence<unknown[]> {
  const list = copyItems(items);
  const [count, seek] = multisetOrders(list);
  return new LazySequence(count, [distinctPermutations, list], seek);
}
