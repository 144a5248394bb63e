import type { IsAny, IsEqual } from "type-fest";
import type { IsTop } from "../internal/types/members.js";
import type { ByConstraints } from "./check/call/generic-arguments.js";
import type { Outline } from "./check/call/outline.js";
import type { ByTypes } from "./check/call/verdict.js";
import type { Inputs, RequiredNames } from "./check/slots/tables.js";

/**
 * A function that `anyOrder` made from an object of slots: it takes arguments for `Slots` in any order, and returns `Result`.
 * `This` is what it must be called on.
 *
 * @example
 * ```ts
 * import { type AnyOrder, anyOrder, type Slot, slot } from "anyorder";
 *
 * const shout: AnyOrder<{ text: Slot<string, string, "required"> }, string> = anyOrder(
 *   { text: slot("string").required() },
 *   ({ text }) => text.toUpperCase(),
 * );
 * shout("hi"); // => "HI"
 * ```
 */
export type AnyOrder<Slots, Result, This = unknown> = CallSignature<Slots, Result, This> & {
  /** The slots. It is internal to the library. */
  readonly "~slots"?: Slots;
  /** Exists only for the compiler, so that an annotation cannot leave out a required slot. */
  readonly "~required"?: RequiredKeys<Slots>;
};

/** `this` is declared only where it matters, since an editor shows it at every call. */
type CallSignature<Slots, Result, This> = unknown extends This
  ? <const Args extends AnyOrderArgs<AnyOrder<Slots, Result>>>(
      ...args: CheckedArgs<AnyOrder<Slots, Result>, Args>
    ) => Result
  : <const Args extends AnyOrderArgs<AnyOrder<Slots, Result>>>(
      this: This,
      ...args: CheckedArgs<AnyOrder<Slots, Result>, Args>
    ) => Result;

type RequiredKeys<Slots> = unknown extends Slots ? unknown : RequiredNames<Slots>;

export interface HasSlots {
  readonly "~slots"?: unknown;
}

export type SlotsIn<Parser extends HasSlots> = NonNullable<Parser["~slots"]>;

/**
 * The type of one argument: any value. It lists the slots' inputs too, so that the compiler keeps an
 * argument's literal type, which `unknown` would widen.
 */
type AnyArgument<Slots> =
  | NarrowInputs<Inputs<Slots>>
  | NonNullable<unknown>
  | null
  | undefined extends infer Shown
  ? Shown
  : never;

/**
 * The union of the slots' inputs, without those that are `any` or `unknown`, which would swallow the
 * other slots' literals.
 */
type NarrowInputs<Table> = {
  [Name in keyof Table]: IsTop<Table[Name]> extends true ? never : Table[Name];
}[keyof Table] extends infer Shown
  ? Shown
  : never;

/**
 * The constraint for a type parameter that captures the arguments of an `anyOrder` function.
 *
 * It accepts any arguments, and leaves the checking to `CheckedArgs`. For a checked list, use `Calls`.
 * It mentions what the slots take, for autocomplete and so that a callback gets its parameter types.
 *
 * @example
 * ```ts
 * import { type AnyOrderArgs, anyOrder, slot } from "anyorder";
 *
 * const options = anyOrder({ width: slot("number") });
 * const unchecked: AnyOrderArgs<typeof options> = JSON.parse("[80]");
 * options(...unchecked); // => { width: 80 }
 * ```
 */
export type AnyOrderArgs<Parser extends HasSlots> = (
  | AnyArgument<SlotsIn<Parser>>
  | AnyArgument<SlotsIn<Parser>>[]
)[];

/**
 * A rest parameter with all the checks of an `anyOrder` function, for a generic function of your own.
 * It accepts `Args` if the call is right, and is otherwise an error type that names the fault.
 * `Calls` does the same with no type parameter, where the calls can be listed.
 *
 * @example
 * ```ts
 * import { type AnyOrderArgs, anyOrder, type CheckedArgs, slot } from "anyorder";
 *
 * const options = anyOrder({ width: slot("number").default(4), fill: slot("string") });
 *
 * function pad<const Args extends AnyOrderArgs<typeof options>>(
 *   text: string,
 *   ...args: CheckedArgs<typeof options, Args>
 * ): string {
 *   const { width, fill } = options(...args);
 *   return text.padStart(width, fill);
 * }
 *
 * pad("7", "0", 3); // => "007"
 * pad("7", 3, 4); // error: width is given twice
 * ```
 */
export type CheckedArgs<Parser extends HasSlots, Args extends AnyOrderArgs<Parser>> = [
  Args,
] extends [never]
  ? // No call comes here, but the compiler infers `Args` through this branch.
    Args
  : number extends Args["length"]
    ? WithSpread<Parser, Args>
    : Judged<Parser, Outline<SlotsIn<Parser>, Args>>;

/**
 * The compiler tries a call with the bare constraint before it has typed any callback in it, and
 * with `any` when it compares signatures. Both must pass.
 */
type WithSpread<Parser extends HasSlots, Args extends unknown[]> = true extends
  | IsEqual<Args, AnyOrderArgs<Parser>>
  | IsAny<Args>
  ? AnyOrderArgs<Parser>
  : Judged<Parser, Args>;

/**
 * This condition is always true. It waits while `Args` as a whole is generic, and then tells a
 * wrapper's body that its arguments are one array. The box keeps it from waiting for one argument.
 */
type Judged<Parser extends HasSlots, Args, Slots = SlotsIn<Parser>> = [
  Args,
  Box<ByTypes<Args, Slots> | ByConstraints<Args, Slots>>,
] extends [unknown, Box<infer Parameters extends AnyOrderArgs<Parser>>]
  ? Parameters
  : never;

interface Box<Type> {
  type: Type;
}
