import type { IsEndlessKey } from "../../../internal/types/members.js";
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
export type NamesHolding<Table, Name, Value> = Name extends keyof Table
  ? Value extends Table[Name]
    ? Value extends string | readonly unknown[]
      ? Value extends WithoutOptions<Table[Name]>
        ? Name
        : never
      : Name
    : never
  : never;

/**
 * An input without its object types whose keys are all optional. TypeScript takes an array or a string for
 * `{ length?: number }`, but neither is meant as options, and the array may be the argument tuple.
 */
type WithoutOptions<Input> = Input extends object
  ? [Record<never, never>, IsEndlessKey<keyof Input>] extends [Input, false]
    ? [keyof Input] extends [never]
      ? Input
      : never
    : Input
  : Input;
