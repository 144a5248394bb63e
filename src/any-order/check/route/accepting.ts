import type { IsNever } from "type-fest";
import type { IsPlain } from "../../../internal/types/plain.js";
import type { MarksAt } from "../../precedence.js";
import type { ByValue, Forms, MarkedForm, TypedInputs } from "../slots/tables.js";
import type { FormsTaking, NamesHolding } from "../slots/takes.js";

/**
 * Which slots take a value, in the order of `PRECEDENCE`. The compiler cannot tell a schema from a
 * guard, so it counts both as taking just the values of their type.
 */

/** A slot that takes a value for its type. */
type TypedForm<Name> = Name extends unknown ? MarkedForm<Name, unknown, "typed"> : never;

/** The forms of the named slots that get a value, or may. Of several slots, just one will. */
export type FormsAccepting<Slots, Names, Value> =
  | TypedForm<NamesHolding<TypedInputs<Slots>, Names, ByValue<Value>>>
  | FormsTaking<Forms<Slots, Names, MarksAt<0>>, Value> extends infer Exact extends MarkedForm
  ? IsNever<Exact> extends true
    ? ObjectFormsAccepting<
        PlainFormsAccepting<Slots, Names, Value>,
        Forms<Slots, Names, MarksAt<2>>,
        Value
      >
    : Exact
  : never;

/**
 * The `plainObject` forms that accept a value. A value that has the type of some slot's class is taken
 * to be an instance, so there are then none.
 */
type PlainFormsAccepting<Slots, Names, Value> =
  IsNever<
    InstanceFormsAccepting<Forms<Slots, keyof Slots, "instanceOf">, Value | ElementOf<Value>>
  > extends true
    ? FormsTaking<Forms<Slots, Names, MarksAt<1>>, Value>
    : never;

type ElementOf<Value> = Value extends readonly (infer Element)[] ? Extract<Element, object> : never;

type InstanceFormsAccepting<Form, Value> = Value extends unknown ? FormsTaking<Form, Value> : never;

/**
 * The `Plain` forms that accept a value, and the `AnyObject` forms too unless the value is sure to be
 * plain.
 */
type ObjectFormsAccepting<Plain, AnyObject, Value> =
  | Extract<Plain, MarkedForm>
  | ([IsNever<Plain>, IsPlain<Value>] extends [false, true]
      ? never
      : FormsTaking<AnyObject, Value>);
