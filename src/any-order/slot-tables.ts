import type { IsAny } from "type-fest";
import type { CallbackMark, HasMark, PlainMark, Unmarked } from "./marks.js";
import type { TypesOf } from "./slot.js";

// What the checks need to know of a set of slots. The compiler works each out once for all calls.

/** An `undefined` argument is skipped, so it reaches no slot. */
type Defined<Input> = IsAny<Input> extends true ? unknown : Exclude<Input, undefined>;

/** What each slot takes, with its marks. */
type MarkedInputs<Slots> = {
  -readonly [Name in keyof Slots]: Defined<TypesOf<Slots[Name]>["input"]>;
};

/** What each slot takes, as a parameter would be declared. */
export type Inputs<Slots> = {
  -readonly [Name in keyof Slots]: Unmarked<MarkedInputs<Slots>[Name]>;
};

/** What each slot takes by type alone, which is all but its plain objects. */
export type TypedInputs<Slots> = {
  [Name in keyof Slots]: Unmarked<Exclude<MarkedInputs<Slots>[Name], PlainMark>>;
};

type NamesWith<Table, Wanted> = {
  [Name in keyof Table]: [Extract<Table[Name], Wanted>] extends [never] ? never : Name;
}[keyof Table];

export type PlainNames<Slots> = NamesWith<MarkedInputs<Slots>, PlainMark>;

type NamedKeys<Shape> = Shape extends unknown
  ? string extends keyof Shape
    ? never
    : keyof Shape
  : never;

/** The keys that the slots' plain objects declare. */
export type PlainKeys<Slots> = NamedKeys<
  Extract<MarkedInputs<Slots>[keyof Slots], PlainMark>["~plain"]
>;

export type CallbackNames<Slots> = NamesWith<MarkedInputs<Slots>, CallbackMark>;

export type MarkedNames<Slots> = NamesWith<
  { [Name in keyof Slots]: HasMark<MarkedInputs<Slots>[Name]> },
  true
>;

export type RequiredNames<Slots> = {
  [Name in keyof Slots]: TypesOf<Slots[Name]>["presence"] extends "required" ? Name : never;
}[keyof Slots];

type Traits<Slots> = { [Name in keyof Slots]: TypesOf<Slots[Name]>["traits"] };

export type OtherwiseNames<Slots> = NamesWith<Traits<Slots>, { otherwise: true }>;

export type OrdinaryNames<Slots> = Exclude<keyof Slots, OtherwiseNames<Slots>>;

/** How many arguments a slot takes. It is `number` if there is no limit. */
export type Most<Slots, Name> = Traits<Slots>[Name & keyof Slots] extends {
  many: infer Limit extends number;
}
  ? Limit
  : 1;

type Literals<Input> = Input extends string | number
  ? string extends Input
    ? never
    : number extends Input
      ? never
      : Input
  : never;

type LiteralsBySlot<Slots> = { [Name in keyof Slots]: Literals<Inputs<Slots>[Name]> };

/** The literal values of the slots that are not `Full`. An error shows them, not this name. */
export type OpenLiterals<Slots, Full = never> = LiteralsBySlot<Slots>[Exclude<
  keyof Slots,
  Full
>] extends infer Open
  ? Open
  : never;
