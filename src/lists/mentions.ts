import type { IsNever } from "type-fest";
import type { Intersect } from "../internal/types/members.js";
import type { Refused } from "../refused.js";
import type { ListProblem, MembersOf, ValuesAt } from "./listable.js";

/**
 * A type cannot see the value that is assigned to it, but `forEach` mentions the union of an array's
 * elements. To compare it with a generic callback, the compiler infers that union as `Elements`, and
 * must then pass a `number` as `index`. So the type of `index` is a verdict on the elements. This holds
 * without `strictFunctionTypes`, and ts-reset, which redeclares `indexOf` and `includes`, leaves it
 * alone. `this: never` keeps real calls of `forEach` away from these signatures.
 *
 * There is one demand for each member, so that the compiler's first complaint names a missing one.
 */

interface MustInclude<Member, Among> {
  readonly forEach: Including<Member, Among>;
}

interface MustIncludeKey<Member, Key, Among> {
  readonly forEach: IncludingKey<Member, Key, Among>;
}

/**
 * The signature that demands one member. It has a name so that an error prints the name, and not the whole
 * signature.
 */

type Including<Member, Among> = (
  this: never,
  visit: <Elements>(
    element: Elements,
    index: NoInfer<
      Member extends Elements ? number : IndexUnlessMissing<Absent<Among, Elements>, Member>
    >,
  ) => void,
) => void;

type IncludingKey<Member, Key, Among> = (
  this: never,
  visit: <Elements>(
    element: Elements,
    index: NoInfer<
      Member extends ValuesAt<Elements, Key>
        ? number
        : IndexUnlessMissing<Absent<Among, ValuesAt<Elements, Key>>, Member>
    >,
  ) => void,
) => void;

/**
 * The members that are missing from `Elements`. An object is narrower than its member, as `{ on: true }`
 * is than `{ on: boolean }`, so the first test does not find it. The second does, at one step for each
 * element.
 */
export type Absent<Members, Elements> = Members extends Elements
  ? never
  : Members extends object
    ? [Extract<Elements, Members>] extends [never]
      ? Members
      : never
    : Members;

type IndexUnlessMissing<Members, Member> = Member extends Members ? Missing<Members> : number;

/** The last line of the error, which names all that are missing. */
interface Missing<_Members> extends Refused<"These members are missing."> {}

type Demands<Member, Among> = Member extends unknown ? MustInclude<Member, Among> : never;

type KeyDemands<Member, Key, Among> = Member extends unknown
  ? MustIncludeKey<Member, Key, Among>
  : never;

/** A list in which every member appears. */
export type Mentions<Union, Key, Members = MembersOf<Union, Key>> =
  IsNever<ListProblem<Members, Key>> extends true
    ? Intersect<
        IsNever<Key> extends true ? Demands<Union, Union> : KeyDemands<Members, Key, Members>
      >
    : ListProblem<Members, Key>;
