import type { AnyFunction, IsObject, IsPlain } from "../../../internal/types/plain.js";
import type { CallbackMark, HasInstanceMark, KindOf, PlainMark } from "../../matchers/marks.js";
import type { IsInstance } from "./instances.js";
import type { MarkedForm } from "./tables.js";

/** Whether a form with a mark takes a value at run time: `boolean` if it may. */
export type Takes<Input, Value> = Input extends CallbackMark
  ? Value extends AnyFunction
    ? true
    : false
  : Input extends PlainMark
    ? IsPlain<Value, Input["~plain"]>
    : Required<Input> extends HasInstanceMark<unknown, infer Instance>
      ? KindOf<Input> extends "anyObject"
        ? IsObject<Value>
        : IsInstance<Value, Instance>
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
