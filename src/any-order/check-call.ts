import type { IsAny, IsNever, IsUnion } from "type-fest";
import type { ListMembers } from "../internal/members.js";
import type { Refused } from "../internal/refused.js";
import type { Inputs, SlotsTaking } from "./check-slots.js";
import type {
  FitsBoth,
  FitsNoSlot,
  GivenTwice,
  Missing,
  SlotName,
  SlotNames,
} from "./sentences.js";
import type { TypesOf } from "./slot.js";

// A call is checked by walking its arguments from left to right, noting the slots they fill.
// The walk ends in `never` when all is well, and otherwise in the first fault.

interface Fault<Reason extends string = string, Index = unknown> {
  reason: Reason;
  /** The argument to blame, or `never` for the call as a whole. */
  index: Index;
}

/** After a spread of unknown length, `Before` is a plain array and the position is unknown. */
type Position<Before extends unknown[]> = number extends Before["length"]
  ? "an argument after a spread"
  : `argument ${[...Before, unknown]["length"] & number}`;

type RequiredNames<Slots> = {
  [Name in keyof Slots]: TypesOf<Slots[Name]>["presence"] extends "required" ? Name : never;
}[keyof Slots];

/** Nothing can be known of an `any` argument, so it is left to the run time. */
type IsOpaque<Arg> = IsAny<Arg> extends true ? true : IsNever<Arg>;

/** The slots that an argument may fill. One whose type is a union may span several. */
type MayFill<Slots, Arg> =
  IsOpaque<Arg> extends true ? never : SlotsTaking<Inputs<Slots>, Exclude<Arg, undefined>>;

/** The slot that an argument is sure to fill, if there is one. */
type WillFill<Slots, Arg> = undefined extends Arg
  ? never
  : IsUnion<MayFill<Slots, Arg>> extends true
    ? never
    : MayFill<Slots, Arg>;

/** What is wrong with an argument on its own: each of its members must fit exactly one slot. */
type Misfit<Slots, Arg, Where extends string> =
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

type Clash<Slots, Arg, Where extends string, Maybe, Sure> =
  IsNever<MayFill<Slots, Arg> & Maybe> extends true
    ? never
    : GivenTwice<
        SlotName<MayFill<Slots, Arg> & Maybe>,
        Where,
        IsNever<WillFill<Slots, Arg> & Sure> extends true ? "may be" : "is"
      >;

/**
 * `Maybe` holds the slots that earlier arguments may have filled, and `Sure` those they did.
 * `Excused` holds the slots that only the run time can find missing.
 */
type Walk<
  Slots,
  Args,
  Before extends unknown[] = [],
  Maybe = never,
  Sure = never,
  Excused = never,
> = Args extends readonly [infer Arg, ...infer Rest]
  ?
      | Misfit<Slots, Arg, Position<Before>>
      | Clash<Slots, Arg, Position<Before>, Maybe, Sure> extends infer Reason extends string
    ? IsNever<Reason> extends true
      ? Walk<
          Slots,
          Rest,
          [...Before, unknown],
          Maybe | MayFill<Slots, Arg>,
          Sure | WillFill<Slots, Arg>,
          Excused | (IsOpaque<Arg> extends true ? keyof Slots : never)
        >
      : Fault<Reason, Before["length"]>
    : never
  : Args extends readonly []
    ? Unfilled<Exclude<RequiredNames<Slots>, Sure | Excused>>
    : WalkOpenEnd<Slots, Args, Before, Maybe, Sure, Excused>;

/**
 * The next argument may not be there. An optional one counts as possibly `undefined`. Those after a
 * spread are walked first. The spread itself need only fit, and may fill any slot that it fits.
 */
type WalkOpenEnd<
  Slots,
  Args,
  Before extends unknown[],
  Maybe,
  Sure,
  Excused,
> = Args extends readonly [...infer Spread, infer Last]
  ? Walk<Slots, [Last, ...Spread], unknown[], Maybe, Sure, Excused>
  : Args extends readonly [(infer Arg)?, ...infer Rest]
    ? "0" extends keyof Args
      ? Walk<Slots, [Arg | undefined, ...Rest], Before, Maybe, Sure, Excused>
      : IsNever<Misfit<Slots, Arg, string>> extends true
        ? Walk<
            Slots,
            [],
            [],
            never,
            Sure,
            Excused | (IsOpaque<Arg> extends true ? keyof Slots : MayFill<Slots, Arg>)
          >
        : Fault<Misfit<Slots, Arg, "a spread argument">, never>
    : never;

type Unfilled<Names> = IsNever<Names> extends true ? never : Fault<Missing<SlotName<Names>>, never>;

/** The arguments with a refusal in place of the faulty one, which is where the compiler will point. */
type Blame<Args, Found> =
  Found extends Fault<infer Reason, infer Index>
    ? [number extends Index ? never : Index] extends [never]
      ? Refused<Reason> & unknown[]
      : {
          -readonly [Key in keyof Args]: Key extends `${Index & number}`
            ? Refused<Reason>
            : Args[Key];
        }
    : never;

type CheckList<Slots, Args> = Blame<Args, Walk<Slots, Args>>;

/** A lone array is the argument tuple, unless some slot takes it. */
type CheckLone<Slots, Arg> = Arg extends readonly unknown[]
  ? IsNever<MayFill<Slots, Arg>> extends true
    ? CheckList<Slots, Arg>
    : Only<CheckList<Slots, [Arg]>>
  : Only<CheckList<Slots, [Arg]>>;

type Only<List> = List extends [infer Item]
  ? Item
  : List extends Refused<infer Reason>
    ? Refused<Reason>
    : never;

/** Parameters that refuse the call with a sentence, or `never` if the call is right. */
export type CallProblem<Slots, Args> = Args extends readonly [infer Arg]
  ? IsOpaque<Arg> extends true
    ? never
    : IsNever<CheckLone<Slots, Arg>> extends true
      ? never
      : [CheckLone<Slots, Arg>]
  : CheckList<Slots, Args>;
