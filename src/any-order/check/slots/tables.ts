import type { IsAny, IsEqual } from "type-fest";
import type { UnbrandedSize } from "../../../internal/types/brands.js";
import type { AnyFunction } from "../../../internal/types/plain.js";
import type { KindOf, Unmarked } from "../../matchers/marks.js";
import type { TypesByName } from "../../matchers/type-name.js";
import type { Mark } from "../../precedence.js";
import type { TypesOf } from "../../slot-definition.js";

/**
 * What the checks need to know of a set of slots. The compiler works each out once for all calls.
 */

/** A slot's input without `undefined`, since an `undefined` argument is skipped and reaches no slot. */
type Defined<Input> = IsAny<Input> extends true ? unknown : Exclude<Input, undefined>;

/** What each slot takes, with its marks. */
export type MarkedInputs<Slots> = {
  -readonly [Name in keyof Slots]: Defined<TypesOf<Slots[Name]>["input"]>;
};

/** What each slot takes, as a parameter would be declared. */
export type Inputs<Slots> = {
  -readonly [Name in keyof Slots]: Unmarked<MarkedInputs<Slots>[Name]>;
};

/** An enum member as the parser sees it: `Color.Red` is `0`. Any other type stays as it is. */
export type ByValue<Type> = Type extends object
  ? Type
  : Type extends string
    ? `${Type}`
    : Type extends number
      ? `${Type}` extends `${infer Value extends number}`
        ? Value
        : Type
      : Type;

/**
 * The members of an input that have no mark, as the parser sees them. The matcher `"function"` takes a
 * class too, which its own type does not allow.
 */
type TypedMembers<Input> = Input extends unknown
  ? KindOf<Input> extends "typed"
    ? Input extends AnyFunction
      ? IsEqual<Input, TypesByName["function"]> extends true
        ? AnyFunction
        : Input
      : ByValue<Input>
    : never
  : never;

/** The values that each slot takes for their type alone, by its forms that have no mark. */
export type TypedInputs<Slots> = { [Name in keyof Slots]: TypedMembers<MarkedInputs<Slots>[Name]> };

/** One form of a slot, whose input has a mark. */
export interface MarkedForm<Name = unknown, Input = unknown, Kind = unknown> {
  name: Name;
  input: Input;
  kind: Kind;
}

export type FormsOf<Name, Input> = Input extends unknown
  ? KindOf<Input> extends "typed"
    ? never
    : MarkedForm<Name, Input, KindOf<Input>>
  : never;

type MarkedForms<Slots> = {
  [Name in keyof Slots]: FormsOf<Name, MarkedInputs<Slots>[Name]>;
}[keyof Slots];

/** The forms of some kinds, in the named slots. */
export type Forms<Slots, Names, Kinds extends Mark> = Extract<
  MarkedForms<Slots>,
  MarkedForm<Names, unknown, Kinds>
>;

export type RequiredNames<Slots> = {
  [Name in keyof Slots]: TypesOf<Slots[Name]>["presence"] extends "required" ? Name : never;
}[keyof Slots];

type Traits<Slots> = { [Name in keyof Slots]: TypesOf<Slots[Name]>["traits"] };

export type OtherwiseNames<Slots> = {
  [Name in keyof Slots]: Traits<Slots>[Name] extends { otherwise: true } ? Name : never;
}[keyof Slots];

export type OrdinaryNames<Slots> = Exclude<keyof Slots, OtherwiseNames<Slots>>;

/** How many arguments a slot takes. It is `number` if there is no limit. */
export type Most<Slots, Name> = Traits<Slots>[Name & keyof Slots] extends {
  many: infer Limit extends number;
}
  ? UnbrandedSize<Limit>
  : 1;

export type IsMany<Slots, Name> = "many" extends keyof Traits<Slots>[Name & keyof Slots]
  ? true
  : false;

/** The members that are string or number literals. `number` is assignable to a numeric enum's. */
export type Literals<Input> = Input extends string | number
  ? string extends Input
    ? never
    : number extends ByValue<Input>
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
