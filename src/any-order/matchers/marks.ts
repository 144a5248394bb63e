import type { IsEqual } from "type-fest";

/**
 * Some matchers do not go by a value's type: `plainObject`, `anyObject` and `callback` do not look
 * inside it, and `instanceOf` looks at its class. A mark on the slot's input tells the compiler which
 * kind of matcher it is, so that it routes an argument as the parser will.
 */

/**
 * The input of a `plainObject<Shape>()` slot, for writing that slot's type by hand.
 *
 * @example
 * ```ts
 * import { type PlainObject, plainObject, type Slot, slot } from "anyorder";
 *
 * type Options = { timeout?: number };
 * export const options: Slot<PlainObject<Options>, Options> = slot(plainObject<Options>());
 * ```
 */
export type PlainObject<Shape> = Shape & { readonly "~plain": Shape };

/**
 * The input of a `callback<Fn>()` slot, for writing that slot's type by hand.
 *
 * @example
 * ```ts
 * import { type Callback, callback, type Slot, slot } from "anyorder";
 *
 * type Done = (error?: Error) => void;
 * export const done: Slot<Callback<Done>, Done> = slot(callback<Done>());
 * ```
 */
export type Callback<Fn> = Fn & { readonly "~callback": Fn };

export type PlainMark = PlainObject<unknown>;
export type CallbackMark = Callback<unknown>;

/**
 * The mark of `InstanceOf<Class, Input>`. With `Object` as the class, it is that of `anyObject`. It is
 * optional, so that a `Date` is a value of that input.
 */
export type InstanceMark<Class, Input> = { readonly "~instance"?: [Class, Input] };

/** `Required<Input>` has this shape if `Input` has that mark. */
export type HasInstanceMark<Class = unknown, Input = unknown> = {
  readonly "~instance": [Class, Input];
};

/** A type guard for `Type`, whose slot has `Input` as its input. */
export type TypeGuard<Type, Input> = ((value: unknown) => value is Type) & {
  readonly "~input"?: Input;
};

/**
 * Reads the mark on one member of a slot's input, and so tells which matcher it came from: `PlainObject<T>`
 * gives `"plainObject"`. A type with no mark, such as `string`, gives `"typed"`. An array gives the mark of
 * its elements. A type may nest arrays for ever, so `Depth` ends the search after eight levels.
 *
 * The test for `any` is in tuples, since `IsAny` would pass on the wildcard that the compiler puts
 * for a type parameter while it looks for a reason to refuse a generic call.
 */
export type KindOf<Input, Depth = "||||||||"> = Input extends object
  ? Input extends PlainMark
    ? "plainObject"
    : Input extends CallbackMark
      ? "callback"
      : Required<Input> extends HasInstanceMark<infer Class>
        ? IsEqual<Class, ObjectConstructor> extends true
          ? "anyObject"
          : "instanceOf"
        : [Input, Depth] extends [readonly (infer Item)[], `|${infer Less}`]
          ? HasMarkedItems<Input> extends true
            ? [0] extends [1 & Item]
              ? "typed"
              : KindOf<Item, Less>
            : "typed"
          : "typed"
  : "typed";

/**
 * Whether an array's items have a mark, or are arrays, which have `join`.
 * Asking `Item extends PlainMark` would stay unresolved for a generic `T[]`. Inference does not wait.
 */
type HasMarkedItems<List> = List extends
  | readonly {
      "~plain"?: infer Mark;
      "~callback"?: infer Mark;
      "~instance"?: infer Mark;
      join?: infer Mark;
    }[]
  | infer _
  ? [Mark] extends [object]
    ? true
    : false
  : never;

/** An input as its author declared it, without the marks. */
export type Unmarked<Input> = Input extends unknown
  ? KindOf<Input> extends "typed"
    ? Input
    : Input extends PlainMark
      ? Input["~plain"]
      : Input extends CallbackMark
        ? Input["~callback"]
        : Required<Input> extends HasInstanceMark<unknown, infer Declared>
          ? Declared
          : readonly Unmarked<Input[number & keyof Input]>[]
  : never;
