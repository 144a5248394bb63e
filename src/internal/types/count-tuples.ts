import type { IsNever } from "type-fest";
import type { CountMembers, Uncounted } from "./count-members.js";
import type { Invariant, SomeMember } from "./members.js";
import type { Exceeds, Tally, ToTally, Zero } from "./tally.js";

/**
 * How many tuples a union holds, exactly until `Limit` is passed.
 *
 * One enumeration may be fed another, so there can be thousands: too many for `CountMembers`.
 * They are sorted into groups by their first element, then their second, and so on, until a group
 * is small. A union that will not come apart within the compiler's means counts as past the limit.
 */
export type CountTuples<Tuples, Limit extends Tally, Depth extends unknown[] = []> = true extends
  | IsSmall<Tuples extends unknown ? Invariant<Tuples> : never>
  | (Depth["length"] extends 12 ? true : false)
  ? CountMembers<Tuples> extends Uncounted
    ? `${Limit}|`
    : ToTally<CountMembers<Tuples>>
  : SumGroups<ByElement<Tuples, Depth["length"]>, Limit, [...Depth, unknown]>;

/** The compiler moves a union out of a discriminant property only if it has 25 members at most. */
type IsSmall<Union> =
  { tag: Union | "a literal" } extends OneTagEach<Union | "a literal"> ? true : false;

type OneTagEach<Union> = Union extends unknown ? { tag: Union } : never;

interface Entry<Group = unknown, Tuple = unknown> {
  group: Group;
  tuple: Tuple;
}

type ByElement<Tuples, Index extends number> = Tuples extends readonly unknown[]
  ? Entry<Invariant<Tuples[Index]>, Tuples>
  : Entry<unknown, Tuples>;

type SumGroups<
  Entries extends Entry,
  Limit extends Tally,
  Depth extends unknown[],
  Total extends Tally = Zero,
  Steps extends Tally = ToTally<500>,
> =
  IsNever<Entries> extends true
    ? Total
    : [Exceeds<Total, Limit>, Steps] extends [false, `|${infer Fewer}`]
      ? SomeMember<Entries["group"]> extends infer Group
        ? CountTuples<
            Extract<Entries, Entry<Group>>["tuple"],
            Limit,
            Depth
          > extends infer Count extends Tally
          ? SumGroups<Exclude<Entries, Entry<Group>>, Limit, Depth, `${Total}${Count}`, Fewer>
          : never
        : never
      : `${Limit}|`;
