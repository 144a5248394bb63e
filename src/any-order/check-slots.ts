import type { IsNever } from "type-fest";
import type { Refused } from "../internal/types/refused.js";
import type { Overlap, SlotName } from "./sentences.js";
import type { TypesOf } from "./slot.js";

/** What each slot takes. An `undefined` argument is skipped, so it reaches none of them. */
export type Inputs<Slots> = {
  -readonly [Name in keyof Slots]: Defined<TypesOf<Slots[Name]>["input"]>;
};

type Defined<Input> = unknown extends Input ? unknown : Exclude<Input, undefined>;

/** The names of the slots that take some member of `Value`. */
export type SlotsTaking<Taken, Value> = Value extends unknown
  ? { [Name in keyof Taken]: Value extends Taken[Name] ? Name : never }[keyof Taken]
  : never;

/** The other slots that take some member of this one's input. */
type Rivals<Taken, Name extends keyof Taken> = Exclude<SlotsTaking<Taken, Taken[Name]>, Name>;

/** A refusal in place of each slot that overlaps another, and no demand on the rest. */
export type NoOverlap<Slots> = {
  [Name in keyof Slots]: IsNever<Rivals<Inputs<Slots>, Name>> extends true
    ? unknown
    : Refused<Overlap<SlotName<Name>, SlotName<Rivals<Inputs<Slots>, Name>>>>;
};
