import type { ApartByConstraints } from "./check/slots/generic-slots.js";
import type { NoOverlap } from "./check/slots/overlap.js";
import type { Parsed } from "./check/slots/parsed.js";
import type { ElementHint, UsableList, Values } from "./check/unions/slot-list.js";

// The parts of the signatures of `anyOrder`, which both entry points have.

/**
 * The first argument of `anyOrder`. Any object passes, and `Usable` then checks it. The two array
 * members make the compiler infer a list as a tuple, with its literals.
 */
export type SlotsOrList = object | readonly [] | readonly ElementHint[];

export type Usable<Slots> = Slots extends readonly unknown[]
  ? UsableList<Slots>
  : NoInfer<NoOverlap<Slots> | ApartByConstraints<Slots>>;

export type Received<Slots> = Slots extends readonly unknown[]
  ? Values<Slots>
  : [options: Parsed<Slots>];

/**
 * The `this` type that callers must supply. A function that declares `this: void` may be called on
 * anything.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: it is the type that `this` is given.
export type Receiver<This> = [This] extends [void] ? unknown : This;

export type ListFunction<Calls extends unknown[], Result, This> =
  unknown extends Receiver<This>
    ? (...args: Calls) => Result
    : (this: This, ...args: Calls) => Result;
