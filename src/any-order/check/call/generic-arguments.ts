import type { IsNever, Primitive } from "type-fest";
import type { IsPlainArray } from "../../../internal/types/shapes.js";
import type { Refused } from "../../../refused.js";
import type { MissingSlot, SlotName, TooWide } from "../../messages.js";
import type { Accepts, ChosenShallowForms } from "../route/parameter.js";
import type { MayFill, Routes } from "../route/route.js";
import type { Fault } from "./fault.js";
import type { Outcome } from "./outcome.js";
import type { ByTypes } from "./verdict.js";

/**
 * Judges a call with generic arguments by their constraints. No value is assignable to an unresolved condition, so
 * it uses a table: a value is assignable to `Table[Key]` if it suits every key in the constraint of `Key`.
 *
 * For `fail(error, 500)` with `E extends Error`, the key is `ConstraintVerdict<Slots, [E, 500]>`. Its
 * constraint is the verdict on `[Error, 500]`, which is "right", and the call is held to that entry.
 */

/** The parameters of a call for which `ByTypes` is unresolved, and `never` for any other call. */
export type ByConstraints<Args, Slots> = ParametersByVerdict<Slots, Args>[Extract<
  VerdictIfGeneric<[ByTypes<Args, Slots>] extends [unknown] ? "resolved" : "generic", Slots, Args>,
  "right" | WrongVerdicts<Slots>
>];

/**
 * The verdict by constraints while a call is generic, and `never` once it is not. A resolved `State` is
 * "resolved". Until then, its constraint holds "generic" too.
 */
type VerdictIfGeneric<State, Slots, Args> = State extends "generic"
  ? ConstraintVerdict<Slots, Args>
  : never;

type NoSingleFit = "an argument must fit just one slot";

type FullSlotVerdict<Name extends string> = `${Name} is given too often`;

type SomeTooWide = TooWide<"the call may be wrong", "an argument">;

type WrongVerdicts<Slots> =
  | SomeTooWide
  | NoSingleFit
  | FullSlotVerdict<SlotName<keyof Slots>>
  | MissingSlot<SlotName<keyof Slots>>;

/** The parameters for each verdict. */
type ParametersByVerdict<Slots, Args> = {
  right: { [Index in keyof Args]: GenericParameter<Slots, Args[Index]> };
} & { [Reason in WrongVerdicts<Slots>]: Refused<Reason> & unknown[] };

/**
 * Swaps each argument for its constraint, by putting a condition on it, and then judges the call. If the
 * only argument is a tuple, it does the same to that tuple's elements.
 */
type ConstraintVerdict<
  Slots,
  Remaining,
  Known extends unknown[] = [],
  InTuple = false,
> = Remaining extends readonly [infer Arg, ...infer Rest]
  ? Arg extends readonly unknown[]
    ? IsPlainArray<Arg> extends true
      ? AfterArrayOf<Arg[number], Slots, Rest, Known, InTuple>
      : [Known["length"], Rest["length"], InTuple] extends [0, 0, false]
        ? ConstraintVerdict<Slots, Arg, [], true>
        : ConstraintVerdict<Slots, Rest, [...Known, Arg], InTuple>
    : ConstraintVerdict<Slots, Rest, [...Known, Arg], InTuple>
  : Remaining extends readonly []
    ? VerdictOnList<Slots, Known, InTuple>
    : AfterSpreadOf<Remaining[number & keyof Remaining], Slots, Known, InTuple>;

type AfterArrayOf<Item, Slots, Remaining, Known extends unknown[], InTuple> = Item extends unknown
  ? ConstraintVerdict<Slots, Remaining, [...Known, Item[]], InTuple>
  : never;

type AfterSpreadOf<Item, Slots, Known extends unknown[], InTuple> = Item extends unknown
  ? VerdictOnList<Slots, [...Known, ...Item[]], InTuple>
  : never;

type VerdictOnList<Slots, List, InTuple> = KeyFor<
  Outcome<Slots, InTuple extends true ? [List] : List>
>;

/** The key in `ParametersByVerdict` for the outcome of a call. The keys must be few, so each names one slot at most. */
type KeyFor<Result> = Result extends Fault ? ReasonFor<Result["cause"]> : "right";

type ReasonFor<Cause> = Cause extends [infer Kind, infer Name]
  ? Kind extends "missing"
    ? MissingSlot<SlotName<Name>>
    : FullSlotVerdict<SlotName<Name>>
  : Cause extends "too wide"
    ? SomeTooWide
    : NoSingleFit;

/**
 * The verdict says only where each argument goes. For a matcher that does not look inside a value, such as
 * `plainObject`, a second table gives the slot's type as the parameter, so that the compiler checks the inside.
 */

type GenericParameter<Slots, Arg> = ParameterBySlot<Slots>[Extract<
  SlotKeyFor<Slots, Arg>,
  keyof ParameterBySlot<Slots>
>];

type ParameterBySlot<Slots> = { [Name in keyof Slots]: Accepts<Slots, Name> | Primitive } & {
  "~tuple": readonly (Accepts<Slots, keyof Slots> | undefined)[];
  "~none": unknown;
};

type SlotKeyFor<Slots, Arg> = Arg extends readonly unknown[]
  ? IsPlainArray<Arg> extends true
    ? KeyForArrayOf<Arg[number], Slots>
    : KeyForTuple<Slots, Arg>
  : Arg extends object
    ? IsNever<ChosenShallowForms<Slots, Arg>> extends true
      ? "~none"
      : ChosenShallowForms<Slots, Arg>["name"]
    : "~none";

type KeyForArrayOf<Item, Slots> = Item extends unknown ? KeyForList<Slots, Item[]> : never;

type KeyForTuple<Slots, Remaining, Known extends unknown[] = []> = Remaining extends readonly [
  infer Item,
  ...infer Rest,
]
  ? Item extends unknown
    ? KeyForTuple<Slots, Rest, [...Known, Item]>
    : never
  : KeyForList<Slots, [...Known, ...Extract<Remaining, readonly unknown[]>]>;

type KeyForList<Slots, List> =
  IsNever<MayFill<Routes<Slots, List>>> extends true ? "~tuple" : MayFill<Routes<Slots, List>>;
