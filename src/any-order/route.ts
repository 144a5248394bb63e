import type { IsAny, IsNever, IsUnion } from "type-fest";
import type { IsTop } from "../internal/types/members.js";
import type { Refused } from "../internal/types/refused.js";
import type { Overlap, SlotName } from "./sentences.js";
import type {
  CallbackNames,
  Inputs,
  OrdinaryNames,
  OtherwiseNames,
  PlainKeys,
  PlainNames,
  TypedInputs,
} from "./slot-tables.js";

// Where the parser will send an argument, as far as its type tells. A route names slots and says
// nothing more of the argument, so calls with other literals share their routes.

/** The argument may go to this slot. */
export type To<Name> = [Name];

/** The argument fits all of these slots. */
export interface Ambiguous<Names> {
  ambiguous: Names;
}

/** `undefined`. */
export type Skipped = "skipped";

export type Nowhere = "nowhere";

/** Nothing can be known of `any`, so it is left to the run time. */
export type Opaque = "opaque";

/** The routes of an argument: one for each member of its type, or more. */
export type Routes<Slots, Arg> = [Arg] extends [never]
  ? Opaque
  : IsAny<Arg> extends true
    ? Opaque
    : Route<Slots, Arg>;

/** The type itself if an ordinary slot takes all of it, so that its literals need not be told apart. */
export type TakenWhole<Slots, Type> =
  IsNever<Takers<Slots, OrdinaryNames<Slots>, Type>> extends true ? never : Type;

type Route<Slots, Value> = Value extends undefined
  ? Skipped
  : IsNever<Takers<Slots, OrdinaryNames<Slots>, Value>> extends false
    ? ToOne<Takers<Slots, OrdinaryNames<Slots>, Value>>
    : IsNever<Takers<Slots, OtherwiseNames<Slots>, Value>> extends false
      ?
          | ToOne<Takers<Slots, OtherwiseNames<Slots>, Value>>
          | Spanned<Slots, OrdinaryNames<Slots>, Value>
      : Nowhere;

type ToOne<Names> = IsUnion<Names> extends true ? Ambiguous<Names> : To<Names>;

/** Those of the named slots that take a value: by its type if any does, and else by its kind. */
type Takers<Slots, Names, Value> =
  IsNever<ByType<Slots, Names, Value>> extends true
    ? ByKind<Slots, Names, Value>
    : ByType<Slots, Names, Value>;

type ByType<Slots, Names, Value> =
  | Taking<TypedInputs<Slots>, Names, Value>
  | (IsNever<PlainNames<Slots>> extends true
      ? never
      : MayBePlain<Value, Exclude<InstanceKey, PlainKeys<Slots>>> extends true
        ? Taking<Inputs<Slots>, Names & PlainNames<Slots>, Value>
        : never);

type Taking<Table, Name, Value> = Name extends keyof Table
  ? Value extends Table[Name]
    ? Name
    : never
  : never;

/** The parser gives these slots every plain object or function. `AsDeclared` then checks its type. */
type ByKind<Slots, Names, Value> = Value extends AnyFunction
  ? Names & CallbackNames<Slots>
  : Value extends ObjectLiteral
    ? Names & PlainNames<Slots>
    : never;

// biome-ignore lint/complexity/noBannedTypes: a class is a function too.
type AnyFunction = Function;

/** Only the type of a literal, or an alias, has an implied index signature. */
type ObjectLiteral = Record<string, unknown>;

/**
 * An interface may describe a plain object or an instance. These members give the built-ins away,
 * unless a slot declares them.
 */
type InstanceKey = "toString" | "stack" | "exec" | typeof Symbol.toStringTag;

type MayBePlain<Value, Telltale> = Value extends AnyFunction | readonly unknown[]
  ? false
  : Value extends ObjectLiteral
    ? true
    : Value extends object
      ? IsNever<keyof Value & Telltale>
      : false;

/** The ordinary slots that take some values of a type that, as a whole, fits only an `otherwise` slot. */
type Spanned<Slots, Name, Value> = Name extends keyof Slots
  ? IsNever<SharedValues<Inputs<Slots>[Name], Value>> extends true
    ? never
    : To<Name>
  : never;

/**
 * By structure alone, `{ host?: string }` could be a `URL`. But an object type with nothing
 * required is taken to be what it seems, and the type of a literal to be no instance.
 */
type SharedValues<Input, Value> = Value extends object
  ? Record<never, never> extends Value
    ? never
    : Extract<Input, Value extends ObjectLiteral ? Value & ObjectLiteral : Value>
  : IsTop<Value> extends true
    ? Input
    : Exclude<Input, object> & Value;

/** The other slots of the same rank that take some member of this one's input. */
type Rivals<Slots, Name extends keyof Slots> = Exclude<
  AllTakers<
    Slots,
    Name extends OtherwiseNames<Slots> ? OtherwiseNames<Slots> : OrdinaryNames<Slots>,
    Inputs<Slots>[Name] | (Name extends PlainNames<Slots> ? ObjectLiteral : never)
  >,
  Name
>;

type AllTakers<Slots, Names, Value> = Value extends unknown
  ? ByType<Slots, Names, Value> | ByKind<Slots, Names, Value>
  : never;

/** A refusal in place of each slot that overlaps another, and no demand on the rest. */
export type NoOverlap<Slots> = {
  [Name in keyof Slots]: IsNever<Rivals<Slots, Name>> extends true
    ? unknown
    : Refused<Overlap<SlotName<Name>, SlotName<Rivals<Slots, Name>>>>;
};
