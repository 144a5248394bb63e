import type { Callback, TypeGuard } from "./marks.js";
import { RECOGNIZER, type Recognizer } from "./recognizer.js";

/**
 * A matcher for functions, typed as `Fn`, so that an arrow argument gets its parameter types.
 * At run time it takes every function.
 *
 * @example
 * ```ts
 * import { anyOrder, callback, slot } from "anyorder";
 *
 * const twice = anyOrder(
 *   { start: slot("number").default(1), step: slot(callback<(n: number) => number>()).required() },
 *   ({ start, step }) => step(step(start)),
 * );
 * twice((n) => n * 3, 2); // => 18
 * ```
 */
export function callback<Fn extends (...args: never) => unknown = () => void>(): TypeGuard<
  Fn,
  Callback<Fn>
> {
  const recognizer: Recognizer = { kind: "callback", typeName: "function" };
  const isFunction = (value: unknown): value is Fn => typeof value === "function";
  return Object.assign(isFunction, { [RECOGNIZER]: recognizer });
}
