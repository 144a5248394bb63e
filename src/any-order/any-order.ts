import type { Parsed } from "./check/slots/parsed.js";
import type { ListCalls, Values } from "./check/unions/slot-list.js";
import type { ListFunction, Received, Receiver, SlotsOrList, Usable } from "./definition.js";
import { makeParser, type Run } from "./parse/make-parser.js";
import { routerFor } from "./schemas/routing/router.js";
import { readMatcher } from "./schemas/schema.js";
import type { AnyOrder } from "./signature.js";

// Each overload takes both an object and a list of slots, and the two overloads differ in arity. So the
// compiler reports a mistake against one signature, and never as a list of overloads.

/**
 * Makes a parser for arguments that come in any order. Each argument goes to the slot that it fits.
 * A wrong call is a compile error, and a `TypeError` at run time.
 *
 * With an object of slots, the result is an object, and the arguments may also come as one tuple.
 * With a list, the result is a tuple in the list's order, and a bare matcher is a required slot.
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
 * options(true, "example.com"); // => { host: "example.com", retries: 3, verbose: true }
 * options(1, "example.com", 2); // error: retries is given twice
 *
 * const sort = anyOrder(["string", slot("number").default(3)]);
 * sort(5, "example.com"); // => ["example.com", 5]
 * ```
 */
export function anyOrder<Slots extends SlotsOrList>(
  slots: Slots & Usable<Slots>,
): Slots extends readonly unknown[]
  ? (...args: ListCalls<Slots>) => Values<Slots>
  : AnyOrder<Slots, Parsed<Slots>>;
/**
 * Makes a function that takes its arguments in any order, and calls `run` with them and with `this`.
 * With a list of slots, `run` gets them in the list's order. With an object, it gets one object.
 *
 * @example
 * ```ts
 * import { anyOrder } from "anyorder";
 *
 * const greet = anyOrder(["string", "number"], (name, age) => `${name} is ${age}`);
 * greet(36, "Ada"); // => "Ada is 36"
 * ```
 */
export function anyOrder<Slots extends SlotsOrList, Result, This = unknown, Run = unknown>(
  slots: Slots & Usable<Slots>,
  run: ((this: This, ...values: Received<Slots>) => Result) & Run,
): Slots extends readonly unknown[]
  ? ListFunction<ListCalls<Slots, Run>, Result, This>
  : AnyOrder<Slots, Result, Receiver<This>>;
export function anyOrder(slots: object, run?: Run): unknown {
  return makeParser({ readMatcher, routerFor }, slots, run);
}
