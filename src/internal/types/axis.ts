import type { IsAny, IsUnion } from "type-fest";
import type { Unbranded } from "./brands.js";
import type { CountMembers } from "./count-members.js";
import type { ToTally } from "./tally.js";

type Singles<List> = { [Index in keyof List]: [List[Index]] }[number & keyof List];

/** Each item of an iterable, or value of another object, in a 1-tuple, which keeps it whole in the union. */
export type Choices<Axis> = (
  IsAny<Axis> extends true
    ? [Axis]
    : Axis extends readonly unknown[]
      ? Singles<Required<Unbranded<Axis>>>
      : Axis extends Iterable<infer Item>
        ? [Item]
        : Axis extends object
          ? { [Name in keyof Axis]-?: [Axis[Name]] }[keyof Axis]
          : never
) extends infer Wrapped extends [unknown]
  ? Wrapped
  : never;

type IsOneFixedTuple<Axis, Length> = [Axis, IsUnion<Axis>, IsUnion<Length>] extends [
  readonly unknown[],
  false,
  false,
]
  ? number extends Length
    ? false
    : true
  : false;

/** A fixed tuple knows its length, however great. Any other axis has its choices counted. */
export type CountChoices<Axis, Length = Axis["length" & keyof Axis]> = ToTally<
  IsOneFixedTuple<Axis, Length> extends true ? Length & number : CountMembers<Choices<Axis>>
>;
