import type { IsNever, TupleOf } from "type-fest";
import type { CountMembers } from "../internal/types/count-members.js";
import type { Refused } from "../refused.js";
import { type Checked, checkList } from "./check-list.js";
import type { ListProblem, MembersOf } from "./listable.js";
import type { Absent } from "./mentions.js";

/**
 * A list of any members of a union, or none, in any order and with no duplicates. With `Key`, a
 * list of objects in which no value of that property appears twice. It takes 1,000 members.
 *
 * @example
 * ```ts
 * import type { AtMostOnce } from "anyorder";
 *
 * type Role = "admin" | "editor" | "reader";
 *
 * const roles = ["reader", "admin"] as const satisfies AtMostOnce<Role>;
 * const twice = ["admin", "admin"] as const satisfies AtMostOnce<Role>; // error: MustNotRepeat
 * ```
 */
export type AtMostOnce<Union, Key extends keyof Union = never> = NoRepeats<
  Union,
  Key,
  MembersOf<Union, Key>
> &
  readonly Union[];

type EndlessAdvice = "Use a union of literals, or Distinct.";

/** A union with one list type for each length. The compiler picks the one that has the value's `length`. */
type NoRepeats<Union, Key, Members> =
  IsNever<ListProblem<Members, Key, EndlessAdvice>> extends true
    ? ListOfEachLength<Partial<TupleOf<CountMembers<Members>>>["length"], Union, Key>
    : ListProblem<Members, Key, EndlessAdvice>;

type ListOfEachLength<Length, Union, Key> = Length extends number
  ? IsNever<Key> extends true
    ? MustNotRepeat<Union, Length>
    : MustNotRepeatKey<Union, Key, Length>
  : never;

/**
 * A list of one length. The key `0` makes the compiler read an array literal as a tuple, whose length it
 * knows.
 */
interface OfLength<Union, Length> {
  readonly 0?: Union;
  readonly length: Length;
}

interface MustNotRepeat<Union, Length> extends OfLength<Union, Length> {
  readonly forEach: AllDifferent<Length, never, Extract<Union, object>>;
}

interface MustNotRepeatKey<Union, Key, Length> extends OfLength<Union, Length> {
  readonly forEach: AllDifferent<Length, Key, Extract<MembersOf<Union, Key>, object>>;
}

/**
 * Demands that a list has no repeat: its elements must be as many members as the list is long.
 * The elements are read through `forEach`, as for `MustInclude`.
 */
type AllDifferent<Length, Key, Objects> = (
  this: never,
  visit: <Elements>(
    element: Elements,
    index: Length extends 0 | 1 | CountPresent<MembersOf<Elements, Key>, Objects>
      ? number
      : Refused<"A member is repeated, or may be: each element's type must be just one member.">,
  ) => void,
) => void;

/** How many members some objects stand for. Two different objects can stand for the same member. */
type CountPresent<Values, Objects> = CountMembers<
  Exclude<Values, object> | MembersPresent<Objects, Values>
>;

type MembersPresent<Member, Values> = Member extends unknown
  ? IsNever<Absent<Member, Values>> extends true
    ? Member
    : never
  : never;

/**
 * Checks at run time that a stored or computed list holds only members, and none twice. It returns
 * the same list as an `AtMostOnce`, or throws a `TypeError` that names the fault.
 *
 * @param members - Every value that may occur.
 * @example
 * ```ts
 * import { atMostOnce } from "anyorder";
 *
 * const roles = ["admin", "editor", "reader"] as const;
 *
 * atMostOnce("reader,admin".split(","), roles); // => ["reader", "admin"]
 * atMostOnce(["admin", "admin"], roles); // throws: "admin" is repeated at index 1
 * ```
 */
export function atMostOnce<const Member>(
  list: unknown,
  members: Iterable<Member> & object,
): AtMostOnce<Member>;
/**
 * Checks a list of objects, in which the members are the values of the property `key`.
 *
 * @param key - For a list of objects, the property that holds the member.
 */
export function atMostOnce<const Member, Key extends PropertyKey, List = unknown>(
  list: List,
  members: Iterable<Member> & object,
  key: Key,
): AtMostOnce<Checked<List, Key, Member>, Key>;
export function atMostOnce(list: unknown, members: Iterable<unknown>, key?: PropertyKey): unknown {
  return checkList(list, members, key, { noRepeats: true, everyMember: false });
}
