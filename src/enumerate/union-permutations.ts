import type { KnownAs } from "../internal/types/known-as.js";
import type { ListMembers } from "../internal/types/members.js";
import type { Refused } from "../refused.js";
import type { Permutations } from "./permutations.js";
import type { TooMany } from "./types/budget.js";

/**
 * Every order of a union's members. Takes 8 members; `EachOnce` checks the same for 1,000.
 *
 * @example
 * ```ts
 * import type { UnionPermutations } from "anyorder";
 *
 * type Both = UnionPermutations<boolean>; // => [true, false] | [false, true]
 * type None = UnionPermutations<never>; // => []
 * ```
 */
export type UnionPermutations<Union> =
  OrdersOf<Union> extends infer Result ? KnownAs<Result, Union[]> : never;

type OrdersOf<Union> =
  ListMembers<Union, 9> extends infer Members extends unknown[]
    ? Members["length"] extends 9
      ? Refused<TooMany<"Use EachOnce, which enumerates nothing.">>
      : Permutations<Members>
    : never;
