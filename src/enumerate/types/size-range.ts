import type { IsAny, IsNever } from "type-fest";
import type { Unbranded, UnbrandedSize } from "../../internal/types/brands.js";
import type { Exceeds } from "../../internal/types/tally.js";
import type { Refused } from "../../refused.js";
import type { FunctionBudget } from "./budget.js";
import type { Enumeration, ExactOrRefused, ExactOrWidened, Problem } from "./enumeration.js";
import type { SizeProblem, SizeTally } from "./size.js";

/**
 * Subsets or arrangements of some sizes are the combinations or permutations of each of those sizes.
 * For `[1, 2, 3]` and `{ min: 2 }`, the sizes are `2 | 3`.
 */

/** The sizes of the results that are kept. Both ends count, and either may be left out. */
export type SizeRange = {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
};

/** No bound at all. */
// biome-ignore lint/complexity/noBannedTypes: it is the shortest to read in a generic type.
export type AllSizes = {};

/**
 * Refuses each key of the options but `min` and `max`. The compiler does not check an inferred type for
 * misspelt keys.
 */
export type OnlyBounds<Range, Extra = Exclude<keyof Range, keyof SizeRange>> = [Extra] extends [
  never,
]
  ? unknown
  : { readonly [Key in Extra & PropertyKey]: Refused<"The only options are min and max."> };

/** A bound, or `never` if there may be none. A bound that is just `number` rules no size out. */
type Bound<Range, End> = Range extends {
  readonly [Key in End & PropertyKey]: infer Size extends number;
}
  ? number extends UnbrandedSize<Size>
    ? never
    : UnbrandedSize<Size>
  : never;

type IsAbove<A, B> = A extends number
  ? B extends number
    ? Exceeds<SizeTally<A>, SizeTally<B>>
    : never
  : never;

/** A bound that is a union rules a size out only if each of its members does. */
type IsSurely<Answers> = [Answers, IsNever<Answers>] extends [true, false] ? true : false;

type SizesIn<Range, Size> = Size extends unknown
  ? true extends
      | IsSurely<IsAbove<Bound<Range, "min">, Size>>
      | IsSurely<IsAbove<Size, Bound<Range, "max">>>
    ? never
    : Size
  : never;

type KeptSizes<Items extends readonly unknown[], Range> = (
  Range extends unknown
    ? SizesIn<Range, Partial<Unbranded<Items>>["length"]>
    : never
) extends infer Sizes extends number
  ? Sizes
  : never;

type RangeProblem<Range, Min = Bound<Range, "min">, Max = Bound<Range, "max">> =
  IsNever<SizeProblem<Min | Max>> extends false
    ? SizeProblem<Min | Max>
    : IsSurely<IsAbove<Min, Max>> extends true
      ? Refused<`min must not be above max, but ${Min & number} is above ${Max & number}.`>
      : never;

/** A plain array has no sizes to choose from, and a tuple that is too long is refused anyway. */
type KeepsAll<Items extends readonly unknown[], Range> = true extends
  | IsNever<Bound<Range, "min"> | Bound<Range, "max">>
  | IsAny<Items>
  | (number extends Items["length"] ? true : "500" extends keyof Items ? true : false)
  ? true
  : false;

/** `Whole` gives the results of every size, and `Sized` those of one size. */
export type InRangeOrRefused<
  Whole extends Enumeration,
  Sized extends Enumeration,
  Items extends readonly unknown[],
  Range,
> =
  IsNever<RangeProblem<Range>> extends false
    ? RangeProblem<Range>
    : KeepsAll<Items, Range> extends true
      ? ExactOrRefused<Whole, Items, "every">
      : ExactOrRefused<Sized, Items, KeptSizes<Items, Range>>;

export type InRangeOrWidened<
  Whole extends Enumeration,
  Sized extends Enumeration,
  Items extends readonly unknown[],
  Range,
> =
  KeepsAll<Items, Range> extends true
    ? ExactOrWidened<Whole, Items, "every">
    : IsNever<RangeProblem<Range>> extends false
      ? Items[number][]
      : IsNever<Problem<Sized, Items, KeptSizes<Items, Range>, FunctionBudget>> extends true
        ? ExactOrRefused<Sized, Items, KeptSizes<Items, Range>>
        : Items[number][];
