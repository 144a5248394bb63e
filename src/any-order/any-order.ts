import { checkFunction } from "../internal/values/input.js";
import { recordMaker } from "../internal/values/record.js";
import { refuse } from "../internal/values/refuse.js";
import type { ApartByConstraints } from "./check/slots/generic-slots.js";
import type { NoOverlap } from "./check/slots/overlap.js";
import type { Parsed } from "./check/slots/parsed.js";
import type { ElementHint, ListCalls, UsableList, Values } from "./check/unions/slot-list.js";
import { EMPTY_LIST } from "./messages.js";
import { layOut } from "./parse/layout.js";
import { readLoneArray } from "./parse/lone-array.js";
import { readCall } from "./parse/read-call.js";
import type { AnyOrder } from "./signature.js";
import { slotFrom } from "./slot.js";

// Each overload takes both an object and a list of slots, and the two overloads differ in arity. So the
// compiler reports a mistake against one signature, and never as a list of overloads.

/**
 * The first argument of `anyOrder`. Any object passes, and `Usable` then checks it. The two array
 * members make the compiler infer a list as a tuple, with its literals.
 */
type SlotsOrList = object | readonly [] | readonly ElementHint[];

type Usable<Slots> = Slots extends readonly unknown[]
  ? UsableList<Slots>
  : NoInfer<NoOverlap<Slots> | ApartByConstraints<Slots>>;

type Received<Slots> = Slots extends readonly unknown[] ? Values<Slots> : [options: Parsed<Slots>];

/**
 * The `this` type that callers must supply. A function that declares `this: void` may be called on
 * anything.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: it is the type that `this` is given.
type Receiver<This> = [This] extends [void] ? unknown : This;

type ListFunction<Calls extends unknown[], Result, This> =
  unknown extends Receiver<This>
    ? (...args: Calls) => Result
    : (this: This, ...args: Calls) => Result;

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
  if (run !== undefined) checkFunction(run, "the second argument of anyOrder");
  return Array.isArray(slots) ? fromList(slots, run) : fromObject(slots, run);
}

type Run = (...values: never[]) => unknown;

function fromObject(slots: object, run: Run | undefined): object {
  const layout = layOut(slots);
  const toRecord = recordMaker(layout.slots.map(({ key }) => key));
  function parser(this: unknown, ...args: unknown[]): unknown {
    const first = args[0];
    const isLoneArray = args.length === 1 && Array.isArray(first);
    const parsed = toRecord(isLoneArray ? readLoneArray(layout, first) : readCall(layout, args));
    return run === undefined ? parsed : run.call(this, parsed as never);
  }
  return Object.defineProperty(parser, "~slots", { value: { ...slots } });
}

function fromList(list: unknown[], run: Run | undefined): object {
  if (list.length === 0) refuse(EMPTY_LIST);
  const nameOf = (index: PropertyKey): string => `element ${Number(index) + 1}`;
  const slots = Array.from(list, (element, index) => slotFrom(element, nameOf(index)));
  const layout = layOut({ ...slots }, nameOf);
  return function (this: unknown, ...args: unknown[]): unknown {
    const values = readCall(layout, args);
    return run === undefined ? values : run.apply(this, values as never[]);
  };
}
