import type { IsNever } from "type-fest";
import type { IsPlain, ObjectLiteral } from "../../../internal/types/plain.js";
import type { Refused } from "../../../refused.js";
import type { KindOf, PlainMark, Unmarked } from "../../matchers/marks.js";
import type { Overlap, SlotName } from "../../messages.js";
import type { AnySlot } from "../../slot-definition.js";
import type {
  ByValue,
  Forms,
  Inputs,
  MarkedForm,
  MarkedInputs,
  OrdinaryNames,
  OtherwiseNames,
  TypedInputs,
} from "./tables.js";
import type { FormsTaking, NamesHolding } from "./takes.js";

/** A refusal in place of each slot that overlaps another or is no slot, and `unknown` for the rest. */
export type NoOverlap<Slots> = {
  [Name in keyof Slots]: [Slots[Name]] extends [AnySlot]
    ? IsNever<OverlappingSlots<Slots, Name>> extends true
      ? unknown
      : Refused<Overlap<SlotName<Name>, SlotName<OverlappingSlots<Slots, Name>>>>
    : Refused<`${SlotName<Name>} must be made by slot()`>;
};

/** The other slots that take all of some member of this one's input. An `otherwise` slot is compared only with its like. */
export type OverlappingSlots<Slots, Name extends keyof Slots> = Exclude<
  SlotsOverlappingInput<
    Slots,
    Name extends OtherwiseNames<Slots> ? OtherwiseNames<Slots> : OrdinaryNames<Slots>,
    MarkedInputs<Slots>[Name]
  >,
  Name
>;

/**
 * The slots among `Names` that take all of one member of an input. `anyObject` gives way to every other
 * matcher, so it overlaps only a second `anyObject`.
 */
type SlotsOverlappingInput<Slots, Names, Input> = Input extends unknown
  ? KindOf<Input> extends "anyObject"
    ? Input extends readonly unknown[]
      ? never
      : FormsTaking<Forms<Slots, Names, "anyObject">, ObjectLiteral>["name"]
    : Input extends PlainMark
      ? SlotsAccepting<Slots, Names, Input["~plain"] | ObjectLiteral>
      : KindOf<Input> extends "instanceOf"
        ? SlotsAcceptingExactly<Slots, Names, Unmarked<Input>>
        : SlotsAccepting<Slots, Names, Unmarked<Input>>
  : never;

type SlotsAccepting<Slots, Names, Value> = Value extends unknown
  ?
      | SlotsAcceptingExactly<Slots, Names, Value>
      | PlainSlotsAccepting<Forms<Slots, Names, "plainObject">, Value>
      | ArraySlotsAccepting<Forms<Slots, Names, "plainObject" | "callback">, Value>
  : never;

/**
 * The slots that take a value for its type or class. It compares declared types, so two enums that share
 * a value do not overlap.
 */
type SlotsAcceptingExactly<Slots, Names, Value> = Value extends object
  ?
      | NamesHolding<TypedInputs<Slots>, Names, Value>
      | (Value extends readonly unknown[]
          ? FormsTaking<Forms<Slots, Names, "instanceOf">, Value>["name"]
          : FormsTaking<Forms<Slots, Names, "instanceOf" | "callback">, Value>["name"])
  : NamesHolding<TypedInputs<Slots>, NamesHolding<Inputs<Slots>, Names, Value>, ByValue<Value>>;

/**
 * The `plainObject` slots that take a value. An interface may describe instances, so it counts only if
 * it has the slot's own shape.
 */
type PlainSlotsAccepting<Form, Value> =
  Form extends MarkedForm<infer Name, infer Input extends PlainMark>
    ? IsPlain<Value, Input["~plain"]> extends false
      ? never
      : Value extends ObjectLiteral | Input["~plain"]
        ? Name
        : never
    : never;

type ArraySlotsAccepting<Form, Value> =
  Form extends MarkedForm<infer Name, infer Input extends readonly unknown[]>
    ? Value extends Unmarked<Input>
      ? Name
      : never
    : never;
