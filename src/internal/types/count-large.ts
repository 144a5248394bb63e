import type { IsNever } from "type-fest";
import type { CountMembers, Uncounted } from "./count-members.js";
import type { At, Invariant, ListMembers, SomeMember } from "./members.js";
import type { Exceeds, Tally, ToTally, Zero } from "./tally.js";

/**
 * How many members a union of tuples or objects has, exactly until `Limit` is passed.
 *
 * One enumeration may be fed another, so there can be thousands, and `CountMembers` takes quadratic time.
 * So they are sorted into groups by their first element or key, then their second, and so on, until a
 * group is small.
 */
export type CountLarge<Union, Limit extends Tally> =
  IsSmall<Union> extends true
    ? ToTally<CountMembers<Union>>
    : CountByGroups<Union, Limit, GroupingKeys<Union>>;

/** Whether a union has under 25 members. It takes linear time. */
export type IsSmall<Union> = IsDiscriminant<
  (Union extends unknown ? Invariant<Union> : never) | "a literal"
>;

/** The compiler moves a union out of a discriminant property only if it has 25 members at most. */
type IsDiscriminant<Union> = { tag: Union } extends OneTagEach<Union> ? true : false;

type OneTagEach<Union> = Union extends unknown ? { tag: Union } : never;

type CountAtOnce<Union, Limit extends Tally> =
  CountMembers<Union> extends Uncounted ? `${Limit}|` : ToTally<CountMembers<Union>>;

type GroupingKeys<Union> =
  IsNever<Extract<Union, readonly unknown[]>> extends true
    ? ListMembers<Union extends object ? keyof Union : never, 12>
    : [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];

type CountByGroups<Union, Limit extends Tally, Keys> = [IsSmall<Union>, Keys] extends [
  false,
  [infer Key, ...infer Later],
]
  ? SumGroups<GroupedBy<Union, Key>, Limit, Later>
  : CountAtOnce<Union, Limit>;

interface Entry<Group = unknown, Member = unknown> {
  group: Group;
  member: Member;
}

type GroupedBy<Union, Key> = Union extends unknown
  ? Entry<Invariant<At<Union, Key>>, Union>
  : never;

/** Each step reads every entry that is left. After `Steps` of them, the rest are counted at once. */
type SumGroups<
  Entries extends Entry,
  Limit extends Tally,
  Keys,
  Total extends Tally = Zero,
  Steps extends Tally = ToTally<100>,
> = true extends IsNever<Entries> | Exceeds<Total, Limit>
  ? Total
  : [Steps, SomeMember<Entries["group"]>] extends [`|${infer Fewer}`, infer Group]
    ? CountByGroups<
        Extract<Entries, Entry<Group>>["member"],
        Limit,
        Keys
      > extends infer Count extends Tally
      ? SumGroups<Exclude<Entries, Entry<Group>>, Limit, Keys, `${Total}${Count}`, Fewer>
      : never
    : `${Total}${CountAtOnce<Entries["member"], Limit>}`;
