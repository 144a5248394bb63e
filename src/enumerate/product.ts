import type { IsAny, IsNever } from "type-fest";
import type { Choices, CountChoices } from "../internal/types/axis.js";
import type { Refused } from "../internal/types/refused.js";
import type { HasRest, ShapeProblem } from "../internal/types/shapes.js";
import { type Axes, type AxisLists, readAxes } from "./axes.js";
import { toDigits } from "./cursors/digits.js";
import type { FunctionBudget, TypeBudget } from "./rules/budget.js";
import type { Cross, CrossProblem, Reading, Unsplit } from "./rules/cross.js";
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
export type Product<Given extends Axes<Given>> =
  Cross<ReadingAxes, Given, TypeBudget> extends infer Rows ? Rows : never;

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
export type ProductOf<Given extends Axes<Given>> =
  IsNever<CrossProblem<ReadingAxes, Given, FunctionBudget>> extends true
    ? Cross<ReadingAxes, Given, FunctionBudget>
    : Unsplit<ReadingAxes, Given>;

interface ReadingAxes extends Reading {
  choices: this["value"] extends [infer Axis] ? Choices<Axis> : never;
  count: this["value"] extends [infer Axis] ? CountChoices<Axis> : never;
  problem: this["value"] extends [infer Axis] ? AxisProblem<Axis> : never;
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
export function product<const Given extends Axes<Given>>(axes: Given): Sequence<ProductOf<Given>>;
export function product(axes: object): Sequence<unknown> {
  const { lists, toRow } = readAxes(axes);
  const count = lists.reduce((total, list): bigint => total * BigInt(list.length), 1n);
  return new LazySequence(count, (rank): Cursor<unknown> => productCursor(lists, toRow, rank));
}

/** An odometer: the rank is a mixed-radix number with one digit for each axis. */
function productCursor(
  lists: unknown[][],
  toRow: AxisLists["toRow"],
  rank: bigint,
): Cursor<object> {
  const radixes = lists.map((list): number => list.length);
  const digits = toDigits(rank, radixes);
  const current = digits.map((digit, axis): unknown => lists[axis][digit]);
  return (): object => {
    const result = toRow(current);
    for (let axis = lists.length - 1; axis >= 0; axis--) {
      const list = lists[axis];
      const digit = digits[axis] + 1 < list.length ? digits[axis] + 1 : 0;
      digits[axis] = digit;
      current[axis] = list[digit];
      if (digit) break;
    }
    return result;
  };
}
