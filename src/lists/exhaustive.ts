import type { IsNever } from "type-fest";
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
 * const flags = [true, true] as const satisfies Exhaustive<boolean>; // error: MustInclude<false
 * ```
 */
export type Exhaustive<Union, Key extends keyof Union = never> = Mentions<Union, Key> &
  SomePlaces<Union>;

/** A tuple, because a plain `Union[]` covers every member in type while holding none. */
type SomePlaces<Union> = IsNever<Union> extends true ? readonly [] : readonly [Union, ...Union[]];
