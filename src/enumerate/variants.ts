import type { IsAny } from "type-fest";
import type { CountMembers } from "../internal/types/count-members.js";
import type { ToTally } from "../internal/types/tally.js";
import type { TypeBudget } from "./rules/budget.js";
import type { Cross, Reading } from "./rules/cross.js";

/**
 * Splits the union at each position of a tuple, or each key of an object, into a union of tuples
 * or objects. `boolean` splits too. `product` is its mirror at run time.
 *
 * @example
 * ```ts
 * import type { Variants } from "anyorder";
 *
 * type Args = Variants<[1 | 2, "a"]>; // => [1, "a"] | [2, "a"]
 * type State = Variants<{ open: boolean }>; // => { open: true } | { open: false }
 * ```
 */
export type Variants<Source> =
  Cross<Splitting, Source, TypeBudget> extends infer Rows ? Rows : never;

interface Splitting extends Reading {
  choices: Split<this["cell"]>;
  count: CountVariants<this["cell"]>;
  problem: never;
}

/** `never` has no members, so a position that holds it leaves no variants at all. */
type Split<Wrapped> = Wrapped extends [infer Value] ? EachMember<Value, Wrapped> : never;

/** Mapping over the cell keeps its label. */
type EachMember<Union, Wrapped extends [unknown]> = Union extends unknown
  ? { [Index in keyof Wrapped]: Union }
  : never;

type CountVariants<Wrapped> = Wrapped extends [infer Value]
  ? ToTally<IsAny<Value> extends true ? 1 : CountMembers<Value>>
  : never;
