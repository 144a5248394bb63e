import type { AnyList } from "../internal/types/inline.js";
import type { KnownAs } from "../internal/types/known-as.js";
import { copyLists } from "../internal/values/input.js";
import { checkNoOptions, checkOneArray } from "../internal/values/options.js";
import { interleavingOrders } from "./cursors/interleaving-cursor.js";
import { LazySequence } from "./lazy-sequence.js";
import type { Sequence } from "./sequence.js";
import type { ListOfLists, MergesOrRefused, MergesOrWidened } from "./types/merges.js";

/**
 * The shuffle product: every merge of some tuples that keeps each one's own order. As a rest parameter,
 * it lets an option float among positional arguments. Labels are kept.
 *
 * **If one list is a plain array, so is the result.** `Interleavings<[[path: string], Handler[]]>` takes
 * no path, or three. For that signature, write `Skippable<[path?: string, ...handlers: Handler[]]>`.
 *
 * @example
 * ```ts
 * import type { Interleavings } from "anyorder";
 *
 * type Schedule = Interleavings<[[1, 2], ["a"]]>; // => [1, 2, "a"] | [1, "a", 2] | ["a", 1, 2]
 * ```
 */
export type Interleavings<Lists extends ListOfLists> = [
  "Interleavings",
  MergesOrRefused<Lists>,
] extends [unknown, infer Result]
  ? KnownAs<Result, Lists[number][number][]>
  : never;

/**
 * One result of `interleavings`: as `Interleavings` up to 1,000 results, and wider after that.
 *
 * @example
 * ```ts
 * import type { InterleavingOf } from "anyorder";
 *
 * type Schedule = InterleavingOf<[[1], [2]]>; // => [1, 2] | [2, 1]
 * ```
 */
export type InterleavingOf<Lists extends ListOfLists> = [
  "InterleavingOf",
  MergesOrWidened<Lists>,
] extends [unknown, infer Result extends Lists[number][number][]]
  ? Result
  : never;

/**
 * Yields every merge of the lists that keeps each list's own order, such as every schedule of several
 * sequences of events. An earlier list goes first.
 *
 * If `includes` on a result reports "not assignable to parameter of type 'never'", or `reduce` has no
 * overload, name the type of the items: `interleavings<Step>(lists)`.
 *
 * @example
 * ```ts
 * import { interleavings } from "anyorder";
 *
 * interleavings([[1, 2], ["a"]]).toArray(); // => [[1, 2, "a"], [1, "a", 2], ["a", 1, 2]]
 * ```
 */
export function interleavings<const Lists extends readonly AnyList[]>(
  lists: Lists,
): Sequence<InterleavingOf<Lists>>;
/** Yields every merge of any iterables that keeps each one's own order. */
export function interleavings<Item>(
  lists: readonly Iterable<Item>[] | Iterable<Iterable<Item>>,
): Sequence<Item[]>;
export function interleavings(
  lists: Iterable<Iterable<unknown>>,
  ...extra: unknown[]
): Sequence<unknown[]> {
  checkNoOptions(extra[0]);
  checkOneArray(extra, "lists", "interleavings");
  const copies = copyLists(lists);
  return new LazySequence({
    ...interleavingOrders(copies),
    recipe: () => [interleavings, copies.map((list) => [...list])],
  });
}
