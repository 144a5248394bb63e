import type { IsNever } from "type-fest";
import type { Refused } from "../internal/types/refused.js";
import type { Nowhere, Routes, TakenWhole } from "./route.js";
import type { Inputs, MarkedNames, OpenLiterals } from "./slot-tables.js";
import type { Fault, MayFill, Walk } from "./walk.js";

// Turns the verdict on a call into its parameter types, which the compiler then holds it to.

type Widen<Arg, Texts, Numbers> = Arg extends Texts ? string : Arg extends Numbers ? number : Arg;

type WidenEach<Args, Texts, Numbers> = {
  [Index in keyof Args]: Widen<Args[Index], Texts, Numbers>;
};

/** The arguments without the literals that make no difference. Most calls then share one verdict. */
type Outline<Slots, Args> = WidenEach<Args, TakenWhole<Slots, string>, TakenWhole<Slots, number>>;

type RoutesOf<Slots, Args> = { -readonly [Index in keyof Args]: Routes<Slots, Args[Index]> };

/** A refusal that also lists what would be right, which is where an editor finds completions. */
type RefusedUnless<Reason extends string, Choices> = Choices | Refused<Reason>;

/** The parameter type that refuses an argument. */
type Refusal<Found extends Fault, Arg> = [Arg, IsNever<Found["choices"]>] extends [string, false]
  ? RefusedUnless<Found["reason"], Found["choices"]>
  : Refused<Found["reason"]>;

/** The arguments with a refusal in place of the faulty one, which is where the compiler will point. */
type Blame<Slots, Args, Found> = Found extends Fault
  ? IsNever<Found["index"]> extends true
    ? Refused<Found["reason"]> &
        (IsNever<OpenLiterals<Slots>> extends true ? unknown : OpenLiterals<Slots>)[]
    : {
        -readonly [Key in keyof Args]: Key extends `${Found["index"] & number}`
          ? Refusal<Found, Args[Key]>
          : Args[Key];
      }
  : never;

type ListFault<Slots, Args> = Walk<Slots, RoutesOf<Slots, Outline<Slots, Args>>>;

/** Against an array of hints, the compiler would blame an element, and hide the sentence. */
type BlameTuple<Slots, Tuple, Found> =
  Found extends Fault<string, never> ? Refused<Found["reason"]> : Blame<Slots, Tuple, Found>;

type BlameLone<Found, Arg> = Found extends Fault ? Refusal<Found, Arg> : never;

/** A lone array is the argument tuple, unless some slot takes it. */
type IsTuple<Slots, Arg> = Arg extends readonly unknown[]
  ? Routes<Slots, Arg> extends Nowhere
    ? true
    : false
  : false;

type LoneProblem<Slots, Arg> = Arg extends unknown
  ? IsTuple<Slots, Arg> extends true
    ? BlameTuple<Slots, Arg, ListFault<Slots, Arg>>
    : BlameLone<Walk<Slots, [Routes<Slots, Arg>]>, Arg>
  : never;

type AsParameters<Slots, Problem> = [Problem] extends [never] ? never : WithHints<Slots, [Problem]>;

/** Parameters that refuse the call with a sentence, or `never` if the call is right. */
type CallProblem<Slots, Args> = Args extends readonly [infer Arg]
  ? AsParameters<Slots, LoneProblem<Slots, Arg>>
  : Blame<Slots, Args, ListFault<Slots, Args>>;

/** Room for one more argument is what makes an editor offer literals before it is begun. */
type WithHints<Slots, Args extends unknown[]> =
  IsNever<OpenLiterals<Slots>> extends true ? Args : [...Args, ...OpenLiterals<Slots>[]];

/** With the slot's own type in an argument's place, the compiler makes its usual check of keys. */
type AsDeclared<Slots, Arg> = Arg extends object
  ? IsNever<MayFill<Routes<Slots, Arg>> & MarkedNames<Slots>> extends true
    ? Arg
    : Inputs<Slots>[MayFill<Routes<Slots, Arg>> & MarkedNames<Slots>]
  : Arg;

type EachAsDeclared<Slots, Args> = { [Index in keyof Args]: AsDeclared<Slots, Args[Index]> };

type LoneAsDeclared<Slots, Arg> = Arg extends unknown
  ? IsTuple<Slots, Arg> extends true
    ? EachAsDeclared<Slots, Arg>
    : AsDeclared<Slots, Arg>
  : never;

type Declared<Slots, Args extends unknown[]> = Args extends { length: 1 }
  ? [LoneAsDeclared<Slots, Args[0]>]
  : EachAsDeclared<Slots, Args>;

/** Whether a call is right, and if so whether its parameters are just its arguments. */
type Judge<Slots, Args> =
  IsNever<CallProblem<Slots, Args>> extends false
    ? "wrong"
    : IsNever<MarkedNames<Slots> | OpenLiterals<Slots>> extends true
      ? "as given"
      : "right";

/** The parameters of a call whose arguments all go to the right slots. */
type Accepted<Slots, Args extends unknown[]> = WithHints<
  Slots,
  IsNever<MarkedNames<Slots>> extends true ? Args : Declared<Slots, Args>
>;

/** The parameters that a call is held to: its own arguments if it is right, and else a refusal. */
export type Expected<
  Slots,
  Args extends unknown[],
  Verdict = Judge<Slots, Outline<Slots, Args>>,
> = Verdict extends "as given"
  ? Args
  : Verdict extends "right"
    ? Accepted<Slots, Args>
    : CallProblem<Slots, Args>;
