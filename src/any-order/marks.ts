import type { IsAny } from "type-fest";

// `plainObject` and `callback` do not look inside a value. A mark on the slot's input tells the
// compiler so, and it then looks in their place. No value has a mark.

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

/** `true` for a member that has a mark, or is an array of such. A type may nest arrays for ever. */
export type HasMark<Input, Depth = "||||||||"> = Input extends PlainMark | CallbackMark
  ? true
  : [Input, Depth] extends [readonly (infer Item)[], `|${infer Less}`]
    ? IsAny<Item> extends true
      ? false
      : HasMark<Item, Less>
    : false;

/** An input as its author declared it, without the marks. */
export type Unmarked<Input> = Input extends PlainMark
  ? Input["~plain"]
  : Input extends CallbackMark
    ? Input["~callback"]
    : true extends HasMark<Input>
      ? readonly Unmarked<Input[number & keyof Input]>[]
      : Input;
