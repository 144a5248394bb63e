import type { IsEqual, IsNever } from "type-fest";
import type { Intersect } from "../../../internal/types/members.js";
import type { ObjectLiteral } from "../../../internal/types/plain.js";
import type { Unmarked } from "../../matchers/marks.js";
import type { ShallowKind } from "../../precedence.js";
import type { Forms, Inputs, MarkedForm, OpenLiterals, TypedInputs } from "../slots/tables.js";
import type { ChosenForms, Unlisted } from "./route.js";

/**
 * A matcher that does not look inside a value leaves that to the compiler. With the slot's own type in
 * the argument's place, the compiler makes its usual check, of misspelt keys too.
 */

/**
 * The type that a matcher declares, as a parameter. Without a type argument, `plainObject()` gives
 * `object` here, since an interface is not assignable to `Record<string, unknown>`.
 */
type DeclaredType<Input> = Input extends readonly (infer Item)[]
  ? readonly DeclaredType<Item>[]
  : IsEqual<Unmarked<Input>, ObjectLiteral> extends true
    ? object
    : Unmarked<Input>;

/** The type of every argument that the slot `Name` takes. */
export type Accepts<Slots, Name> = Name extends keyof Slots
  ? Inputs<Slots>[Name] | DeclaredType<Forms<Slots, Name, ShallowKind>["input"]>
  : never;

/** The forms that get an object, if none of them looks inside it. Otherwise it is `never`. */
export type ChosenShallowForms<Slots, Arg> =
  ChosenForms<Slots, Arg> extends MarkedForm<unknown, unknown, ShallowKind>
    ? ChosenForms<Slots, Arg>
    : never;

/** The type that these forms declare. Where the argument may go to either of two slots, it must suit both. */
type SuitingAll<Form extends MarkedForm, All extends MarkedForm = Form> =
  Intersect<
    Form extends unknown
      ? { type: DeclaredType<Extract<All, MarkedForm<Form["name"]>>["input"]> }
      : never
  > extends { type: infer Type }
    ? Type
    : never;

/** The string literals to offer as completions where some slot takes any string. */
type Completions<Slots> = string extends TypedInputs<Slots>[keyof Slots]
  ? Extract<OpenLiterals<Slots>, string>
  : never;

/** The parameter type for an argument of a right call. Without `& {}`, a `string` would swallow the completions. */
export type Parameter<Slots, Arg> =
  Arg extends Unlisted<infer Type>
    ? Type extends string
      ? (string & {}) | Completions<Slots>
      : Type
    : Arg extends string
      ? Arg | Completions<Slots>
      : Arg extends object
        ? IsNever<ChosenShallowForms<Slots, Arg>> extends true
          ? Arg
          : SuitingAll<ChosenShallowForms<Slots, Arg>>
        : Arg;
