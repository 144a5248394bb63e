import type { IsNever } from "type-fest";
import type { CountMembers, Uncounted } from "./count-members.js";
import type { At, Invariant, IsEndlessKey, IsSingle, ListMembers, SomeMember } from "./members.js";
import type { Exceeds, Tally, ToTally } from "./tally.js";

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
  ? CountGrouped<GroupsIn<GroupedBy<Union, Key>>, Limit, Later>
  : CountAtOnce<Union, Limit>;

/** A table of the members by what they have at `Key`. It is made in one pass. */
type GroupedBy<Union, Key, Numbered = ListMembers<UnnamedAt<Union, Key>, 24>> = {
  [Member in Union as GroupName<At<Member, Key>, Numbered>]: Member;
};

/** A literal names its own group. The first few other types get a number, and the rest share `"others"`. */
type GroupName<Type, Numbered> =
  IsNameable<Type> extends true
    ? `=${Type & (string | number)}`
    : NumberOf<Invariant<Type>, Numbered> extends infer Found extends string
      ? IsNever<Found> extends true
        ? "others"
        : Found
      : never;

type IsNameable<Type> = [Type] extends [string | number]
  ? false extends IsEndlessKey<Type>
    ? IsSingle<Type>
    : false
  : false;

type UnnamedAt<Union, Key> = Union extends unknown ? Unnamed<At<Union, Key>> : never;

type Unnamed<Type> = IsNameable<Type> extends true ? never : Invariant<Type>;

type NumberOf<Wanted, List> = List extends [...infer Earlier, infer Last]
  ? Wanted extends Last
    ? `${Earlier["length"]}`
    : NumberOf<Wanted, Earlier>
  : never;

interface MemberGroup<Name = unknown, Members = unknown> {
  name: Name;
  members: Members;
}

/** The compiler works out the keys of such a table anew each time, so it is read just once. */
type GroupsIn<Table> = { [Name in keyof Table]: MemberGroup<Name, Table[Name]> }[keyof Table];

/** Where there are many groups, those of one member are counted by their names, which is far faster. */
type CountGrouped<
  Groups,
  Limit extends Tally,
  Keys,
  Singles = IsSmall<NameOf<Groups>> extends true ? never : Exclude<NameOfSingle<Groups>, "others">,
> = SumGroups<WithoutGroups<Groups, Singles>, Limit, Keys, CountAtOnce<Singles, Limit>>;

type NameOf<Groups> = Groups extends MemberGroup ? Groups["name"] : never;

type GroupMembers<Groups> = Groups extends MemberGroup ? Groups["members"] : never;

type WithoutGroups<Groups, Names> = Groups extends MemberGroup
  ? Groups["name"] extends Names
    ? never
    : Groups
  : never;

type NameOfSingle<Groups> = Groups extends MemberGroup
  ? IsSingle<Groups["members"]> extends true
    ? Groups["name"]
    : never
  : never;

/** Adds up the groups, one a step. After `Steps` of them, the rest join the others. */
type SumGroups<
  Groups,
  Limit extends Tally,
  Keys,
  Total extends Tally,
  Steps extends Tally = ToTally<100>,
  Names = Exclude<NameOf<Groups>, "others">,
> =
  Exceeds<Total, Limit> extends true
    ? Total
    : [IsNever<Names>, Steps] extends [false, `|${infer Fewer}`]
      ? SumGroups<
          WithoutGroups<Groups, SomeMember<Names>>,
          Limit,
          Keys,
          `${Total}${CountNamed<Groups, SomeMember<Names>, Limit, Keys>}`,
          Fewer
        >
      : `${Total}${CountNamed<Groups, unknown, Limit, Keys>}`;

type CountNamed<Groups, Name, Limit extends Tally, Keys> =
  CountByGroups<
    GroupMembers<Extract<Groups, MemberGroup<Name>>>,
    Limit,
    Keys
  > extends infer Count extends Tally
    ? Count
    : never;
