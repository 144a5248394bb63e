import type { IsNever, IsUnion } from "type-fest";
import type { ListMembers } from "../../../internal/types/members.js";
import type {
  FitsBoth,
  FitsNoSlot,
  GivenTooOften,
  Missing,
  SlotName,
  SlotNames,
  TooOften,
  TooWide,
} from "../../messages.js";
import type { Ambiguous, MayFill, Nowhere, Opaque, Skipped, WillFill } from "../route/route.js";
import type { Most, RequiredNames } from "../slots/tables.js";

// A call is checked by walking its arguments' routes from left to right, noting the slots that they
// fill. For `connect(1, "a", 2)` the routes are `[To<"retries">, To<"host">, To<"retries">]`. After
// two steps both slots are full, so the third ends the walk in a `Fault` with the index 2.

/** The end of a right call. `Full` has the slots that may have no room left. */
export interface Done<Full = unknown> {
  done: true;
  full: Full;
}

/** The first thing that is wrong with a call. */
export interface Fault<
  Reason extends string = string,
  Index = unknown,
  Full = unknown,
  Met = unknown,
> {
  reason: Reason;
  /** The argument to blame, or `never` for the call as a whole. */
  index: Index;
  full: Full;
  /** The slots that are surely filled. */
  met: Met;
}

/** What is wrong with an argument on its own: each of its members must fit exactly one slot. */
type Misfit<Slots, Routes, Where extends string> = Routes extends Nowhere
  ? FitsNoSlot<Where, SlotNames<keyof Slots>>
  : Routes extends Ambiguous<infer Names>
    ? ListMembers<Names, 2> extends [infer Name, infer Other]
      ? FitsBoth<SlotName<Name>, SlotName<Other>, Where>
      : never
    : never;

/** How many of the arguments may fill a slot, or will. */
type CountFilling<
  Passed,
  Name,
  How extends "may" | "will",
  Found extends unknown[] = [],
> = Passed extends [infer Routes, ...infer Rest]
  ? CountFilling<
      Rest,
      Name,
      How,
      Name extends (How extends "may" ? MayFill<Routes> : WillFill<Routes>)
        ? [...Found, Name]
        : Found
    >
  : Found["length"];

/** Those of the slots just filled that may have no room left. */
type NowFull<Slots, Name, Passed> = Name extends unknown
  ? number extends Most<Slots, Name>
    ? never
    : 1 extends Most<Slots, Name>
      ? Name
      : CountFilling<Passed, Name, "may"> extends Most<Slots, Name>
        ? Name
        : never
  : never;

/** What is wrong with an argument that may go to the full slot `Name`. */
type Overflow<Slots, Name, Routes, Passed, Where extends string> = Name extends unknown
  ? GivenTooOften<
      SlotName<Name>,
      Most<Slots, Name>,
      Where,
      [Name, CountFilling<Passed, Name, "will">] extends [WillFill<Routes>, Most<Slots, Name>]
        ? "is"
        : "may be"
    >
  : never;

type Position<Passed extends unknown[], AfterSpread> = AfterSpread extends true
  ? "an argument after a spread"
  : `argument ${[...Passed, unknown]["length"] & number}`;

/**
 * `Full` holds the slots that may have no room left. `Met` holds those that are surely filled, and
 * those that only the run time can find missing.
 */
export type Walk<
  Slots,
  Ahead,
  Passed extends unknown[] = [],
  Full = never,
  Met = never,
  AfterSpread = false,
> = Ahead extends readonly [infer Routes, ...infer Rest]
  ?
      | Misfit<Slots, Routes, Position<Passed, AfterSpread>>
      | Overflow<
          Slots,
          MayFill<Routes> & Full,
          Routes,
          Passed,
          Position<Passed, AfterSpread>
        > extends infer Reason extends string
    ? IsNever<Reason> extends true
      ? Walk<
          Slots,
          Rest,
          [...Passed, Routes],
          Full | NowFull<Slots, MayFill<Routes>, [...Passed, Routes]>,
          Met | (Opaque extends Routes ? keyof Slots : WillFill<Routes>),
          AfterSpread
        >
      : OrTooWide<
          Fault<Reason, AfterSpread extends true ? never : Passed["length"], Full, Met>,
          [AfterSpread, Misfit<Slots, Routes, string>] extends [false, never]
            ? [...Passed, Routes]
            : [],
          MayFill<Routes> & Full,
          Slots
        >
    : never
  : Ahead extends readonly []
    ? End<Slots, Full, Met, AfterSpread extends true ? [] : Passed>
    : WalkOpenEnd<Slots, Ahead, Passed, Full, Met, AfterSpread>;

/**
 * The next argument may not be there. An optional one may be skipped. Those after a spread are
 * walked first. The spread itself need only fit, and may fill any slot that it fits.
 */
type WalkOpenEnd<
  Slots,
  Ahead,
  Passed extends unknown[],
  Full,
  Met,
  AfterSpread,
> = Ahead extends readonly [...infer Spread, infer Last]
  ? Walk<Slots, [Last, ...Spread], Passed, Full, Met, true>
  : Ahead extends readonly [(infer Routes)?, ...infer Rest]
    ? "0" extends keyof Ahead
      ? Walk<Slots, [Routes | Skipped, ...Rest], Passed, Full, Met, AfterSpread>
      : IsNever<Misfit<Slots, Routes, string>> extends true
        ? End<Slots, Full, Met | (Opaque extends Routes ? keyof Slots : MayFill<Routes>)>
        : Fault<Misfit<Slots, Routes, "a spread argument">, never, Full, Met>
    : never;

type End<Slots, Full, Met, Passed = [], Lacking = Exclude<RequiredNames<Slots>, Met>> =
  IsNever<Lacking> extends true
    ? Done<Full>
    : OrTooWide<Fault<Missing<SlotName<Lacking>>, never, Full, Met>, Passed, Lacking, Slots>;

/** The first argument that may go to one of the slots in question, or to another, takes the blame. */
type OrTooWide<Found extends Fault, Passed, Names, Slots> =
  FirstTooWide<Passed, Names> extends [infer Name, infer Before extends unknown[]]
    ? Fault<
        TooWide<Risk<Slots, Name, Found["reason"]>, Position<Before, false>>,
        Before["length"],
        Found["full"],
        Found["met"]
      >
    : Found;

/**
 * Those of `Names` that the argument may fill, and the arguments before it. It is `[]` if there is none.
 * As a tail call of `Walk`, this loop would share its 1,000 steps, and overrun them at 500 arguments.
 */
type FirstTooWide<Ahead, Names, Before extends unknown[] = []> = Ahead extends [
  infer Routes,
  ...infer Rest,
]
  ? [IsUnion<MayFill<Routes>>, IsNever<MayFill<Routes> & Names>] extends [true, false]
    ? [MayFill<Routes> & Names, Before]
    : FirstTooWide<Rest, Names, [...Before, Routes]>
  : [];

type Risk<Slots, Name, Reason> = Name extends unknown
  ? Reason extends Missing<string>
    ? `${SlotName<Name>} may be left empty`
    : `${SlotName<Name>} may be given ${TooOften<Most<Slots, Name>>}`
  : never;
