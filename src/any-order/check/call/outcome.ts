import type { IsNever } from "type-fest";
import type { MayBeTuple, SlotName } from "../../messages.js";
import type { Nowhere, Routes } from "../route/route.js";
import type { SlotsTakingWholeTuple } from "../route/whole-tuple.js";
import type { Fault } from "./fault.js";
import type { Walk } from "./walk.js";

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
    ? IsNever<SlotsTakingWholeTuple<Slots, Arg>> extends true
      ? ListOutcome<Slots, Arg>
      : Fault<
          MayBeTuple<SlotName<SlotsTakingWholeTuple<Slots, Arg>>>,
          never,
          never,
          never,
          "misfit"
        >
    : Walk<Slots, [Routes<Slots, Arg>]>
  : never;
