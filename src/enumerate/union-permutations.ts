import type { IsSmall } from "../internal/types/count-large.js";
import type { CountMembers, Uncounted } from "../internal/types/count-members.js";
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

/** `IsSmall` comes first, since counting a union of thousands of tuples would take minutes. */
type OrdersOf<Union> = (
  IsSmall<Union> extends true
    ? CountMembers<Union>
    : Uncounted
) extends FewEnough
  ? ListMembers<Union, 9> extends infer Members extends unknown[]
    ? Permutations<Members>
    : never
  : Refused<TooMany<"Use EachOnce, which enumerates nothing.">>;

type FewEnough = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
