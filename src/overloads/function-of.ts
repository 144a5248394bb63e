import type { IsNever, IsUnion } from "type-fest";
import type { ExpectedArgs } from "./expected-args.js";
import type { ListOverloads } from "./list-overloads.js";

/**
 * The type of a function that takes just the argument lists of the union `Calls`. An editor shows the list
 * that fits so far, a callback gets its parameter types, and a wrong call gets one short error at the wrong
 * argument. `Parameters` gives `Calls`. To implement it, annotate the rest parameter with the union.
 *
 * @example
 * ```ts
 * import type { FunctionOf, Permutations } from "anyorder";
 *
 * type Args = Permutations<[text: string, width: number]>;
 *
 * const isTextFirst = (args: Args): args is [string, number] => typeof args[0] === "string";
 *
 * const pad: FunctionOf<Args, string> = (...args: Args) =>
 *   isTextFirst(args) ? args[0].padStart(args[1]) : args[1].padStart(args[0]);
 *
 * pad(3, "a"); // => "  a"
 * pad("a"); // error: "the call still needs": number
 * ```
 */
export type FunctionOf<Calls extends readonly unknown[], Result> = SeveralLists<Calls, Result> & {
  // TypeScript 5 and 6 print the error of every overload, unless more than three fail. Then they print the
  // last, as 7 always does. The types for `this` allow any call, and keep the three from counting as one.
  (this: void, ...args: Calls): Result;
  (this: unknown, ...args: Calls): Result;
  // biome-ignore lint/suspicious/noExplicitAny: it must differ from the other two.
  (this: any, ...args: Calls): Result;
  <Args extends unknown[]>(...args: ExpectedArgs<Calls, Args>): Result;
};

type SeveralLists<Calls extends readonly unknown[], Result> = [
  IsUnion<Calls> | IsNever<Calls>,
] extends [false]
  ? unknown
  : ListOverloads<Calls, Result, "FunctionOf">;
