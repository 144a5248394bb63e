import type { IsEqual, IsNever } from "type-fest";
import type { Refused } from "../internal/types/refused.js";
import type { TooLong } from "../internal/types/shapes.js";

/**
 * The tuple itself when no element repeats, and otherwise an error type that names the repeat.
 * Elements are compared as types, exactly: `"a"` is not a repeat of `string`.
 *
 * @example
 * ```ts
 * import type { Distinct } from "anyorder";
 *
 * function route<const Stops extends readonly string[]>(stops: Distinct<Stops>) {}
 *
 * route(["Oslo", "Bergen"]);
 * route(["Oslo", "Bergen", "Oslo"]); // error: Repeated<"Oslo", "at index 2">
 * ```
 */
export type Distinct<List extends readonly unknown[]> =
  IsNever<Problem<List>> extends true ? List : Problem<List>;

type Problem<List extends readonly unknown[]> = List extends unknown
  ? number extends List["length"]
    ? Refused<"Only a tuple of fixed length can be checked for repeats.">
    : "500" extends keyof List
      ? Refused<TooLong>
      : FirstRepeat<Required<List>>
  : never;

type FirstRepeat<List, Passed extends unknown[] = []> = List extends readonly [
  infer Item,
  ...infer Rest,
]
  ? true extends Holds<Passed, Item>
    ? Repeated<Item, `at index ${Passed["length"]}`>
    : FirstRepeat<Rest, [...Passed, Item]>
  : never;

/** Comparing one by one is costly, so it is done only for an item that the list could hold. */
type Holds<List extends unknown[], Item> = [Item] extends [List[number]]
  ? { [Index in keyof List]: IsEqual<List[Index], Item> }[number]
  : false;

/** A sentence cannot spell every type, so the repeat stands in the error type's arguments. */
interface Repeated<_Item, Where extends string>
  extends Refused<`An element is repeated ${Where}.`> {}
