import type { IsNever, TupleOf } from "type-fest";
import type { CountMembers } from "../internal/types/count-members.js";
import type { ListProblem, MembersOf } from "./listable.js";
import type { Mentions } from "./mentions.js";

/**
 * A list of every member of a union, once each, in any order. With `Key`, a list of objects in
 * which every value of that property appears once. It enumerates nothing, and takes 1,000 members.
 *
 * @example
 * ```ts
 * import type { EachOnce } from "anyorder";
 *
 * type Column = "id" | "name" | "email";
 * const shown = ["name", "email", "id"] as const satisfies EachOnce<Column>;
 * const short = ["name", "id"] as const satisfies EachOnce<Column>; // error: MustInclude<"email"
 *
 * type Option = { value: "mail" | "text"; label: string };
 * const options = [
 *   { value: "text", label: "Text" },
 *   { value: "mail", label: "Mail" },
 * ] as const satisfies EachOnce<Option, "value">;
 * ```
 */
export type EachOnce<Union, Key extends keyof Union = never> = Mentions<Union, Key> &
  OnePlaceEach<Union, Key, MembersOf<Union, Key>>;

/** With every member present and no place to spare, none can repeat. */
type OnePlaceEach<Union, Key, Members> =
  IsNever<ListProblem<Members, Key>> extends true
    ? readonly [...TupleOf<CountMembers<Members>, Union>]
    : readonly Union[];
