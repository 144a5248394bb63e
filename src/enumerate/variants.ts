import type { IsAny } from "type-fest";
import type { Unbranded } from "../internal/types/brands.js";
import type { CountLarge } from "../internal/types/count-large.js";
import type { CountMembers } from "../internal/types/count-members.js";
import type { KnownAs, ListOr } from "../internal/types/known-as.js";
import type { At } from "../internal/types/members.js";
import type { One, ToTally } from "../internal/types/tally.js";
import type { Refused } from "../refused.js";
import type { TypeBudget } from "./types/budget.js";
import type { Cross, PositionReader } from "./types/cross.js";

/**
 * Splits the union at each position of a tuple, or each key of an object, into a union of tuples
 * or objects. `boolean` splits too. With `Key`, only those keys are split, and the others may
 * refer to the result, as the children of a tree do. `product` is its mirror at run time.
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
  ? KnownAs<Result, ListOr<Source, ListKind<Source>, Source>>
  : never;

/** What generic code knows of a list's variant: it is a mutable array, and is assignable to its source. */
type ListKind<Source> = Source[number & keyof Source][] & {
  -readonly [Index in keyof Source]: Source[Index];
};

/**
 * Splits only the keys `Key`. The other keys get a placeholder, which counts as one member, and then their
 * own values again. Those are never read here, so they may refer to the result, as a tree's children do.
 */
type SplitKeys<Source, Key> = Restored<
  Cross<Splitting, WithPlaceholders<UnbrandedTuple<Source>, Key | `${Key & number}`>, TypeBudget>
>;

/** A subtype of an array, such as `RegExpMatchArray`, stays as it is, so that it keeps its other keys. */
type UnbrandedTuple<Source> = Source extends readonly unknown[]
  ? number extends Source["length"]
    ? Source
    : Unbranded<Source>
  : Source;

interface ValueIn<Owner> {
  "~owner": Owner;
}

type WithPlaceholders<Source, KeysToSplit> = {
  [Key in keyof Source]: Key extends KeysToSplit ? Source[Key] : ValueIn<Source>;
};

type Restored<Row> =
  Row extends Refused<string> ? Row : { [Key in keyof Row]: OwnValue<Row[Key], Key> };

/** Without `strictNullChecks`, `null` and `undefined` would pass for a placeholder, as `any` does. */
type OwnValue<Value, Key> =
  IsAny<Value> extends true
    ? Value
    : Value extends null | undefined
      ? Value
      : Value extends ValueIn<infer Owner>
        ? At<Required<Owner>, Key>
        : Value;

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
