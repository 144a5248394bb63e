import type { IsNever } from "type-fest";
import type { Mentions } from "./mentions.js";

/**
 * A list of every member of a union, at least once each, in any order. Takes 1,000 members.
 *
 * @example
 * ```ts
 * import type { Exhaustive } from "anyorder";
 *
 * const lights: Exhaustive<"red" | "amber" | "green"> = ["red", "amber", "green", "amber"];
 * const flags: Exhaustive<boolean> = [true, true]; // error: MustInclude<false>
 * ```
 */
export type Exhaustive<Union> = Mentions<Union> & SomePlaces<Union>;

/** A tuple, because a plain `Union[]` covers every member in type while holding none. */
type SomePlaces<Union> = IsNever<Union> extends true ? readonly [] : readonly [Union, ...Union[]];
