import type { IsNever, Primitive } from "type-fest";
import type { IsPlainArray } from "../../../internal/types/shapes.js";
import type { Refused } from "../../../refused.js";
import type { Missing, SlotName, TooWide } from "../../messages.js";
import type { Accepts, BlindReceivers } from "../route/parameter.js";
import type { MayFill, Routes } from "../route/route.js";
import type { Outcome } from "./outcome.js";
import type { ByTypes } from "./verdict.js";
import type { Fault } from "./walk.js";

// A conditional type stays unresolved while an argument's type is a type parameter, and no value is
// assignable to it. But a value is assignable to `Table[Key]` if it suits every key in the constraint
// of `Key`, and the constraint of `T extends unknown ? X<T> : never` is `X` of the constraint of `T`.
//
// So for `fail(error, 500)` with `E extends Error`, the key is `ConstraintVerdict<Slots, [E, 500]>`. Its
// constraint is the verdict on `[Error, 500]`, which is "right", and the call is held to that entry.

/** The parameters of a call for which `ByTypes` is unresolved, and `never` for any other call. */
export type ByConstraints<Args, Slots> = Entries<Slots, Args>[Extract<
  IfGeneric<[ByTypes<Args, Slots>] extends [unknown] ? "resolved" : "generic", Slots, Args>,
  "right" | Reasons<Slots>
>];

/** Once resolved, `State` is "resolved". Until then, its constraint holds "generic" too. */
type IfGeneric<State, Slots, Args> = State extends "generic"
  ? ConstraintVerdict<Slots, Args>
  : never;

type NoSingleFit = "an argument must fit just one slot";

type Overfull<Name extends string> = `${Name} is given too often`;

type SomeTooWide = TooWide<"the call may be wrong", "an argument">;

type Reasons<Slots> =
  SomeTooWide | NoSingleFit | Overfull<SlotName<keyof Slots>> | Missing<SlotName<keyof Slots>>;

/** The parameters for each verdict. */
type Entries<Slots, Args> = {
  right: { [Index in keyof Args]: GenericParameter<Slots, Args[Index]> };
} & { [Reason in Reasons<Slots>]: Refused<Reason> & unknown[] };

/** Each step takes one argument apart, and so swaps it for its constraint. A lone tuple is entered. */
type ConstraintVerdict<
  Slots,
  Ahead,
  Known extends unknown[] = [],
  InTuple = false,
> = Ahead extends readonly [infer Arg, ...infer Rest]
  ? Arg extends readonly unknown[]
    ? IsPlainArray<Arg> extends true
      ? AfterArrayOf<Arg[number], Slots, Rest, Known, InTuple>
      : [Known["length"], Rest["length"], InTuple] extends [0, 0, false]
        ? ConstraintVerdict<Slots, Arg, [], true>
        : ConstraintVerdict<Slots, Rest, [...Known, Arg], InTuple>
    : ConstraintVerdict<Slots, Rest, [...Known, Arg], InTuple>
  : Ahead extends readonly []
    ? Conclude<Slots, Known, InTuple>
    : AfterSpreadOf<Ahead[number & keyof Ahead], Slots, Known, InTuple>;

type AfterArrayOf<Item, Slots, Ahead, Known extends unknown[], InTuple> = Item extends unknown
  ? ConstraintVerdict<Slots, Ahead, [...Known, Item[]], InTuple>
  : never;

type AfterSpreadOf<Item, Slots, Known extends unknown[], InTuple> = Item extends unknown
  ? Conclude<Slots, [...Known, ...Item[]], InTuple>
  : never;

type Conclude<Slots, List, InTuple> = Summary<
  Slots,
  Outcome<Slots, InTuple extends true ? [List] : List>
>;

/** A key must be one of a few, so a fault loses the position of its argument. */
type Summary<Slots, Result> =
  Result extends Fault<infer Reason>
    ? Reason extends Reasons<Slots>
      ? Reason
      : Reason extends TooWide<string, string>
        ? SomeTooWide
        : Reason extends `${infer Name extends SlotName<keyof Slots>} ${"is" | "may be"} given ${string}`
          ? Overfull<Name>
          : NoSingleFit
    : "right";

// The verdict says where each argument goes. What a matcher does not look into is left to the compiler,
// by the same device.

type GenericParameter<Slots, Arg> = Expectations<Slots>[Extract<
  ExpectationKey<Slots, Arg>,
  keyof Expectations<Slots>
>];

type Expectations<Slots> = { [Name in keyof Slots]: Accepts<Slots, Name> | Primitive } & {
  "~tuple": readonly (Accepts<Slots, keyof Slots> | undefined)[];
  "~none": unknown;
};

type ExpectationKey<Slots, Arg> = Arg extends readonly unknown[]
  ? IsPlainArray<Arg> extends true
    ? KeyForArrayOf<Arg[number], Slots>
    : KeyForTuple<Slots, Arg>
  : Arg extends object
    ? IsNever<BlindReceivers<Slots, Arg>> extends true
      ? "~none"
      : BlindReceivers<Slots, Arg>["name"]
    : "~none";

type KeyForArrayOf<Item, Slots> = Item extends unknown ? KeyForList<Slots, Item[]> : never;

type KeyForTuple<Slots, Ahead, Known extends unknown[] = []> = Ahead extends readonly [
  infer Item,
  ...infer Rest,
]
  ? Item extends unknown
    ? KeyForTuple<Slots, Rest, [...Known, Item]>
    : never
  : KeyForList<Slots, [...Known, ...Extract<Ahead, readonly unknown[]>]>;

type KeyForList<Slots, List> =
  IsNever<MayFill<Routes<Slots, List>>> extends true ? "~tuple" : MayFill<Routes<Slots, List>>;
