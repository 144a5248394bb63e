import type { IsNever, IsUnion } from "type-fest";
import type { ListMembers } from "../../../internal/types/members.js";
import type {
  FitsBoth,
  FitsNoSlot,
  GivenTooOften,
  MissingSlot,
  SlotName,
  SlotNames,
  TooOften,
  TooWide,
} from "../../messages.js";
import type { Ambiguous, MayFill, Nowhere, WillFill } from "../route/route.js";
import type { Most } from "../slots/tables.js";

/**
 * What `Walk` gives for a wrong call: the message, and the argument to blame.
 */

/** The first thing that is wrong with a call. */
export interface Fault<
  Reason extends string = string,
  Index = unknown,
  Full = unknown,
  Filled = unknown,
  Cause = unknown,
> {
  reason: Reason;
  /** The argument to blame, or `never` for the call as a whole. */
  index: Index;
  /** The slots that may have no room left. */
  full: Full;
  /** The slots that surely have an argument. */
  filled: Filled;
  /** The reason as data: `"misfit"`, `"too wide"`, or a `SlotCause`. */
  cause: Cause;
}

/** A cause that is about one slot, or about any of several. */
export type SlotCause<Kind extends "overfull" | "missing", Name> = Name extends unknown
  ? [Kind, Name]
  : never;

/** The message for an argument that does not fit exactly one slot, or `never` if it does. */
export type MisfitMessage<Slots, Routes, Argument extends string> = Routes extends Nowhere
  ? FitsNoSlot<Argument, SlotNames<keyof Slots>>
  : Routes extends Ambiguous<infer Names>
    ? ListMembers<Names, 2> extends [infer Name, infer Other]
      ? FitsBoth<SlotName<Name>, SlotName<Other>, Argument>
      : never
    : never;

/** The message for an argument with these `Routes` that follows those `Seen`, or `never` if it is right. */
export type ArgumentMessage<Slots, Routes, Seen, Full, AfterSpread> =
  | MisfitMessage<
      Slots,
      Routes,
      AfterSpread extends true ? "an argument after a spread" : "this argument"
    >
  | FullSlotMessage<Slots, MayFill<Routes> & Full, Routes, Seen>;

/** The fault of an argument whose `ArgumentMessage` is `Reason`. */
export type ArgumentFault<
  Reason extends string,
  Slots,
  Routes,
  Seen extends unknown[],
  Full,
  Filled,
  AfterSpread,
> = OrTooWide<
  Fault<
    Reason,
    AfterSpread extends true ? never : Seen["length"],
    Full,
    Filled,
    MisfitCause<Routes> | SlotCause<"overfull", MayFill<Routes> & Full>
  >,
  [AfterSpread, MisfitCause<Routes>] extends [false, never] ? [...Seen, Routes] : [],
  MayFill<Routes> & Full,
  Slots
>;

type MisfitCause<Routes> = Routes extends Nowhere | Ambiguous<unknown> ? "misfit" : never;

/** The fault of a call that gives the required slots `Lacking` no argument. */
export type MissingFault<Slots, Lacking, Seen, Full, Filled> = OrTooWide<
  Fault<MissingSlot<SlotName<Lacking>>, never, Full, Filled, SlotCause<"missing", Lacking>>,
  Seen,
  Lacking,
  Slots
>;

/** How many of the arguments `Seen` may fill the slot `Name`, or surely will. */
export type CountFilling<
  Seen,
  Name,
  How extends "may" | "will",
  Found extends unknown[] = [],
> = Seen extends [infer Routes, ...infer Rest]
  ? CountFilling<
      Rest,
      Name,
      How,
      Name extends (How extends "may" ? MayFill<Routes> : WillFill<Routes>)
        ? [...Found, Name]
        : Found
    >
  : Found["length"];

/** The message for an argument that may go to the full slot `Name`. */
type FullSlotMessage<Slots, Name, Routes, Seen> = Name extends unknown
  ? GivenTooOften<
      SlotName<Name>,
      Most<Slots, Name>,
      [Name, CountFilling<Seen, Name, "will">] extends [WillFill<Routes>, Most<Slots, Name>]
        ? "is"
        : "may be"
    >
  : never;

/**
 * `Found` is a fault about the slots `Names`. If an argument, such as a `string | number`, may go either to one
 * of those or to another slot, the first such argument is blamed instead, for being too wide.
 */
type OrTooWide<Found extends Fault, Seen, Names, Slots> =
  FirstTooWide<Seen, Names> extends [infer Name, infer Before extends unknown[]]
    ? Fault<
        TooWide<RiskMessage<Slots, Name, Found["cause"]>, "this argument">,
        Before["length"],
        Found["full"],
        Found["filled"],
        "too wide"
      >
    : Found;

/**
 * For the first argument that is too wide: those of `Names` that it may fill, and the arguments before it.
 * It is `[]` if there is none. As a tail call of `Walk`, this loop would share its 1,000 steps, and overrun
 * them at 500 arguments.
 */
type FirstTooWide<Remaining, Names, Before extends unknown[] = []> = Remaining extends [
  infer Routes,
  ...infer Rest,
]
  ? [IsUnion<MayFill<Routes>>, IsNever<MayFill<Routes> & Names>] extends [true, false]
    ? [MayFill<Routes> & Names, Before]
    : FirstTooWide<Rest, Names, [...Before, Routes]>
  : [];

type RiskMessage<Slots, Name, Cause> = Name extends unknown
  ? Cause extends ["missing", unknown]
    ? `${SlotName<Name>} may be left empty`
    : `${SlotName<Name>} may be given ${TooOften<Most<Slots, Name>>}`
  : never;
