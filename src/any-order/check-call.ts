import type { IsNever } from "type-fest";
import type { Refused } from "../internal/types/refused.js";
import type {
  Clash,
  IsOpaque,
  MayFill,
  Misfit,
  OpenLiterals,
  Refusal,
  WillFill,
} from "./check-argument.js";
import type { Missing, SlotName } from "./sentences.js";
import type { TypesOf } from "./slot.js";

// A call is checked by walking its arguments from left to right, noting the slots they fill.
// The walk ends in `never` when all is well, and otherwise in the first fault.

interface Fault<Expected, Index> {
  /** A type that says what is wrong, and that the call does not have. */
  expected: Expected;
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

/** `Maybe` and `Sure` are the slots filled so far. Only the run time can find `Excused` ones missing. */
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
      : Fault<Refusal<Slots, Arg, Reason, Maybe>, Before["length"]>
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
        : Fault<Refused<Misfit<Slots, Arg, "a spread argument">>, never>
    : never;

type Unfilled<Names> =
  IsNever<Names> extends true ? never : Fault<Refused<Missing<SlotName<Names>>>, never>;

/** The arguments with a refusal in place of the faulty one, which is where the compiler will point. */
type Blame<Args, Found, Hints> =
  Found extends Fault<infer Expected, infer Index>
    ? [number extends Index ? never : Index] extends [never]
      ? Expected & (IsNever<Hints> extends true ? unknown : Hints)[]
      : { -readonly [Key in keyof Args]: Key extends `${Index & number}` ? Expected : Args[Key] }
    : never;

type CheckList<Slots, Args> = Blame<Args, Walk<Slots, Args>, OpenLiterals<Slots>>;

type CheckSingle<Slots, Arg> = ExpectedBy<Walk<Slots, [Arg]>>;

type ExpectedBy<Found> = Found extends Fault<infer Expected, unknown> ? Expected : never;

/** A lone array is the argument tuple, unless some slot takes it. */
type CheckLone<Slots, Arg> = Arg extends readonly unknown[]
  ? IsNever<MayFill<Slots, Arg>> extends true
    ? CheckList<Slots, Arg>
    : CheckSingle<Slots, Arg>
  : CheckSingle<Slots, Arg>;

/** Room for one more argument is what makes an editor offer literals before it is begun. */
export type WithHints<Slots, Args extends unknown[]> =
  IsNever<OpenLiterals<Slots>> extends true ? Args : [...Args, ...OpenLiterals<Slots>[]];

/** Parameters that refuse the call with a sentence, or `never` if the call is right. */
export type CallProblem<Slots, Args> = Args extends readonly [infer Arg]
  ? IsOpaque<Arg> extends true
    ? never
    : IsNever<CheckLone<Slots, Arg>> extends true
      ? never
      : WithHints<Slots, [CheckLone<Slots, Arg>]>
  : CheckList<Slots, Args>;
