import type { IsAny, IsEqual, IsNever } from "type-fest";
import { checkFunction } from "../internal/values/input.js";
import type { CallProblem, WithHints } from "./check-call.js";
import type { Inputs, NoOverlap } from "./check-slots.js";
import { parser } from "./parse.js";
import type { SlotsOf, TypesOf } from "./slot.js";

/**
 * A function made by `anyOrder`: it takes arguments for `Slots` in any order, and returns `Result`.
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
export interface AnyOrder<Slots, Result> {
  <const Args extends AnyOrderArgs<AnyOrder<Slots, Result>>>(
    ...args: CheckedArgs<AnyOrder<Slots, Result>, Args>
  ): Result;
  /** Exists only for the compiler. */
  readonly "~slots"?: Slots;
}

interface HasSlots {
  readonly "~slots"?: unknown;
}

type SlotsIn<Parser extends HasSlots> = NonNullable<Parser["~slots"]>;

/** Every value. `unknown` would swallow the literals that it is put in a union with. */
type Anything = NonNullable<unknown> | null | undefined;

type Hinted<Slots> = Inputs<Slots>[keyof Slots] | Anything;

/**
 * The constraint for a type parameter that captures the arguments of an `anyOrder` function.
 *
 * It admits every list, and leaves the verdict to `CheckedArgs`. It mentions what the slots take
 * so that an editor can offer their literals, and a callback gets its parameter types.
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
  | Hinted<SlotsIn<Parser>>
  | Hinted<SlotsIn<Parser>>[]
)[];

/**
 * A rest parameter with all the checks of an `anyOrder` function, for a function of your own that
 * has fixed parameters first. It accepts `Args` if the call is right, and is otherwise a refusal.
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
export type CheckedArgs<Parser extends HasSlots, Args extends AnyOrderArgs<Parser>> =
  // The compiler tries a call with the bare constraint before it has typed any callback in it,
  // and with `any` when it compares signatures.
  true extends IsEqual<Args, AnyOrderArgs<Parser>> | IsAny<Args>
    ? Args
    : IsNever<CallProblem<SlotsIn<Parser>, Args>> extends true
      ? WithHints<SlotsIn<Parser>, Args> extends infer Right extends AnyOrderArgs<Parser>
        ? Right
        : never
      : CallProblem<SlotsIn<Parser>, Args> extends infer Problem extends AnyOrderArgs<Parser>
        ? Problem
        : never;

/** The intersection makes an editor show the object itself, not this name. */
type Parsed<Slots> = {
  -readonly [Name in keyof Slots]: TypesOf<Slots[Name]>["presence"] extends "defaulted" | "required"
    ? TypesOf<Slots[Name]>["output"]
    : TypesOf<Slots[Name]>["output"] | undefined;
} & {};

/**
 * Makes a parser for arguments that come in any order, bare or as one tuple. Each argument goes to
 * the slot that it fits. A wrong call is a compile error, and a `TypeError` at run time.
 *
 * @example
 * ```ts
 * import { anyOrder, slot } from "anyorder";
 *
 * const options = anyOrder({
 *   host: slot("string").required(),
 *   retries: slot("number").default(3),
 *   verbose: slot("boolean"),
 * });
 *
 * options(true, "example.com"); // => { host: "example.com", retries: 3, verbose: true }
 * options(1, "example.com", 2); // error: retries is given twice
 * ```
 */
export function anyOrder<Slots extends SlotsOf<Slots>>(
  slots: Slots & NoInfer<NoOverlap<Slots>>,
): AnyOrder<Slots, Parsed<Slots>>;
/** Makes a function that parses its arguments in the same way, and hands the result to `run`. */
export function anyOrder<Slots extends SlotsOf<Slots>, Result>(
  slots: Slots & NoInfer<NoOverlap<Slots>>,
  run: (options: Parsed<Slots>) => Result,
): AnyOrder<Slots, Result>;
export function anyOrder(
  slots: object,
  run?: (options: never) => unknown,
): (...args: unknown[]) => unknown {
  const parse = parser(slots);
  if (run === undefined) return (...args): object => parse(args);
  checkFunction(run, "the second argument of anyOrder");
  return (...args): unknown => run(parse(args) as never);
}
