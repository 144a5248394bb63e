import type { AnyOrder } from "anyorder";
import type { Parsed } from "../any-order/check/slots/parsed.js";
import type { ListCalls, Values } from "../any-order/check/unions/slot-list.js";
import type {
  ListFunction,
  Received,
  Receiver,
  SlotsOrList,
  Usable,
} from "../any-order/definition.js";
import { makeParser, type Run } from "../any-order/parse/make-parser.js";
import { type NoSchemaIn, readMatcher, routerFor } from "./no-schema.js";

/**
 * Makes a parser for arguments that come in any order. Each argument goes to the slot that it fits.
 * A wrong call is a compile error, and a `TypeError` at run time.
 *
 * With an object of slots, the result is an object, and the arguments may also come as one tuple.
 * With a list, the result is a tuple in the list's order, and a bare matcher is a required slot.
 * For slots with schemas, import it from `anyorder`.
 *
 * @example
 * ```ts
 * import { anyOrder, slot } from "anyorder/mini";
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
  slots: Slots & Usable<Slots> & NoSchemaIn<Slots>,
): Slots extends readonly unknown[]
  ? (...args: ListCalls<Slots>) => Values<Slots>
  : AnyOrder<Slots, Parsed<Slots>>;
/**
 * Makes a function that takes its arguments in any order, and calls `run` with them and with `this`.
 * With a list of slots, `run` gets them in the list's order. With an object, it gets one object.
 *
 * @example
 * ```ts
 * import { anyOrder } from "anyorder/mini";
 *
 * const greet = anyOrder(["string", "number"], (name, age) => `${name} is ${age}`);
 * greet(36, "Ada"); // => "Ada is 36"
 * ```
 */
export function anyOrder<Slots extends SlotsOrList, Result, This = unknown, Run = unknown>(
  slots: Slots & Usable<Slots> & NoSchemaIn<Slots>,
  run: ((this: This, ...values: Received<Slots>) => Result) & Run,
): Slots extends readonly unknown[]
  ? ListFunction<ListCalls<Slots, Run>, Result, This>
  : AnyOrder<Slots, Result, Receiver<This>>;
export function anyOrder(slots: object, run?: Run): unknown {
  return makeParser({ readMatcher, routerFor }, slots, run);
}
