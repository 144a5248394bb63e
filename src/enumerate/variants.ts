import type { IsAny } from "type-fest";
import type { CountLarge } from "../internal/types/count-large.js";
import type { CountMembers } from "../internal/types/count-members.js";
import type { KnownAs, ListOr } from "../internal/types/known-as.js";
import type { One, ToTally } from "../internal/types/tally.js";
import type { Refused } from "../refused.js";
import type { TypeBudget } from "./types/budget.js";
import type { Cross, PositionReader } from "./types/cross.js";

/**
 * Splits the union at each position of a tuple, or each key of an object, into a union of tuples
 * or objects. `boolean` splits too. With `Key`, only those keys are split.
 * `product` is its mirror at run time.
 *
 * @example
 * ```ts
 * import type { Variants } from "anyorder";
 *
 * type Args = Variants<[1 | 2, "a"]>; // => [1, "a"] | [2, "a"]
 * type State = Variants<{ open: boolean }>; // => { open: true } | { open: false }
 * type Tagged = Variants<{ kind: "a" | "b"; on: boolean }, "kind">; // => { kind: "a"; on: boolean } | { kind: "b"; on: boolean }
 * ```
 */
// biome-ignore lint/suspicious/noExplicitAny: it stands for every key, and fits every constraint.
export type Variants<Source, Key extends keyof Source = any> = (
  IsAny<Key> extends true
    ? Cross<Splitting, Source, TypeBudget>
    : SplitKeys<Source, Key>
) extends infer Result
  ? KnownAs<Result, ListOr<Source, Source[number & keyof Source][], Source>>
  : never;

/**
 * Splits only the keys `Key`. The other keys' values are boxed, so that they count as one member each,
 * and are then unboxed.
 */
type SplitKeys<Source, Key> = Unboxed<
  Cross<Splitting, Boxed<Source, Key | `${Key & number}`>, TypeBudget>
>;

interface KeptWhole<Value> {
  "~whole": Value;
}

type Boxed<Source, KeysToSplit> = {
  [Key in keyof Source]: Key extends KeysToSplit ? Source[Key] : KeptWhole<Required<Source>[Key]>;
};

type Unboxed<Row> = Row extends Refused<string> ? Row : { [Key in keyof Row]: Unbox<Row[Key]> };

type Unbox<Value> =
  IsAny<Value> extends true ? Value : Value extends KeptWhole<infer Whole> ? Whole : Value;

interface Splitting extends PositionReader {
  choices: CellForEachMember<this["cell"]>;
  count: CountVariants<this["cell"]>;
  problem: never;
}

/**
 * One cell for each member of the union in a cell. `never` has no members, so a position that holds it
 * leaves no variants at all.
 */
type CellForEachMember<Wrapped> = Wrapped extends [infer Value]
  ? EachMember<Value, Wrapped>
  : never;

/** Mapping over the cell keeps its label. */
type EachMember<Union, Wrapped extends [unknown]> = Union extends unknown
  ? { [Index in keyof Wrapped]: Union }
  : never;

type CountVariants<Wrapped> = Wrapped extends [infer Value]
  ? IsAny<Value> extends true
    ? One
    : [Value] extends [object]
      ? CountLarge<Value, ToTally<1000>>
      : ToTally<CountMembers<Value>>
  : never;
