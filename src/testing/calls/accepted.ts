import type { KnownAs } from "../../internal/types/known-as.js";
import type { CasesWith } from "./verdict.js";

/**
 * The argument tuples, among the union `Cases`, that a function type accepts: those that `Rejected`
 * leaves. Assert that it is `never` to show that every wrong call is refused.
 *
 * Each case is judged alone, and one with optional elements at each of its lengths. Like `Rejected`,
 * it ignores a declared `this`, and gives an error type where it cannot tell. With `Result`, it lists
 * only the cases that give such a result.
 *
 * @example
 * ```ts
 * import type { Accepted } from "anyorder/testing";
 *
 * declare function pad(text: string, width?: number): string;
 *
 * type Wrong = Accepted<typeof pad, [] | [number] | [string, string]>; // => never
 * type Short = Accepted<typeof pad, [string, boolean?]>; // => [string]
 * ```
 */
export type Accepted<Fn, Cases extends readonly unknown[], Result = unknown> =
  CasesWith<"Accepted", Fn, Cases, Result> extends infer Found ? KnownAs<Found, unknown[]> : never;
