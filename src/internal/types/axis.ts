import type { IsAny } from "type-fest";
import type { IsBranded } from "./brands.js";
import type { CountMembers } from "./count-members.js";
import type { IsFixedTuple } from "./shapes.js";
import type { ToTally } from "./tally.js";

type Singles<List> = { [Index in keyof List]: [List[Index]] }[number & keyof List];

/**
 * `Singles` for a branded tuple. A user's declaration file may spell `Choices` out, so it cannot use
 * `Unbranded`, which is recursive.
 */
type SinglesByKey<List> = {
  [Index in keyof List & `${number}`]: [List[Index]];
}[keyof List & `${number}`];

/** Each item of an iterable, or value of another object, in a 1-tuple, which keeps it whole in the union. */
export type Choices<Axis> = (
  IsAny<Axis> extends true
    ? [Axis]
    : Axis extends readonly unknown[]
      ? [IsBranded<Axis>, number extends Axis["length"] ? "open" : "fixed"] extends [true, "fixed"]
        ? SinglesByKey<Required<Axis>>
        : Singles<Required<Axis>>
      : Axis extends Iterable<infer Item>
        ? [Item]
        : Axis extends object
          ? { [Name in keyof Axis]-?: [Axis[Name]] }[keyof Axis]
          : never
) extends infer Wrapped extends [unknown]
  ? Wrapped
  : never;

/** A fixed tuple knows its length, however great. Any other axis has its choices counted. */
export type CountChoices<Axis, Length = Axis["length" & keyof Axis]> = ToTally<
  IsFixedTuple<Axis> extends true ? Length & number : CountMembers<Choices<Axis>>
>;
