import type { IsNever } from "type-fest";
import type { Inputs } from "../slots/tables.js";
import type { SharedValues } from "./route.js";

/** The slots that would take some values of a tuple's type whole, as `string[]` takes `[string, number?]`. */
export type SlotsTakingWholeTuple<Slots, Tuple> = SlotTakingWholeTuple<ArrayInputs<Slots>, Tuple>;

type ArrayInputs<Slots> = {
  [Name in keyof Slots]: NamedArrayInput<Name, Inputs<Slots>[Name]>;
}[keyof Slots];

type NamedArrayInput<Name, Input> = Input extends readonly unknown[] ? [Name, Input] : never;

type SlotTakingWholeTuple<Candidate, Tuple> = Candidate extends [
  infer Name,
  infer List extends readonly unknown[],
]
  ? Tuple extends readonly unknown[]
    ? IsNever<Tuple["length"] & List["length"]> extends true
      ? never
      : MayMatchAtEachIndex<Tuple, List> extends true
        ? Name
        : never
    : never
  : never;

/**
 * Whether two list types may hold the same value, at each position where one of them must have an
 * element. The empty array does not count.
 */
type MayMatchAtEachIndex<Tuple extends readonly unknown[], List extends readonly unknown[]> =
  | MayBe<Tuple[0], List[0]>
  | RequiredItems<{ [Index in keyof Tuple]: MayBe<Tuple[Index], ItemAt<List, Index>> }>
  | RequiredItems<{ [Index in keyof List]: MayBe<ItemAt<Tuple, Index>, List[Index]> }>;

type RequiredItems<List, Found = never> = List extends readonly [infer First, ...infer Rest]
  ? RequiredItems<Rest, Found | First>
  : List extends readonly [...infer Rest, infer Last]
    ? RequiredItems<Rest, Found | Last>
    : Found;

type ItemAt<List extends readonly unknown[], Index> = Index extends keyof List
  ? List[Index]
  : number extends List["length"]
    ? List[number]
    : never;

type MayBe<Value, Item> =
  IsNever<Extract<Value, Item> | SharedValues<Item, Value>> extends true ? false : true;
