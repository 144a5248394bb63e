import type { IsAny, IsNever, IsUnion } from "type-fest";
import type { CountMembers, Uncounted } from "../internal/types/count-members.js";
import type { IsEndlessKey, IsTop } from "../internal/types/members.js";
import type { Refused } from "../refused.js";

/** What a list is about: the union itself, or with a key, that property's values. */
export type MembersOf<Union, Key> = IsNever<Key> extends true ? Union : ValuesAt<Union, Key>;

export type ValuesAt<Objects, Key> = Objects extends unknown
  ? Key extends keyof Objects
    ? Objects[Key]
    : undefined
  : never;

export type KeyProblem<Key> =
  IsUnion<Key> extends true ? Refused<"The key must be one name, not a union."> : never;

/** The kind of each member that stands for endless values. */
type Endless<Union> = Union extends PropertyKey
  ? IsEndlessKey<Union> extends true
    ? KeyKind<Union>
    : never
  : Union extends bigint
    ? bigint extends Union
      ? "bigint"
      : never
    : never;

type KeyKind<Key> = Key extends number ? "number" : Key extends symbol ? "symbol" : "string";

type Unlistable<Union> =
  IsTop<Union> extends true ? (IsAny<Union> extends true ? "any" : "unknown") : Endless<Union>;

/** Why the members cannot be listed, or `never` if they can. `Advice` is for endless ones. */
export type ListProblem<Members, Key, Advice extends string = "Use a union of literals."> =
  IsNever<KeyProblem<Key>> extends false
    ? KeyProblem<Key>
    : IsNever<Unlistable<Members>> extends false
      ? Refused<`The values of ${Unlistable<Members>} cannot be listed. ${Advice}`>
      : CountMembers<Members> extends Uncounted
        ? Refused<"A union may have at most 1,000 members here. Split it, and list each part.">
        : never;
