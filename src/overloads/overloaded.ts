import type { KnownAs } from "../internal/types/known-as.js";
import type { ListOverloads } from "./list-overloads.js";

/**
 * A function type with one overload for each list of the union `Calls`. Unlike `(...args: Calls)`,
 * it lets an editor show the overload that fits so far, and gives a callback its parameter types.
 *
 * If one list is a subtype of another, as `["utf8"]` is of `[string]`, its overload comes first.
 * The last overload is the whole union, so `Parameters` gives `Calls`, and a wrapper can forward
 * its `...args`. To implement it, write `(...args: Calls) => …`. `FunctionOf` adds short errors.
 *
 * @example
 * ```ts
 * import type { Overloaded, Permutations } from "anyorder";
 *
 * type Args = Permutations<[text: string, times: number]>;
 *
 * const isTextFirst = (args: Args): args is [string, number] => typeof args[0] === "string";
 *
 * const repeat: Overloaded<Args, string> = (...args: Args) =>
 *   isTextFirst(args) ? args[0].repeat(args[1]) : args[1].repeat(args[0]);
 *
 * repeat(2, "ab"); // => "abab"
 * repeat(2); // error: is not assignable
 * ```
 */
export type Overloaded<Calls extends readonly unknown[], Result> =
  ListOverloads<Calls, Result, "Overloaded", (...args: Calls) => Result> extends infer Fn
    ? KnownAs<Fn, (...args: Calls) => Result>
    : never;
