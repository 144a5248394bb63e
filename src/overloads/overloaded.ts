import type { IsEqual, IsNever } from "type-fest";
import type { CountLarge } from "../internal/types/count-large.js";
import type { KnownAs } from "../internal/types/known-as.js";
import type { Intersect } from "../internal/types/members.js";
import type { Exceeds, ToTally } from "../internal/types/tally.js";
import type { Refused } from "../refused.js";
import type { WithWidth } from "./width.js";

/**
 * A function type with one overload for each list of the union `Calls`. Unlike `(...args: Calls)`,
 * it lets an editor show the overload that fits so far, and gives a callback its parameter types.
 *
 * Where one list takes all that another does, the narrower one comes first, whatever the order of the union.
 * The last overload is the whole union, so `Parameters` gives `Calls`, and a wrapper can forward
 * its `...args`. To implement it, write `(...args: Calls) => …`.
 *
 * @example
 * ```ts
 * import type { Overloaded, Permutations } from "anyorder";
 *
 * type Calls = Permutations<[text: string, times: number]>;
 *
 * const isTextFirst = (args: Calls): args is [string, number] => typeof args[0] === "string";
 *
 * const repeat: Overloaded<Calls, string> = (...args: Calls) =>
 *   isTextFirst(args) ? args[0].repeat(args[1]) : args[1].repeat(args[0]);
 *
 * repeat(2, "ab"); // => "abab"
 * repeat(2); // error: is not assignable
 * ```
 */
export type Overloaded<Calls extends readonly unknown[], Result> = (
  IsNever<Calls> extends true
    ? Refused<"Overloaded has no calls: their type is never.">
    : Exceeds<CountLarge<Calls, MostLists>, MostLists> extends false
      ? NarrowestFirst<Calls, Calls[0], Result> & ((...args: Calls) => Result)
      : Refused<"Overloaded takes at most 1,000 lists. Write (...args: Calls) => Result instead.">
) extends infer Fn
  ? KnownAs<Fn, (...args: Calls) => Result>
  : never;

type MostLists = ToTally<1000>;

/** The overloads of the lists that take no other list, and then in the same way those of the rest. */
type NarrowestFirst<Lists extends readonly unknown[], AnyFirst, Result> =
  IsNever<Lists> extends true
    ? unknown
    : Intersect<OverloadFor<WithWidth<Lists, "narrowest">, AnyFirst, Result>> &
        NarrowestFirst<WithWidth<Lists, "wider">, AnyFirst, Result>;

/**
 * The overload for one list. The compiler compares rest parameters by their first element alone. In
 * `string[] | [string, number]` it would drop the last overload as a duplicate of `string[]`, so that
 * list gets no overload of its own.
 */
type OverloadFor<List extends readonly unknown[], AnyFirst, Result> = List extends unknown
  ? ("0" extends keyof List ? false : IsEqual<List[0], AnyFirst>) extends true
    ? never
    : (...args: List) => Result
  : never;
