import type { IsNever } from "type-fest";
import type { AnyFunction, ObjectLiteral } from "../../../internal/types/plain.js";
import type { Refused } from "../../../refused.js";
import type { Callback, InstanceMark, KindOf, PlainObject } from "../../matchers/marks.js";
import type { AnySlot, SlotDefinition, TypesOf } from "../../slot-definition.js";
import type { Rivals } from "./overlap.js";
import type { OrdinaryNames, OtherwiseNames } from "./tables.js";

// While a slot's input is generic, `NoOverlap` is unresolved. The inputs are then compared in pairs by
// their constraints, with the device that `call/generic-arguments.ts` explains.

/** What generic slots are held to. For any others it is `never`. */
export type ApartByConstraints<Slots> = {
  apart: Record<keyof Slots, AnySlot>;
  overlap: Refused<"the constraints of two slots overlap; use .otherwise() or .many()">;
}[Extract<
  IfGeneric<
    [TypesOf<Slots[keyof Slots]>["input"], AllRivals<Slots>] extends [unknown, unknown]
      ? "resolved"
      : "generic",
    Slots
  >,
  "apart" | "overlap"
>];

type AllRivals<Slots> = { [Name in keyof Slots]: Rivals<Slots, Name> }[keyof Slots];

type IfGeneric<State, Slots> = State extends "generic"
  ? "apart" | Pairs<Slots, OrdinaryNames<Slots>> | Pairs<Slots, OtherwiseNames<Slots>>
  : never;

type Pairs<Slots, Name, Other = Name> = Name extends keyof Slots
  ? Other extends Exclude<keyof Slots, Name>
    ? Compare<TypesOf<Slots[Name]>["input"], TypesOf<Slots[Other]>["input"]>
    : never
  : never;

type Compare<A, B> = A extends unknown
  ? B extends unknown
    ? IsNever<Rivals<{ a: SlotFor<A>; b: SlotFor<B> }, "a">> extends true
      ? "apart"
      : "overlap"
    : never
  : never;

/** A mark still holds the type parameter, and a matcher that does not look inside has no use for it. */
type SlotFor<Input> = {
  "~slot": SlotDefinition<Input extends readonly unknown[] ? Input : Erased<Input>[KindOf<Input>]>;
};

interface Erased<Input> {
  typed: Input;
  instanceOf: Input;
  callback: Callback<AnyFunction>;
  plainObject: PlainObject<ObjectLiteral>;
  anyObject: object & InstanceMark<ObjectConstructor, object>;
}
