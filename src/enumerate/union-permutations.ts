import type { CountMembers } from "../internal/types/count-members.js";
import type { KnownAs } from "../internal/types/known-as.js";
import type { ListMembers } from "../internal/types/members.js";
import type { Refused } from "../refused.js";
import type { Permutations } from "./permutations.js";
import type { TooMany } from "./rules/budget.js";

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
  CountMembers<Union> extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8
    ? ListMembers<Union, 9> extends infer Members extends unknown[]
      ? Permutations<Members>
      : never
    : Refused<TooMany<"Use EachOnce, which enumerates nothing.">>;
