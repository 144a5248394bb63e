import type { IsAny, IsNever, IsUnion } from "type-fest";
import type { IsTop } from "../../../internal/types/members.js";
import type { IsPlain, ObjectLiteral } from "../../../internal/types/plain.js";
import type { Refused } from "../../../refused.js";
import type { AreSiblingErrors } from "../slots/instances.js";
import type {
  ByValue,
  Inputs,
  MarkedForm,
  OrdinaryNames,
  OtherwiseNames,
} from "../slots/tables.js";
import type { NamesHolding } from "../slots/takes.js";
import type { FormsAccepting } from "./accepting.js";

/**
 * Where the parser will send an argument, as far as its type tells. A route names slots and says
 * nothing more of the argument. With `speed: slot(["fast"])` and `easing: slot("string").otherwise()`,
 * the route of `"fast"` is `To<"speed">`. A `string` as a whole fits only `easing`, but it may be
 * "fast", so its routes are `To<"easing"> | To<"speed">`.
 */

/** The argument may go to this slot. */
export type To<Name> = [Name];

/** The argument fits all of these slots. */
export interface Ambiguous<Names> {
  ambiguous: Names;
}

/** The slots that are still open, for signature help to show. No value has this type. */
export interface Next<_Open> extends Refused<"This stands for the slots that are still open."> {}

/**
 * The route of an argument that fills no slot: `undefined`, or a `Next` among the arguments that a
 * wrapper forwards.
 */
export type Skipped = "skipped";

export type Nowhere = "nowhere";

/** The route of an argument of type `any`, which only the run time can check. */
export type Opaque = "opaque";

/** Stands for a `string`, `number` or `bigint` that is none of the literals that the slots list. */
export interface Unlisted<Type> {
  "~unlisted": Type;
}

/** The slots that an argument may fill. */
export type MayFill<Routes> = Routes extends To<infer Name> ? Name : never;

/** The slot that an argument is sure to fill, if there is one. */
export type WillFill<Routes> = IsUnion<Routes> extends true ? never : MayFill<Routes>;

/** The routes of an argument: one for each member of its type, or more. */
export type Routes<Slots, Arg> = [Arg] extends [never]
  ? Opaque
  : IsAny<Arg> extends true
    ? Opaque
    : Route<Slots, Arg>;

/** The forms that get a value: those of the ordinary slots, or else those of the `otherwise` slots. */
export type ChosenForms<Slots, Value> =
  IsNever<FormsAccepting<Slots, OrdinaryNames<Slots>, Value>> extends true
    ? FormsAccepting<Slots, OtherwiseNames<Slots>, Value>
    : FormsAccepting<Slots, OrdinaryNames<Slots>, Value>;

type Route<Slots, Value> = Value extends undefined | Next<unknown>
  ? Skipped
  : Value extends Unlisted<infer Type>
    ? ToEach<ChosenForms<Slots, Type>>
    : IsNever<ChosenForms<Slots, Value>> extends true
      ? ByAssignability<Slots, Value>
      : IsOtherEnum<Slots, Value> extends true
        ? Nowhere
        :
            | ToEach<ChosenForms<Slots, Value>>
            | (ChosenForms<Slots, Value>["name"] extends OtherwiseNames<Slots>
                ? PartlyTaking<Slots, OrdinaryNames<Slots>, Value>
                : never);

/**
 * The routes to the slots of some forms. `anyObject` never ties with another matcher: it gets a value
 * only if the other does not.
 */
type ToEach<Forms extends MarkedForm> =
  | ToOne<Exclude<Forms, MarkedForm<unknown, unknown, "anyObject">>["name"]>
  | ToOne<Extract<Forms, MarkedForm<unknown, unknown, "anyObject">>["name"]>;

type ToOne<Names> = [Names] extends [never]
  ? never
  : IsUnion<Names> extends true
    ? Ambiguous<Names>
    : To<Names>;

/**
 * Whether a value is a member of an enum that no slot takes. The parser would accept it for another
 * enum's member of the same value, so the compiler must refuse it.
 */
type IsOtherEnum<Slots, Value> = Value extends string | number
  ? Value extends Inputs<Slots>[keyof Slots]
    ? false
    : true
  : false;

/**
 * The route of a value that no slot is sure to take, but that an ordinary parameter would: a `number`
 * for a numeric enum, or an interface that has the required members of a class.
 */
type ByAssignability<Slots, Value> = (
  number extends Value
    ? NamesHolding<Inputs<Slots>, keyof Slots, Value>
    : boolean extends IsPlain<Value>
      ? NamesHolding<Inputs<Slots>, keyof Slots, Value>
      : never
) extends infer Names
  ? IsNever<Names> extends true
    ? Nowhere
    : ToOne<Names>
  : never;

/** The ordinary slots that take some values of a type that, as a whole, fits only an `otherwise` slot. */
type PartlyTaking<Slots, Name, Value> = Name extends keyof Slots
  ? IsNever<SharedValues<Inputs<Slots>[Name], Value>> extends true
    ? never
    : To<Name>
  : never;

/**
 * The members of `Input` that a `Value` may be. By structure alone, `{ host?: string }` could be a
 * `URL`. But an object type with no required key is assumed to hold only plain options, and the type of an
 * object literal to hold no instance.
 */
export type SharedValues<Input, Value> = Value extends object
  ? Record<never, never> extends Value
    ? never
    : Subtypes<Input, Value extends ObjectLiteral ? Value & ObjectLiteral : Value>
  : IsTop<Value> extends true
    ? Input
    : ByValue<Exclude<Input, object>> & ByValue<Value>;

type Subtypes<Input, Value> = Input extends Value
  ? true extends AreSiblingErrors<Input, Value>
    ? never
    : Input
  : never;
