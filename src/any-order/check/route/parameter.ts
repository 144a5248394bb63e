import type { IsEqual, IsNever } from "type-fest";
import type { Intersect } from "../../../internal/types/members.js";
import type { ObjectLiteral } from "../../../internal/types/plain.js";
import type { Unmarked } from "../../matchers/marks.js";
import type {
  Forms,
  Inputs,
  MarkedForm,
  OpenLiterals,
  ShallowKind,
  TypedInputs,
} from "../slots/tables.js";
import type { ChosenForms, Unlisted } from "./route.js";

// A matcher that does not look inside a value leaves that to the compiler. With the slot's own type in
// the argument's place, the compiler makes its usual check, of misspelt keys too.

/** An interface is no `Record<string, unknown>`, but a matcher with no type argument takes one. */
type Declared<Input> = Input extends readonly (infer Item)[]
  ? readonly Declared<Item>[]
  : IsEqual<Unmarked<Input>, ObjectLiteral> extends true
    ? object
    : Unmarked<Input>;

/** All that a slot takes. */
export type Accepts<Slots, Name> = Name extends keyof Slots
  ? Inputs<Slots>[Name] | Declared<Forms<Slots, Name, ShallowKind>["input"]>
  : never;

/** The forms that get an object, unless one of them goes by its type. */
export type ChosenShallowForms<Slots, Arg> =
  ChosenForms<Slots, Arg> extends MarkedForm<unknown, unknown, ShallowKind>
    ? ChosenForms<Slots, Arg>
    : never;

/** The type that these forms declare. Where the argument may go to either of two slots, it must suit both. */
type SuitingAll<Form extends MarkedForm, All extends MarkedForm = Form> =
  Intersect<
    Form extends unknown
      ? { type: Declared<Extract<All, MarkedForm<Form["name"]>>["input"]> }
      : never
  > extends { type: infer Type }
    ? Type
    : never;

/** Beside a slot for any string, the other slots' literals must still be offered as completions. */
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
