import type { IsAny, IsNever, IsUnion } from "type-fest";
import type { ListMembers } from "../internal/types/members.js";
import type { Refused } from "../internal/types/refused.js";
import type { Inputs, SlotsTaking } from "./check-slots.js";
import type { FitsBoth, FitsNoSlot, GivenTwice, SlotName, SlotNames } from "./sentences.js";

// What can be said of one argument. `Maybe` holds the slots that earlier arguments may have
// filled, and `Sure` those that they did.

/** Nothing can be known of an `any` argument, so it is left to the run time. */
export type IsOpaque<Arg> = IsAny<Arg> extends true ? true : IsNever<Arg>;

/** The slots that an argument may fill. One whose type is a union may span several. */
export type MayFill<Slots, Arg> =
  IsOpaque<Arg> extends true ? never : SlotsTaking<Inputs<Slots>, Exclude<Arg, undefined>>;

/** The slot that an argument is sure to fill, if there is one. */
export type WillFill<Slots, Arg> = undefined extends Arg
  ? never
  : IsUnion<MayFill<Slots, Arg>> extends true
    ? never
    : MayFill<Slots, Arg>;

/** What is wrong with an argument on its own: each of its members must fit exactly one slot. */
export type Misfit<Slots, Arg, Where extends string> =
  IsOpaque<Arg> extends true
    ? never
    : Arg extends undefined
      ? never
      : IsNever<MayFill<Slots, Arg>> extends true
        ? FitsNoSlot<Where, SlotNames<keyof Slots>>
        : IsUnion<MayFill<Slots, Arg>> extends true
          ? ListMembers<MayFill<Slots, Arg>, 2> extends [infer Name, infer Other]
            ? FitsBoth<SlotName<Name>, SlotName<Other>, Where>
            : never
          : never;

/** What is wrong with an argument beside the earlier ones. */
export type Clash<Slots, Arg, Where extends string, Maybe, Sure> =
  IsNever<MayFill<Slots, Arg> & Maybe> extends true
    ? never
    : GivenTwice<
        SlotName<MayFill<Slots, Arg> & Maybe>,
        Where,
        IsNever<WillFill<Slots, Arg> & Sure> extends true ? "may be" : "is"
      >;

/** A refusal that also lists the literals still open, which is where an editor finds completions. */
type RefusedUnless<Reason extends string, Choices> = Choices | Refused<Reason>;

type Literals<Input> = Input extends string | number
  ? string extends Input
    ? never
    : number extends Input
      ? never
      : Input
  : never;

/** The literal values of the slots that are not `Filled`. An error shows them, not this name. */
export type OpenLiterals<Slots, Filled = never> = LiteralsBySlot<Slots>[Exclude<
  keyof Slots,
  Filled
>] extends infer Open
  ? Open
  : never;

type LiteralsBySlot<Slots> = { [Name in keyof Slots]: Literals<Inputs<Slots>[Name]> };

/** The parameter type that refuses an argument. */
export type Refusal<Slots, Arg, Reason extends string, Maybe> = [
  Arg,
  MayFill<Slots, Arg>,
  IsNever<OpenLiterals<Slots, Maybe>>,
] extends [string, never, false]
  ? RefusedUnless<Reason, OpenLiterals<Slots, Maybe>>
  : Refused<Reason>;
