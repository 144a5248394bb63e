import type {
  ArgumentLists,
  CountLists,
  OpenSlot,
  Room,
} from "../../internal/types/argument-lists.js";
import type { Choices, CountChoices } from "../../internal/types/axis.js";
import type { IsEndlessKey, ListMembers } from "../../internal/types/members.js";
import type { Exceeds, One, ToTally, Zero } from "../../internal/types/tally.js";

/**
 * One way to call a function: some of its slots, in some order, each in one of its variants.
 * The declaration file of a generic function may spell its keys' types as `Case.Args` and `Case.Given`.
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
  /** The arguments: a union of tuples, or an array if there would be over 1,000 cases without `strength`. */
  args: Case.Args<Slots, Needed>;
  /** The variant of each slot that is present. */
  given: { [Name in keyof Case.Given<Slots, Needed>]: Case.Given<Slots, Needed>[Name] } & {};
}

/**
 * The types of a case's keys. While `Slots` is generic, a declaration file needs these names, or the
 * compiler would try to write out every type behind them.
 */
export declare namespace Case {
  /** The variant of each slot, as in `given`. */
  export type Given<Slots, Needed extends keyof Slots = never> = {
    -readonly [Name in keyof Slots as Name extends Needed ? never : Name]?: Variant<Slots, Name>;
  } & {
    -readonly [Name in keyof Slots as Name extends Needed ? Name : never]: Variant<Slots, Name>;
  };

  /** The argument lists, as in `args`. */
  export type Args<Slots, Needed extends keyof Slots = never> =
    Arguments<Slots, Needed> extends infer Lists extends Variant<Slots, keyof Slots>[]
      ? Lists
      : never;
}

type Variant<Slots, Name extends keyof Slots> = Choices<Slots[Name]>[0];

type Arguments<Slots, Needed> =
  IsFew<Slots, Needed> extends true
    ? ArgumentLists<EachSlot<Slots, Needed>>
    : Variant<Slots, keyof Slots>[];

type EachSlot<Slots, Needed, Name = keyof Slots> = Name extends keyof Slots
  ? OpenSlot<Name, Choices<Slots[Name]>, One, Name extends Needed ? true : false>
  : never;

/**
 * Whether there are at most 1,000 cases, so that their arguments can be a union of tuples. An index
 * signature has endless slots.
 */
type IsFew<Slots, Needed> =
  true extends IsEndlessKey<keyof Slots>
    ? false
    : Exceeds<CountLists<Rooms<Slots, Needed>>, ToTally<1000>> extends true
      ? false
      : true;

type Rooms<Slots, Needed, Names = ListMembers<keyof Slots, 9>> = {
  [Index in keyof Names]: Room<
    Names[Index] extends Needed ? One : Zero,
    One,
    CountChoices<Slots[Names[Index] & keyof Slots]>
  >;
};

/**
 * What a case has besides, if some slots have their variants by name. Otherwise it is `unknown`. It is a
 * table and not a condition, so that a generic `Slots` is judged by its constraint.
 */
export type WithVariantNames<Slots, Needed> = {
  listed: unknown;
  named: {
    /** For each slot that is present and has named variants, the name of the one that is passed. */
    variants: VariantNames<Slots, Needed>;
  };
}[("listed" | StyleOfEach<Slots[keyof Slots]>) & StyleOfAll<Slots[keyof Slots]>];

type ListedVariants = Iterable<unknown> | undefined;

/** Generic code can resolve this by a constraint, but it is both styles for a table that mixes them. */
type StyleOfEach<Variants> = Variants extends ListedVariants ? "listed" : "named";

type StyleOfAll<Variants> = [Variants] extends [ListedVariants] ? "listed" : "named";

type VariantNames<Slots, Needed> = {
  -readonly [Name in Exclude<NamedSlots<Slots>, Needed>]?: NamesIn<Slots[Name]>;
} & {
  -readonly [Name in Extract<NamedSlots<Slots>, Needed>]: NamesIn<Slots[Name]>;
} extends infer Both
  ? { [Name in keyof Both]: Both[Name] }
  : never;

type NamedSlots<Slots> = {
  [Name in keyof Slots]-?: Slots[Name] extends ListedVariants ? never : Name;
}[keyof Slots];

/** At run time, a key that is a number is a string. */
type NamesIn<Variants, Key = keyof Variants> = Key extends number ? `${Key}` : Key;
