import type { Callback } from "./marks.js";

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
export function callback<Fn extends (...args: never) => unknown = () => void>(): ((
  value: unknown,
) => value is Fn) & { readonly "~input"?: Callback<Fn> } {
  return (value): value is Fn => typeof value === "function";
}
