import type { IsNever } from "type-fest";
import type { CallbackMark, InstanceMark, KindOf, PlainMark } from "../matchers/marks.js";
import type { AnyFunction, IsInstance, IsObject, IsPlain } from "./objects.js";
import type { ByValue, Forms, MarkedForm, TypedInputs } from "./slot-tables.js";

// Which slots take a value, in the order of `PRECEDENCE`. The compiler cannot tell a schema from a
// guard, so it counts both as taking just the values of their type.

/** Whether a form with a mark takes a value at run time: `boolean` if it may. */
export type Takes<Input, Value> = Input extends CallbackMark
  ? Value extends AnyFunction
    ? true
    : false
  : Input extends PlainMark
    ? IsPlain<Value, Input["~plain"]>
    : Input extends InstanceMark
      ? KindOf<Input> extends "anyObject"
        ? IsObject<Value>
        : true extends IsInstance<Value, Input["~instance"][1]>
          ? true
          : false
      : [Input, Value] extends [readonly (infer Item)[], readonly (infer Element)[]]
        ? TakesEach<Item, Element>
        : false;

type TakesEach<Item, Elements> = [
  Elements extends unknown ? (true extends Takes<Item, Elements> ? never : Elements) : never,
] extends [never]
  ? true
  : 0 extends 1 & Elements
    ? true
    : false;

/** Those of the forms that take a value, or may. */
export type FormsTaking<Form, Value> = Form extends MarkedForm
  ? true extends Takes<Form["input"], Value>
    ? Form
    : never
  : never;

/** The named slots whose input in `Table` holds a value. */
export type Holding<Table, Name, Value> = Name extends keyof Table
  ? Value extends Table[Name]
    ? Name
    : never
  : never;

/** A slot that takes a value for its type. */
type TypedForm<Name> = Name extends unknown ? MarkedForm<Name, unknown, "typed"> : never;

/** The forms of the named slots that get a value, or may. Of several slots, just one will. */
export type Takers<Slots, Names, Value> =
  | TypedForm<Holding<TypedInputs<Slots>, Names, ByValue<Value>>>
  | FormsTaking<Forms<Slots, Names, "instanceOf" | "callback">, Value> extends infer Exact extends
  MarkedForm
  ? IsNever<Exact> extends true
    ? ObjectTakers<PlainTakers<Slots, Names, Value>, Forms<Slots, Names, "anyObject">, Value>
    : Exact
  : never;

/** A value that has the type of some slot's class is taken to be an instance, and so not plain. */
type PlainTakers<Slots, Names, Value> =
  IsNever<
    InstanceTakers<Forms<Slots, keyof Slots, "instanceOf">, Value | ElementOf<Value>>
  > extends true
    ? FormsTaking<Forms<Slots, Names, "plainObject">, Value>
    : never;

type ElementOf<Value> = Value extends readonly (infer Element)[] ? Extract<Element, object> : never;

type InstanceTakers<Form, Value> = Value extends unknown ? FormsTaking<Form, Value> : never;

/** `anyObject` gets what `plainObject` leaves. */
type ObjectTakers<Plain, AnyObject, Value> =
  | Extract<Plain, MarkedForm>
  | ([IsNever<Plain>, IsPlain<Value>] extends [false, true]
      ? never
      : FormsTaking<AnyObject, Value>);
