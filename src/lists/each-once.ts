import type { IsNever, TupleOf } from "type-fest";
import type { CountMembers } from "../internal/types/count-members.js";
import { type Checked, checkList } from "./check-list.js";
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
 * const short = ["name", "id"] as const satisfies EachOnce<Column>; // error: Missing<"email">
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

/**
 * A tuple with one place for each member. With every member present, none can then repeat. The
 * constraint on `Places` is all that generic code sees: the compiler cannot print, or even finish, a
 * tuple of generic length.
 */
type OnePlaceEach<Union, Key, Members> =
  IsNever<ListProblem<Members, Key>> extends true
    ? readonly [...TupleOf<CountMembers<Members>, Union>] extends infer Places extends
        readonly Union[]
      ? Places
      : never
    : readonly Union[];

/**
 * Checks at run time that a stored or computed list holds every member once, in any order. It returns
 * the same list as an `EachOnce`, or throws a `TypeError` that names the fault.
 *
 * @param members - Every value that may occur.
 * @example
 * ```ts
 * import { eachOnce } from "anyorder";
 *
 * const columns = ["id", "name", "email"] as const;
 *
 * eachOnce(JSON.parse('["email", "id", "name"]'), columns); // => ["email", "id", "name"]
 * eachOnce(["id", "name"], columns); // throws: "email" is missing
 * ```
 */
export function eachOnce<const Member>(
  list: unknown,
  members: Iterable<Member> & object,
): EachOnce<Member>;
/**
 * Checks a list of objects, in which the members are the values of the property `key`.
 *
 * @param key - For a list of objects, the property that holds the member.
 */
export function eachOnce<const Member, Key extends PropertyKey, List = unknown>(
  list: List,
  members: Iterable<Member> & object,
  key: Key,
): EachOnce<Checked<List, Key, Member>, Key>;
export function eachOnce(list: unknown, members: Iterable<unknown>, key?: PropertyKey): unknown {
  return checkList(list, members, key, { noRepeats: true, everyMember: true });
}
