import type { IsNever } from "type-fest";

/**
 * What an object's type tells of its prototype.
 */

// biome-ignore lint/complexity/noBannedTypes: a class is a function too.
export type AnyFunction = Function;

/** The type of an object literal. An alias of one is assignable to this too, but an interface is not. */
export type ObjectLiteral = Record<string, unknown>;

/** Any object but an array or a function. A branded primitive passes for an `object`, and is none. */
export type IsObject<Value> = Value extends AnyFunction | readonly unknown[] | PropertyKey | bigint
  ? false
  : Value extends object
    ? true
    : false;

/**
 * Whether a value that is meant as a `Shape` is a plain object. It is `boolean` for most interfaces and classes, since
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

/**
 * Whether a value has the members of a built-in class, other than those that the wanted type has
 * `Declared`.
 */
type IsBuiltIn<Value, Declared> = Value extends ObjectLiteral
  ? false
  : IsNever<Exclude<Telltale<Value>, Declared>> extends true
    ? false
    : true;

type Telltale<Value> =
  | (NamedKeys<Value> & ("toString" | typeof Symbol.toStringTag))
  | (Value extends RegExp ? "exec" : never)
  | (HasAllOf<Value, Error> extends true ? "stack" : never);

/** Whether a value has every member of a class, even the optional ones, as a real instance does. */
export type HasAllOf<Value, Instance> = [Value, keyof Instance] extends [
  Instance,
  keyof Value | (Value extends AnyFunction ? keyof AnyFunction : never),
]
  ? true
  : false;
