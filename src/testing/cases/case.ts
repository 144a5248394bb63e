import type { IsNever } from "type-fest";
import type { Choices, CountChoices } from "../../internal/types/axis.js";
import type { CountMembers } from "../../internal/types/count-members.js";
import type { IsEndlessKey, ListMembers } from "../../internal/types/members.js";
import type { Exceeds, One, Tally, Times, ToTally, Zero } from "../../internal/types/tally.js";

/**
 * One way to call a function: some of its slots, in some order, each in one of its variants.
 *
 * @example
 * ```ts
 * import type { Case } from "anyorder/testing";
 *
 * type Args = Case<{ a: [1]; b: ["x"] }, "a">["args"]; // => [1] | [1, "x"] | ["x", 1]
 * ```
 */
export interface Case<Slots, Needed extends keyof Slots = never> {
  /** What is passed, in order. It is on one line, the same on every run, and unique. */
  name: string;
  /** The arguments: a union of tuples for up to 1,000 cases, and an array after that. */
  args: Arguments<Slots, Needed> extends infer Args extends Variant<Slots, keyof Slots>[]
    ? Args
    : never;
  /** The variant of each slot that is present. */
  given: { [Name in keyof Given<Slots, Needed>]: Given<Slots, Needed>[Name] } & {};
}

type Variant<Slots, Name extends keyof Slots> = Choices<Slots[Name]>[0];

type Given<Slots, Needed extends keyof Slots> = {
  -readonly [Name in keyof Slots as Name extends Needed ? never : Name]?: Variant<Slots, Name>;
} & { -readonly [Name in keyof Slots as Name extends Needed ? Name : never]: Variant<Slots, Name> };

type Arguments<Slots, Needed> =
  IsFew<Slots, Needed> extends true
    ? Lists<Slots, keyof Slots, Needed>
    : Variant<Slots, keyof Slots>[];

/** A list may end once no needed slot is left. Or it goes on with any slot that is. */
type Lists<Slots, Left, Needed> =
  IsNever<Left & Needed> extends true
    ? [] | Continued<Slots, Left, Needed>
    : Continued<Slots, Left, Needed>;

type Continued<Slots, Left, Needed, Next = Left> = Next extends keyof Slots
  ? [...Choices<Slots[Next]>, ...Lists<Slots, Exclude<Left, Next>, Needed>]
  : never;

/** Seven slots give 5,040 orders at least, and an index signature has endless slots. */
type IsFew<Slots, Needed> =
  true extends IsEndlessKey<keyof Slots>
    ? false
    : CountMembers<keyof Slots> extends 0 | 1 | 2 | 3 | 4 | 5 | 6
      ? Exceeds<
          Sum<CountByLength<Slots, ListMembers<keyof Slots, 6>, Needed>>,
          ToTally<1000>
        > extends true
        ? false
        : true
      : false;

/** How many lists there are of each length, from 0 up, adding one slot at a time. */
type CountByLength<Slots, Names, Needed, Counts = [One]> = Names extends [
  infer Name extends keyof Slots,
  ...infer Rest,
]
  ? CountByLength<
      Slots,
      Rest,
      Needed,
      AddSlot<Counts, CountChoices<Slots[Name]>, Name extends Needed ? Zero : One>
    >
  : Counts;

/** A list either leaves the new slot out, or is one shorter with a variant put at any place. */
type AddSlot<
  Counts,
  Variants extends Tally,
  Absences extends Tally,
  Longer extends Tally = Zero,
  Places extends Tally = One,
> = Counts extends [infer Count extends Tally, ...infer Rest]
  ? [
      `${Times<Count, Absences>}${Longer}`,
      ...AddSlot<Rest, Variants, Absences, Times<Times<Count, Variants>, Places>, `${Places}|`>,
    ]
  : [Longer];

type Sum<Terms> = Terms extends [infer Term extends Tally, ...infer Rest]
  ? `${Term}${Sum<Rest>}`
  : Zero;
