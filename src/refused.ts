/** Not exported, so no program can write a value with this key. */
declare const reason: unique symbol;

/**
 * The error type. It stands where a result cannot be given, and its argument says why.
 * No value has this type, so the compiler prints the message wherever you try to assign one.
 *
 * @example
 * ```ts
 * import type { Distinct, Refused } from "anyorder";
 *
 * type Failed = Distinct<["a", "a"]> extends Refused<string> ? true : false; // => true
 * ```
 */
export interface Refused<Reason extends string> {
  readonly [reason]: Reason;
}
