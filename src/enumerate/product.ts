import type { IsAny, IsNever } from "type-fest";
import type { Choices, CountChoices } from "../internal/types/axis.js";
import type { HasRest, ShapeProblem } from "../internal/types/shapes.js";
import { isIterable } from "../internal/values/input.js";
import { refuse } from "../internal/values/refuse.js";
import type { Refused } from "../refused.js";
import { type Axes, readAxes } from "./axes.js";
import { productCursor } from "./cursors/product-cursor.js";
import type { FunctionBudget, TypeBudget } from "./rules/budget.js";
import type { Cross, CrossProblem, Reading, Unsplit } from "./rules/cross.js";
import type { ShortProduct } from "./rules/short-product.js";
import { type Cursor, LazySequence, type Sequence } from "./sequence.js";

/**
 * One item from each axis, in every way. A tuple of axes gives tuples, and an object gives objects.
 *
 * @example
 * ```ts
 * import type { Product } from "anyorder";
 *
 * type Row = Product<[[1, 2], ["a"]]>; // => [1, "a"] | [2, "a"]
 * type Job = Product<{ node: [20, 22] }>; // => { node: 20 } | { node: 22 }
 * ```
 */
export type Product<Given extends AnyAxes<Given>> =
  IsNever<ShortProduct<Given>> extends false
    ? ShortProduct<Given>
    : Cross<ReadingAxes, Given, TypeBudget>;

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
  IsNever<ShortProduct<Given>> extends false
    ? ShortProduct<Given>
    : IsNever<CrossProblem<ReadingAxes, Given, FunctionBudget>> extends true
      ? Cross<ReadingAxes, Given, FunctionBudget>
      : Unsplit<ReadingAxes, Given>;

/** The same as `Axes`. Arrays pass the first member at a tenth of the cost of the second. */
type AnyAxes<Given> = readonly (readonly unknown[])[] | Axes<Given>;

interface ReadingAxes extends Reading {
  choices: this["cell"] extends [infer Axis] ? Choices<Axis> : never;
  count: this["cell"] extends [infer Axis] ? CountChoices<Axis> : never;
  problem: this["cell"] extends [infer Axis] ? AxisProblem<Axis> : never;
}

/** An axis is not walked, so it may be of any length. */
type AxisProblem<Axis> =
  IsAny<Axis> extends true
    ? never
    : Axis extends readonly unknown[]
      ? Extract<ShapeProblem<Axis>, Refused<HasRest>>
      : never;

/**
 * Yields one item from each axis, in every way, with the last axis changing fastest.
 * An array of axes gives tuples, and an object of axes gives objects.
 *
 * @example
 * ```ts
 * import { product } from "anyorder";
 *
 * product([[1, 2], ["a"]]).toArray(); // => [[1, "a"], [2, "a"]]
 * product({ os: ["linux"], node: [20, 22] }).at(1); // => { os: "linux", node: 22 }
 * ```
 */
export function product<const Given extends AnyAxes<Given>>(
  axes: Given,
): Sequence<ProductOf<Given>>;
export function product(axes: object, ...more: unknown[]): Sequence<unknown> {
  // A callback's extra arguments, as in `lists.map(product)`, are not all iterable.
  if (more.length && more.every(isIterable)) {
    refuse("axes must be in one array: product([a, b]), not product(a, b)");
  }
  const { keys, lists, toRow } = readAxes(axes);
  return new LazySequence(
    lists.reduce((total, list): bigint => total * BigInt(list.length), 1n),
    [product, keys, lists],
    (rank): Cursor<unknown> => productCursor(lists, toRow, rank),
  );
}
