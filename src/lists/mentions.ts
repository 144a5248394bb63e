import type { IsAny, IsNever } from "type-fest";
import type { CountMembers, Uncounted } from "../internal/types/count-members.js";
import type { Intersect, IsEndlessKey } from "../internal/types/members.js";
import type { Refused } from "../internal/types/refused.js";

// A type cannot see the value that is assigned to it, but an array's methods mention the union of
// its elements. So a demand on a method is a demand on the elements. There is one demand for each
// member, which makes the compiler's first complaint name the member that is missing.

/** Declared as a property, `indexOf` is compared contravariantly: the elements must cover `Member`. */
interface MustInclude<Member> {
  readonly indexOf: (member: Member) => number;
}

/**
 * An object is narrower than its member, as `{ on: true }` is than `{ on: boolean }`, so it does not
 * cover it. Here the compiler infers `Elements` to compare the callbacks, and one must fit `Member`.
 * `this: never` keeps real calls of `forEach` away from this signature.
 */
interface MustIncludeObject<Member> {
  readonly forEach: (
    this: never,
    visit: <Elements>(element: Elements, index: IndexIfFound<Elements, Member>) => void,
  ) => void;
}

/** The first test settles most members in one step. The second takes a step for each element. */
type IndexIfFound<Elements, Member> = [Member] extends [Elements]
  ? number
  : [Extract<Elements, Member>] extends [never]
    ? Refused<"No element fits this member.">
    : number;

type Demands<Union> = Union extends object ? MustIncludeObject<Union> : MustInclude<Union>;

/** The kind of each member that stands for endless values. */
type Endless<Union> = Union extends PropertyKey
  ? IsEndlessKey<Union> extends true
    ? KeyKind<Union>
    : never
  : bigint extends Union
    ? "bigint"
    : never;

type KeyKind<Key> = Key extends number ? "number" : Key extends symbol ? "symbol" : "string";

type Unlistable<Union> = unknown extends Union
  ? IsAny<Union> extends true
    ? "any"
    : "unknown"
  : Endless<Union>;

/** Why a union's members cannot be listed, or `never` if they can. */
export type ListProblem<Union> =
  IsNever<Unlistable<Union>> extends true
    ? CountMembers<Union> extends Uncounted
      ? Refused<"A union may have at most 1,000 members here. Split it, and list each part.">
      : never
    : Refused<`The values of ${Unlistable<Union>} cannot be listed. Use a union of literals.`>;

/** A list in which every member of the union appears. */
export type Mentions<Union> =
  IsNever<ListProblem<Union>> extends true ? Intersect<Demands<Union>> : ListProblem<Union>;
