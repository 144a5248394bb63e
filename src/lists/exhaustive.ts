import type { IsNever } from "type-fest";
import { type Checked, checkList } from "./check-list.js";
import type { Mentions } from "./mentions.js";

/**
 * A list of every member of a union, at least once each, in any order. With `Key`, a list of
 * objects in which every value of that property appears. It takes 1,000 members.
 *
 * @example
 * ```ts
 * import type { Exhaustive } from "anyorder";
 *
 * type Light = "red" | "amber" | "green";
 * const lights = ["red", "amber", "green", "amber"] as const satisfies Exhaustive<Light>;
 * const flags = [true, true] as const satisfies Exhaustive<boolean>; // error: Missing<false>
 * ```
 */
export type Exhaustive<Union, Key extends keyof Union = never> = Mentions<Union, Key> &
  SomePlaces<Union>;

/**
 * A tuple of one or more members. A plain `Union[]` would seem to hold every member, even when it is
 * empty.
 */
type SomePlaces<Union> = IsNever<Union> extends true ? readonly [] : readonly [Union, ...Union[]];

/**
 * Checks at run time that a stored or computed list holds every member at least once. It returns
 * the same list as an `Exhaustive`, or throws a `TypeError` that names the fault.
 *
 * @param members - Every value that may occur.
 * @example
 * ```ts
 * import { exhaustive } from "anyorder";
 *
 * exhaustive([true, false, true], [true, false]); // => [true, false, true]
 * exhaustive([true, true], [true, false]); // throws: false is missing
 * ```
 */
export function exhaustive<const Member>(
  list: unknown,
  members: Iterable<Member> & object,
): Exhaustive<Member>;
/**
 * Checks a list of objects, in which the members are the values of the property `key`.
 *
 * @param key - For a list of objects, the property that holds the member.
 */
export function exhaustive<const Member, Key extends PropertyKey, List = unknown>(
  list: List,
  members: Iterable<Member> & object,
  key: Key,
): Exhaustive<Checked<List, Key, Member>, Key>;
export function exhaustive(list: unknown, members: Iterable<unknown>, key?: PropertyKey): unknown {
  return checkList(list, members, key, { noRepeats: false, everyMember: true });
}
