import type { IsAny } from "type-fest";
import type { IsBranded } from "./brands.js";
import type { CountMembers } from "./count-members.js";
import type { IsFixedTuple } from "./shapes.js";
import type { ToTally } from "./tally.js";

type Singles<List> = { [Index in keyof List]: [List[Index]] }[number & keyof List];

/** Whether each element of a list has a key of its own. `X[] & { length: 2 }` has a length, but no such keys. */
type HasKeyForEach<List extends readonly unknown[]> = number extends List["length"]
  ? false
  : "0" extends keyof List
    ? true
    : List["length"] extends 0
      ? true
      : false;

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
      ? [IsBranded<Axis>, HasKeyForEach<Axis>] extends [true, true]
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
