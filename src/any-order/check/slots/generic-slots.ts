import type { IsNever } from "type-fest";
import type { AnyFunction, ObjectLiteral } from "../../../internal/types/plain.js";
import type { Refused } from "../../../refused.js";
import type { Callback, InstanceMark, KindOf, PlainObject } from "../../matchers/marks.js";
import type { AnySlot, SlotDefinition, TypesOf } from "../../slot-definition.js";
import type { OverlappingSlots } from "./overlap.js";
import type { OrdinaryNames, OtherwiseNames } from "./tables.js";

/**
 * While a slot's input is generic, `NoOverlap` is unresolved. The inputs are then compared in pairs by
 * their constraints, by way of a table: a value is assignable to `Table[Key]` with a generic `Key`, if it suits the
 * entry of every key in the constraint of `Key`.
 */

/** The check for overlap among slots whose inputs are generic. For other slots it is `never`. */
export type ApartByConstraints<Slots> = {
  apart: Record<keyof Slots, AnySlot>;
  overlap: Refused<"the constraints of two slots overlap; use .otherwise() or .many()">;
}[Extract<
  OverlapIfGeneric<
    [TypesOf<Slots[keyof Slots]>["input"], AllOverlaps<Slots>] extends [unknown, unknown]
      ? "resolved"
      : "generic",
    Slots
  >,
  "apart" | "overlap"
>];

type AllOverlaps<Slots> = { [Name in keyof Slots]: OverlappingSlots<Slots, Name> }[keyof Slots];

type OverlapIfGeneric<State, Slots> = State extends "generic"
  ? "apart" | PairVerdicts<Slots, OrdinaryNames<Slots>> | PairVerdicts<Slots, OtherwiseNames<Slots>>
  : never;

type PairVerdicts<Slots, Name, Other = Name> = Name extends keyof Slots
  ? Other extends Exclude<keyof Slots, Name>
    ? CompareInputs<TypesOf<Slots[Name]>["input"], TypesOf<Slots[Other]>["input"]>
    : never
  : never;

/**
 * Whether two inputs are "apart" or "overlap". Each condition on a bare type parameter swaps it for its
 * constraint: first `A` and `B`, and if need be, their items.
 */
type CompareInputs<A, B> = A extends unknown
  ? B extends unknown
    ? AreApart<A, B> extends true
      ? "apart"
      : ByItemsOfA<A, B>
    : never
  : never;

type ByItemsOfA<A, B> = A extends readonly (infer Item)[]
  ? Item extends unknown
    ? ByItemsOfB<ArrayOfErased<Item>, B>
    : never
  : ByItemsOfB<A, B>;

type ByItemsOfB<A, B> = B extends readonly (infer Item)[]
  ? Item extends unknown
    ? OverlapVerdict<A, ArrayOfErased<Item>>
    : never
  : OverlapVerdict<A, B>;

type OverlapVerdict<A, B> = AreApart<A, B> extends true ? "apart" : "overlap";

type AreApart<A, B> = IsNever<OverlappingSlots<{ a: SlotFor<A>; b: SlotFor<B> }, "a">>;

type ArrayOfErased<Item> = readonly ErasedByKind<Item>[KindOf<Item>][];

/**
 * A slot with this input, but without the type argument of `callback<T>` or `plainObject<T>`. That may
 * still be generic, and makes no difference to overlap.
 */
type SlotFor<Input> = {
  "~slot": SlotDefinition<
    Input extends readonly unknown[] ? Input : ErasedByKind<Input>[KindOf<Input>]
  >;
};

interface ErasedByKind<Input> {
  typed: Input;
  instanceOf: Input;
  callback: Callback<AnyFunction>;
  plainObject: PlainObject<ObjectLiteral>;
  anyObject: object & InstanceMark<ObjectConstructor, object>;
}
