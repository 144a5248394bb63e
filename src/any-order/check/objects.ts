import type { IsEqual, IsNever } from "type-fest";

// What an object's type tells of its prototype, which is what `plainObject` and `instanceOf` test.

// biome-ignore lint/complexity/noBannedTypes: a class is a function too.
export type AnyFunction = Function;

/** Only the type of a literal, or an alias, has an implied index signature. An interface has none. */
export type ObjectLiteral = Record<string, unknown>;

/** What `anyObject` takes. A branded primitive passes for an `object`, and is none. */
export type IsObject<Value> = Value extends AnyFunction | readonly unknown[] | PropertyKey | bigint
  ? false
  : Value extends object
    ? true
    : false;

/**
 * Whether `plainObject<Shape>` takes a value. It is `boolean` for most interfaces and classes, since
 * the compiler cannot tell the two apart.
 */
export type IsPlain<Value, Shape = unknown> =
  IsObject<Value> extends false
    ? false
    : IsBuiltIn<Value, NamedKeys<Shape>> extends true
      ? false
      : Value extends ObjectLiteral
        ? true
        : Pick<Value, keyof Value> extends Value
          ? boolean
          : false;

export type NamedKeys<Shape> = Shape extends unknown
  ? string extends keyof Shape
    ? never
    : keyof Shape
  : never;

/** Certain members give a built-in away, unless the slot's own type has `Declared` them. */
type IsBuiltIn<Value, Declared> = Value extends ObjectLiteral
  ? false
  : IsNever<Exclude<Telltale<Value>, Declared>> extends true
    ? false
    : true;

type Telltale<Value> =
  | (NamedKeys<Value> & ("toString" | typeof Symbol.toStringTag))
  | (Value extends RegExp ? "exec" : never)
  | (HasAllOf<Value, Error> extends true ? "stack" : never);

/** An instance has even the optional members of its class. A type that only looks alike may not. */
type HasAllOf<Value, Instance> = [Value, keyof Instance] extends [Instance, keyof Value]
  ? true
  : false;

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

/** A mapped type such as `Readonly<URL>` passes for a literal. Its methods or modifiers give it away. */
type IsViewOf<Value, Instance> =
  IsNever<Extract<Instance[keyof Instance], AnyFunction>> extends false
    ? true
    : IsNever<keyof Instance> extends true
      ? false
      : IsEqual<Readonly<Instance>, Pick<Value, keyof Instance & keyof Value>>;

/** Whether two types are one declaration, and not just alike: only then is their union no union. */
type IsSame<A, B> =
  (<Type>() => Type extends A | B ? 1 : 2) extends <Type>() => Type extends A ? 1 : 2
    ? true
    : false;

type IsAmong<Type, Members> = true extends (Members extends unknown ? IsSame<Members, Type> : never)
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
export type IsLookAlike<Value, Instance> =
  IsAmong<Value, Error | ErrorSubclass> extends true
    ? IsAmong<Instance, Value | Error> extends true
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
export type AreSiblingErrors<A, B> = IsAmong<A, ErrorSubclass> & IsAmong<B, ErrorSubclass>;
