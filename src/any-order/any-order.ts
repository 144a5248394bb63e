import type { IsAny, IsEqual } from "type-fest";
import { checkFunction } from "../internal/values/input.js";
import type { Expected } from "./check-call.js";
import { parser } from "./parse.js";
import type { NoOverlap } from "./route.js";
import type { Filling, SlotsOf, TypesOf } from "./slot.js";
import type { Inputs } from "./slot-tables.js";

/**
 * A function made by `anyOrder`: it takes arguments for `Slots` in any order, and returns `Result`.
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
export interface AnyOrder<Slots, Result, This = unknown> {
  <const Args extends AnyOrderArgs<AnyOrder<Slots, Result, This>>>(
    this: This,
    ...args: CheckedArgs<AnyOrder<Slots, Result, This>, Args>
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
export type CheckedArgs<Parser extends HasSlots, Args extends AnyOrderArgs<Parser>> = (
  IsUnjudged<Parser, Args> extends true
    ? Args
    : Expected<SlotsIn<Parser>, Args>
) extends infer Parameters extends AnyOrderArgs<Parser>
  ? Parameters
  : InferenceSite<Args>;

/**
 * Always `never`, but the compiler infers `Args` through it. A bare `Args` would add its constraint
 * to that of `CheckedArgs`, which can be spread only while that is one array type.
 */
type InferenceSite<Args> = [Args] extends [never] ? Args : never;

/**
 * The compiler tries a call with the bare constraint before it has typed any callback in it, and
 * with `any` when it compares signatures.
 */
type IsUnjudged<Parser extends HasSlots, Args extends unknown[]> = number extends Args["length"]
  ? true extends IsEqual<Args, AnyOrderArgs<Parser>> | IsAny<Args>
    ? true
    : false
  : false;

/** What a slot gives when it is left empty, beyond what it gives when filled. */
type WhenEmpty<Presence, Traits> = Traits extends { fallback: infer Made }
  ? Made
  : Presence extends "defaulted" | "required"
    ? never
    : "many" extends keyof Traits
      ? never
      : undefined;

/** The intersection makes an editor show the object itself, not this name. */
type Parsed<Slots> = {
  -readonly [Name in keyof Slots]:
    | Filling<TypesOf<Slots[Name]>["output"], TypesOf<Slots[Name]>["traits"]>
    | WhenEmpty<TypesOf<Slots[Name]>["presence"], TypesOf<Slots[Name]>["traits"]>;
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
/** Makes a function that parses its arguments in the same way, and hands them and `this` to `run`. */
export function anyOrder<Slots extends SlotsOf<Slots>, Result, This = unknown>(
  slots: Slots & NoInfer<NoOverlap<Slots>>,
  run: (this: This, options: Parsed<Slots>) => Result,
): AnyOrder<Slots, Result, This>;
export function anyOrder(
  slots: object,
  run?: (options: never) => unknown,
): (...args: unknown[]) => unknown {
  const parse = parser(slots);
  if (run === undefined) return (...args): object => parse(args);
  checkFunction(run, "the second argument of anyOrder");
  return function (this: unknown, ...args): unknown {
    return run.call(this, parse(args) as never);
  };
}
