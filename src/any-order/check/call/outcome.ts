import type { IsNever } from "type-fest";
import type { MayBeTuple, SlotName } from "../../messages.js";
import type { Nowhere, Routes, SharedValues } from "../route/route.js";
import type { Inputs } from "../slots/tables.js";
import type { Fault, Walk } from "./walk.js";

/** How a call ends: `Done`, or its first `Fault`. It is a union if the arguments' type is one. */
export type Outcome<Slots, Args> = Args extends readonly [infer Arg]
  ? LoneOutcome<Slots, Arg>
  : ListOutcome<Slots, Args>;

export type ListOutcome<Slots, Args> = Walk<
  Slots,
  { -readonly [Index in keyof Args]: Routes<Slots, Args[Index]> }
>;

/** A lone array is the argument tuple, unless some slot takes it. */
export type IsTuple<Slots, Arg> = Arg extends readonly unknown[]
  ? Routes<Slots, Arg> extends Nowhere
    ? true
    : false
  : false;

export type LoneOutcome<Slots, Arg> = [Arg] extends [never]
  ? ListOutcome<Slots, [Arg]>
  : EachLoneOutcome<Slots, Arg>;

type EachLoneOutcome<Slots, Arg> = Arg extends unknown
  ? IsTuple<Slots, Arg> extends true
    ? IsNever<Claimant<ArrayInputs<Slots>, Arg>> extends true
      ? ListOutcome<Slots, Arg>
      : Fault<MayBeTuple<SlotName<Claimant<ArrayInputs<Slots>, Arg>>>, never, never, never>
    : Walk<Slots, [Routes<Slots, Arg>]>
  : never;

type Named<Name, Input> = Input extends readonly unknown[] ? [Name, Input] : never;

type ArrayInputs<Slots> = { [Name in keyof Slots]: Named<Name, Inputs<Slots>[Name]> }[keyof Slots];

/** The slots that would take some values of the tuple's type whole, as `string[]` takes `[string | number]`. */
type Claimant<Candidate, Tuple> = Candidate extends [
  infer Name,
  infer List extends readonly unknown[],
]
  ? Tuple extends readonly unknown[]
    ? IsNever<Tuple["length"] & List["length"]> extends true
      ? never
      : { [Index in keyof Tuple]: MayBe<Tuple[Index], ItemAt<List, Index>> }[number] extends true
        ? Name
        : never
    : never
  : never;

type ItemAt<List extends readonly unknown[], Index> = Index extends keyof List
  ? List[Index]
  : List[number];

type MayBe<Value, Item> =
  IsNever<Extract<Value, Item> | SharedValues<Item, Value>> extends true ? false : true;
