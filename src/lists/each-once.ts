import type { IsNever, TupleOf } from "type-fest";
import type { CountMembers } from "../internal/types/count-members.js";
import type { ListProblem, Mentions } from "./mentions.js";

/**
 * A list of every member of a union, once each, in any order. It is a plain annotation, and it
 * enumerates nothing, so it takes up to 1,000 members.
 *
 * @example
 * ```ts
 * import type { EachOnce } from "anyorder";
 *
 * type Column = "id" | "name" | "email";
 *
 * const shown: EachOnce<Column> = ["name", "email", "id"];
 * const short: EachOnce<Column> = ["name", "id"]; // error: MustInclude<"email">
 * ```
 */
export type EachOnce<Union> = Mentions<Union> & OnePlaceEach<Union>;

/** With every member present and no place to spare, none can repeat. */
type OnePlaceEach<Union> =
  IsNever<ListProblem<Union>> extends true
    ? readonly [...TupleOf<CountMembers<Union>, Union>]
    : readonly Union[];
