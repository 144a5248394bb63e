import type { IsEqual, IsNever } from "type-fest";
import type { IsBranded, Unbranded } from "../internal/types/brands.js";
import type { TooLong } from "../internal/types/shapes.js";
import type { Refused } from "../refused.js";
import type { KeyProblem, MembersOf } from "./listable.js";

/**
 * The tuple itself if it has no duplicates, and otherwise an error type that names the duplicate.
 * With `Key`, only that property is compared. Use it for a parameter whose values are not from a
 * known union. They are compared as types, exactly: `"a"` is not a duplicate of `string`.
 *
 * @example
 * ```ts
 * import type { Distinct } from "anyorder";
 *
 * function route<const Stops extends readonly string[]>(...stops: Distinct<Stops>): string {
 *   return stops.join(" to ");
 * }
 *
 * route("Oslo", "Bergen"); // => "Oslo to Bergen"
 * route("Oslo", "Bergen", "Oslo"); // error: Repeated<"Oslo", "at index 2">
 * ```
 */
export type Distinct<
  List extends readonly unknown[],
  Key extends keyof List[number] = never,
> = OrUnknown<TupleProblem<List, Key>> & List & OrUnknown<ArrayProblem<List, Key>>;

type OrUnknown<Problem> = IsNever<Problem> extends true ? unknown : Problem;

type TupleProblem<List extends readonly unknown[], Key> = List extends unknown
  ? number extends List["length"]
    ? never
    : "500" extends keyof List
      ? Refused<TooLong>
      : IsNever<KeyProblem<Key>> extends true
        ? FirstRepeat<ValuesToCompare<Required<Unchecked<List>>, Key>>
        : KeyProblem<Key>
  : never;

/**
 * The elements to compare. An `EachOnce` or an `AtMostOnce` has been checked already, though its elements
 * all have one type. It is an intersection, as a branded tuple is, but adds no key to its array.
 */
type Unchecked<List extends readonly unknown[]> =
  IsBranded<List> extends false
    ? List
    : keyof List extends keyof unknown[] | `${number}`
      ? []
      : Unbranded<List>;

/**
 * Refuses a plain array, whose duplicates cannot be seen. It is checked last, because a typo in an
 * element also leaves `List` as an array, and the typo should be reported.
 */
type ArrayProblem<List extends readonly unknown[], Key> = number extends List["length"]
  ? IsNever<Key> extends true
    ? NotATuple
    : MustBeTuple
  : never;

type NotATuple = Refused<"Only a tuple of fixed length can be checked for repeats.">;

/**
 * Refuses a plain array of objects. If the objects hold callbacks, the compiler first tries the call
 * with `List` as its bare constraint. That try must pass, and it alone infers no `Elements`. They are read
 * through `forEach`, as for `MustInclude`.
 */
interface MustBeTuple {
  readonly forEach: (
    this: never,
    visit: <Elements>(
      element: Elements,
      index: IsEqual<Elements, unknown> extends true ? number : NotATuple,
    ) => void,
  ) => void;
}

type ValuesToCompare<List, Key> =
  IsNever<Key> extends true ? List : { [Index in keyof List]: MembersOf<List[Index], Key> };

type FirstRepeat<List, Passed extends unknown[] = []> = List extends readonly [
  infer Item,
  ...infer Rest,
]
  ? true extends Holds<Passed, Item>
    ? Repeated<Item, `at index ${Passed["length"]}`>
    : FirstRepeat<Rest, [...Passed, Item]>
  : never;

/**
 * Whether a list has this very item. Comparing one by one is costly, so it first checks that the list
 * could hold it.
 */
type Holds<List extends unknown[], Item> = [Item] extends [List[number]]
  ? { [Index in keyof List]: IsEqual<List[Index], Item> }[number]
  : false;

/** The error for a duplicate. A message cannot spell every type, so the repeated item is a type argument. */
interface Repeated<_Item, Where extends string>
  extends Refused<`An element is repeated ${Where}.`> {}
