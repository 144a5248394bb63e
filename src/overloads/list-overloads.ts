import type { IsEqual, IsNever } from "type-fest";
import type { CountLarge } from "../internal/types/count-large.js";
import type { Intersect } from "../internal/types/members.js";
import type { Exceeds, ToTally } from "../internal/types/tally.js";
import type { Refused } from "../refused.js";
import type { WithWidth } from "./width.js";

/** One overload for each list of `Calls`, and then those of `Last`. A refusal names the public type `Caller`. */
export type ListOverloads<
  Calls extends readonly unknown[],
  Result,
  Caller extends string,
  Last = unknown,
> =
  IsNever<Calls> extends true
    ? Refused<`${Caller} has no calls: their type is never.`>
    : Exceeds<CountLarge<Calls, MostLists>, MostLists> extends false
      ? NarrowestFirst<Calls, Calls[0], Result> & Last
      : Refused<`${Caller} takes at most 1,000 lists. Write (...args: Calls) => Result instead.`>;

type MostLists = ToTally<1000>;

/** The overloads of the lists that have no subtype among `Lists`, and then in the same way those of the rest. */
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
