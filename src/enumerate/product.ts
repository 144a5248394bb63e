import type { IsAny, IsNever } from "type-fest";
import type { Choices, CountChoices } from "../internal/types/axis.js";
import type { Unbranded } from "../internal/types/brands.js";
import type { KnownAs } from "../internal/types/known-as.js";
import type { HasRest, ShapeProblem } from "../internal/types/shapes.js";
import { checkNoOptions, checkOneArray } from "../internal/values/options.js";
import type { Refused } from "../refused.js";
import {
  type AnyAxes,
  type AxesOfRow,
  type ListAxes,
  readAxes,
  type WithBareString,
} from "./axes.js";
import { productCursor } from "./cursors/product-cursor.js";
import { LazySequence } from "./lazy-sequence.js";
import type { Sequence } from "./sequence.js";
import type { FunctionBudget, TypeBudget } from "./types/budget.js";
import type { Cross, CrossProblem, PositionReader, Unsplit } from "./types/cross.js";
import type { ShortProduct } from "./types/short-product.js";

/**
 * The cartesian product: one item from each axis, in every way. A tuple of axes gives tuples, and an object gives objects.
 *
 * @example
 * ```ts
 * import type { Product } from "anyorder";
 *
 * type Row = Product<[[1, 2], ["a"]]>; // => [1, "a"] | [2, "a"]
 * type Job = Product<{ node: [20, 22] }>; // => { node: 20 } | { node: 22 }
 * ```
 */
export type Product<Given extends AnyAxes<Given>> = (
  IsNever<ShortProduct<Given>> extends false
    ? ShortProduct<Given>
    : Cross<ReadingAxes, Unbranded<Given>, TypeBudget>
) extends infer Result
  ? KnownRow<Result, Given>
  : never;

/**
 * One result of `product`: as `Product` up to 1,000 results. After that it is a single tuple or
 * object, with each axis's union at its position.
 *
 * @example
 * ```ts
 * import type { ProductOf } from "anyorder";
 *
 * type Row = ProductOf<[string[], [1, 2]]>; // => [string, 1] | [string, 2]
 * ```
 */
export type ProductOf<Given extends AnyAxes<Given>> =
  ExactOrUnsplit<Given> extends infer Result ? KnownRow<Result, Given> : never;

type ExactOrUnsplit<Given> =
  IsNever<ShortProduct<Given>> extends false
    ? ShortProduct<Given>
    : IsNever<CrossProblem<ReadingAxes, Given, FunctionBudget>> extends true
      ? Cross<ReadingAxes, Unbranded<Given>, FunctionBudget>
      : Unsplit<ReadingAxes, Unbranded<Given>>;

/** A row's type if it is known, and otherwise what generic code knows of it. */
type KnownRow<Result, Given> = [Result] extends [object] ? Result : KnownAs<Result, RowKind<Given>>;

/** What generic code knows of a row. */
type RowKind<Given> = Given extends unknown
  ? { -readonly [Key in keyof Given]: ItemOf<Given[Key]> }
  : never;

type ItemOf<Axis> = Axis extends Iterable<infer Item> ? Item : never;

interface ReadingAxes extends PositionReader {
  choices: this["cell"] extends [infer Axis] ? Choices<Axis> : never;
  count: this["cell"] extends [infer Axis] ? CountChoices<Axis> : never;
  problem: this["cell"] extends [infer Axis] ? AxisProblem<Axis> : never;
}

/**
 * Why an axis cannot be used, or `never`. Its items are not walked one by one, so it may be of any
 * length.
 */
type AxisProblem<Axis> =
  IsAny<Axis> extends true
    ? never
    : Axis extends readonly unknown[]
      ? Extract<ShapeProblem<Axis>, Refused<HasRest>>
      : never;

/**
 * Yields the cartesian product: one item from each axis, in every way, with the last axis changing
 * fastest. An array of axes gives tuples, and an object of axes gives objects.
 *
 * Each row has its exact type. Where that union gets in the way, as in generic code or a `test.each`
 * callback, name the type of a row.
 *
 * @param axes - An array or an object with a list of values for each position or key.
 * @example
 * ```ts
 * import { product } from "anyorder";
 *
 * product([[1, 2], ["a"]]).toArray(); // => [[1, "a"], [2, "a"]]
 * product({ os: ["linux"], node: [20, 22] }).at(1); // => { os: "linux", node: 22 }
 *
 * type Props = { size: "s" | "m"; label?: string };
 * product<Props>({ size: ["s", "m"] }).toArray(); // => [{ size: "s" }, { size: "m" }]
 * ```
 */
export function product<const Given extends ListAxes<Given>>(
  axes: Given,
): Sequence<ProductOf<Given>>;
/** Yields rows of the named type. Each axis lists values for its key, and an optional key may be left out. */
export function product<Row = never>(axes: NoInfer<AxesOfRow<Row>>): Sequence<Row>;
/** The first overload again. `ReturnType<typeof product<Given>>` reads the last that has one type parameter. */
export function product<const Given extends ListAxes<Given>>(
  axes: Given,
): Sequence<ProductOf<Given>>;
/** @deprecated A bare string is an axis of its letters. Write `["OK"]` for one value, or `[..."OK"]`. */
export function product<const Given extends AnyAxes<Given>, _Inferred>(
  axes: Given & NoInfer<WithBareString<Given>>,
): Sequence<ProductOf<Given>>;
/** Yields the cartesian product of any iterables. */
export function product<const Given extends AnyAxes<Given>, _Inferred>(
  axes: Given,
): Sequence<ProductOf<Given>>;
export function product(axes: object, ...extra: unknown[]): Sequence<unknown> {
  checkNoOptions(extra[0], ". To repeat one axis, use permutationsWithReplacement(items, size)");
  checkOneArray(extra, "axes", "product");
  const { keys, lists, toRow } = readAxes(axes);
  return new LazySequence({
    count: lists.reduce((total, list) => total * BigInt(list.length), 1n),
    seek: (rank) => productCursor(lists, toRow, rank),
    recipe: () => [product, [...keys], lists.map((list) => [...list])],
  });
}
