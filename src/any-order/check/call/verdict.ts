import type { IsNever } from "type-fest";
import type { Refused } from "../../../refused.js";
import type { Parameter } from "../route/parameter.js";
import type { Nowhere, Routes, To, Unlisted } from "../route/route.js";
import type { OpenLiterals, OtherwiseNames } from "../slots/tables.js";
import type { Fault } from "./fault.js";
import type { Hint, Hints, NeedsNext, OpenSlots } from "./hints.js";
import type { IsTuple, LoneOutcome, Outcome } from "./outcome.js";
import type { WithSpreadChecked } from "./spreads.js";
import type { Done } from "./walk.js";

/**
 * Turns the outcome of a call into its parameter types, which the compiler then holds it to.
 */

/** The parameters that a call is held to: its own arguments if it is right, and else a refusal. */
export type ByTypes<Args, Slots> = (
  [Args] extends [infer List extends unknown[]]
    ? ParametersFor<Slots, List>
    : never
) extends infer Parameters extends (NonNullable<unknown> | null | undefined)[]
  ? Parameters
  : never;

type ParametersFor<Slots, Args extends unknown[], Result = Outcome<Slots, Args>> = [
  Result,
] extends [Done<infer Full>]
  ? number extends Args["length"]
    ? WithSpreadChecked<Slots, ParametersOfRightCall<Slots, Args>, Full>
    : [...ParametersOfRightCall<Slots, Args>, ...Hints<Slots, Full>]
  : ParametersOfWrongCall<Slots, Args>;

type ParametersOfRightCall<Slots, Args extends unknown[]> = Args extends { length: 1 }
  ? [LoneParameter<Slots, Args[0]>]
  : EachParameter<Slots, Args>;

type EachParameter<Slots, Args> = { [Index in keyof Args]: Parameter<Slots, Args[Index]> };

type LoneParameter<Slots, Arg> = Arg extends unknown
  ? IsTuple<Slots, Arg> extends true
    ? EachParameter<Slots, Arg>
    : Parameter<Slots, Arg>
  : never;

type ParametersOfWrongCall<Slots, Args extends unknown[]> = Args extends readonly [infer Arg]
  ? BlameLone<Slots, Arg>
  : IsFromBind<Args> extends true
    ? Refused<"bind would leave the other arguments unchecked; write a wrapper instead"> & unknown[]
    : Blame<Slots, Args, Outcome<Slots, Args>>;

/**
 * Whether the arguments come from `bind`: for `f.bind(undefined, 1)`, the compiler asks whether `f`
 * takes `[1, ...AnyOrderArgs]`.
 */
type IsFromBind<Args extends unknown[]> = [
  number,
  NonNullable<unknown> | null,
  IsNever<Extract<Args[number], unknown[]>>,
] extends [Args["length"], Args[number], false]
  ? true
  : false;

/** The arguments with a refusal in place of the faulty one, which is where the compiler will point. */
type Blame<Slots, Args, Found> = Found extends Fault
  ? IsNever<Found["index"]> extends true
    ? BlameCall<Slots, Found>
    : {
        -readonly [Key in keyof Args]: Key extends `${Found["index"] & number}`
          ? Refusal<Slots, Found, Args[Key]>
          : AsWritten<Args[Key]>;
      }
  : never;

/** An argument's type without the wrapper that its outline gave it. */
type AsWritten<Arg> = Arg extends Unlisted<infer Type> ? Type : Arg;

/**
 * The parameters that refuse a call as a whole. A missing slot is listed among the open ones, because
 * signature help shows this type before any argument is typed.
 */
type BlameCall<Slots, Found extends Fault> = Found["cause"] extends ["missing", unknown]
  ? NeedsNext<OpenSlots<Slots, Found["full"], Found["filled"]>>
  : Refused<Found["reason"]> & Hint<Slots, Found["full"], Found["filled"]>[];

/**
 * The parameters that refuse a call with one argument: a refusal in its place, even for a missing slot,
 * and then hints at the open slots.
 */
type BlameLone<Slots, Arg, Found = Extract<LoneOutcome<Slots, Arg>, Fault>> = [Found] extends [
  Fault<string, unknown, infer Full, infer Filled>,
]
  ? IsNever<Found> extends true
    ? never
    : [LoneRefusal<Slots, Arg>, ...Hints<Slots, Full, Filled>]
  : never;

/**
 * The refusal for a lone argument. In an argument tuple, it stands in place of the faulty element, so
 * that the compiler prints the message there.
 */
type LoneRefusal<Slots, Arg> = Arg extends unknown
  ? LoneOutcome<Slots, Arg> extends infer Found extends Fault
    ? [IsTuple<Slots, Arg>, IsNever<Found["index"]>] extends [true, false]
      ? Blame<Slots, Arg, Found>
      : Refusal<Slots, Found, Arg>
    : never
  : never;

/**
 * The parameter type that refuses an argument. For an object literal it includes the literal's own type,
 * or the compiler would report an unknown key in place of the message.
 */
type Refusal<Slots, Found extends Fault, Arg> = [Arg] extends [Record<string, unknown>]
  ? Refused<Found["reason"]> & Arg
  : [AsWritten<Arg>, Routes<Slots, Arg>, IsNever<OpenLiterals<Slots, Found["full"]>>] extends [
        string,
        Nowhere | To<OtherwiseNames<Slots>>,
        false,
      ]
    ? RefusedUnless<Found["reason"], Exclude<OpenLiterals<Slots, Found["full"]>, Arg>>
    : Refused<Found["reason"]>;

/** A refusal that also lists what would be right, which is where an editor finds completions. */
type RefusedUnless<Reason extends string, Choices> = Choices | Refused<Reason>;
