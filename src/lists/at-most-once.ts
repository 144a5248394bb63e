import type { IsNever, TupleOf } from "type-fest";
import type { CountMembers } from "../internal/types/count-members.js";
import type { Refused } from "../refused.js";
import type { ListProblem, MembersOf } from "./listable.js";
import type { Absent } from "./mentions.js";

/**
 * A list of any members of a union, or none, in any order and with no member twice. With `Key`, a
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
  Key,
  MembersOf<Union, Key>
> &
  ReadAsTuple<Union> &
  readonly Union[];

/** This makes the compiler read an array literal as a tuple, which has a known length. */
interface ReadAsTuple<Union> {
  readonly 0?: Union;
}

type Cure = "Use a union of literals, or Distinct.";

/** One member for each length. The compiler picks the one that has the list's `length`. */
type NoRepeats<Key, Members> =
  IsNever<ListProblem<Members, Key, Cure>> extends true
    ? EachLength<Partial<TupleOf<CountMembers<Members>>>["length"], Key, Extract<Members, object>>
    : ListProblem<Members, Key, Cure>;

type EachLength<Length, Key, Objects> = Length extends number
  ? MustNotRepeat<Length, Key, Objects>
  : never;

/** A list has no repeat if its elements are as many members as it is long. See `mentions.ts`. */
interface MustNotRepeat<Length, Key, Objects> {
  readonly length: Length;
  readonly forEach: (
    this: never,
    visit: <Elements>(
      element: Elements,
      index: Length extends 0 | 1 | CountPresent<MembersOf<Elements, Key>, Objects>
        ? number
        : Refused<"A member is repeated, or may be: each element's type must be just one member.">,
    ) => void,
  ) => void;
}

/** Different objects can be of one member, so it is the members that are counted. */
type CountPresent<Values, Objects> = CountMembers<
  Exclude<Values, object> | Present<Objects, Values>
>;

type Present<Member, Values> = Member extends unknown
  ? IsNever<Absent<Member, Values>> extends true
    ? Member
    : never
  : never;
