import type { IsEqual, IsNever } from "type-fest";
import type { AnyFunction, HasAllOf, ObjectLiteral } from "../../../internal/types/plain.js";

/**
 * What a value's type tells of its class, which is what `instanceOf` tests.
 */

/** Whether `instanceOf` takes a value, where `Instance` is the type of its class's instances. */
export type IsInstance<Value, Instance> = Instance extends unknown
  ? HasAllOf<Value, Instance> extends false
    ? false
    : Value extends ObjectLiteral
      ? IsViewOf<Value, Instance>
      : IsLookAlike<Value, Instance> extends true
        ? false
        : true
  : never;

/**
 * Whether an object literal type is really a view of an instance, such as `Readonly<URL>`. Its methods
 * or its modifiers show that.
 */
type IsViewOf<Value, Instance> =
  IsNever<Extract<Instance[keyof Instance], AnyFunction>> extends false
    ? true
    : IsNever<keyof Instance> extends true
      ? false
      : IsEqual<Readonly<Instance>, Pick<Value, keyof Instance & keyof Value>>;

/** Whether two types are the same declaration, and not just of the same shape. Only then does `A | B` collapse to `A`. */
type IsSame<A, B> =
  (<Type>() => Type extends A | B ? 1 : 2) extends <Type>() => Type extends A ? 1 : 2
    ? true
    : false;

type IsOneOf<Type, Members> = true extends (Members extends unknown ? IsSame<Members, Type> : never)
  ? true
  : false;

/** The built-in subclasses of `Error`. To the compiler, each can stand for the others. */
type ErrorSubclass =
  | EvalError
  | RangeError
  | ReferenceError
  | SyntaxError
  | TypeError
  | URIError
  | (typeof globalThis extends { AggregateError: { prototype: infer Instance } }
      ? Instance
      : never);

/** Whether a built-in has the members of a class that it does not extend, as a `Map` has a `WeakMap`'s. */
type IsLookAlike<Value, Instance> =
  IsOneOf<Value, Error | ErrorSubclass> extends true
    ? IsOneOf<Instance, Value | Error> extends true
      ? false
      : true
    : "size" extends Exclude<keyof Value, keyof Instance>
      ? Instance extends WeakMap<object, unknown> | WeakSet<object>
        ? true
        : false
      : Value extends { readonly [Symbol.toStringTag]: "SharedArrayBuffer" }
        ? IsSame<Instance, ArrayBuffer>
        : false;

/** Whether no value can be of both types, although the compiler takes one for the other. */
export type AreSiblingErrors<A, B> = IsOneOf<A, ErrorSubclass> & IsOneOf<B, ErrorSubclass>;
