import type { AnyAxes, AxesOfRow, ListAxes, WithBareString } from "../../enumerate/axes.js";
import { checkOptions } from "../../internal/values/options.js";
import { Matrix, type ModelOptions, OPTION_NAMES } from "./matrix.js";
import type { CoveringRow, FullCoveringOptions, OptionalAxes, WithOptional } from "./options.js";
import { readIncluded, readReused } from "./read-rows.js";
import { solve } from "./solve.js";

/**
 * A covering array, for pairwise testing: a few rows of `product(axes)` in which every pair of values,
 * or every `strength` of them, occurs together. The same input gives the same rows on every machine.
 *
 * @param axes - An array or an object with a list of values for each input.
 * @example
 * ```ts
 * import { covering } from "anyorder/testing";
 *
 * const rows = covering(
 *   { os: ["linux", "mac", "windows"], browser: ["chrome", "safari"], dark: [true, false] },
 *   { where: [({ os, browser }) => browser !== "safari" || os === "mac"] },
 * );
 * rows.length; // => 7
 * ```
 */
export function covering<const Given extends ListAxes<Given>>(
  axes: Given,
  options?: NoInfer<FullCoveringOptions<CoveringRow<Given>>>,
): CoveringRow<Given>[];
/** Gives rows of the named type. Each axis lists values for its key, and an optional key may be left out. */
export function covering<Row = never>(
  axes: NoInfer<AxesOfRow<Row>>,
  options?: NoInfer<FullCoveringOptions<Row>>,
): Row[];
/** The first overload again. `ReturnType<typeof covering<Given>>` reads the last that has one type parameter. */
export function covering<const Given extends ListAxes<Given>>(
  axes: Given,
  options?: NoInfer<FullCoveringOptions<CoveringRow<Given>>>,
): CoveringRow<Given>[];
/** @deprecated A bare string is an axis of its letters. Write `["OK"]` for one value, or `[..."OK"]`. */
export function covering<const Given extends AnyAxes<Given>, _Inferred>(
  axes: Given & NoInfer<WithBareString<Given>>,
  options?: NoInfer<FullCoveringOptions<CoveringRow<Given>>>,
): CoveringRow<Given>[];
/** Gives a covering array for any iterables. */
export function covering<const Given extends AnyAxes<Given>, _Inferred>(
  axes: Given,
  options?: NoInfer<FullCoveringOptions<CoveringRow<Given>>>,
): CoveringRow<Given>[];
/** Gives rows from which the keys that `optional` names may be left out. */
export function covering<
  const Given extends AnyAxes<Given>,
  _Inferred,
  const Optional extends OptionalAxes<Given> = never,
>(
  axes: Given,
  options?: { readonly optional?: Optional } & Omit<
    NoInfer<FullCoveringOptions<WithOptional<CoveringRow<Given>, Optional>>>,
    "optional"
  >,
): WithOptional<CoveringRow<Given>, Optional>[];
export function covering(axes: object, options: GivenOptions = {}): object[] {
  checkOptions(options, OPTION_NAMES);
  const matrix = new Matrix(axes, options);
  const model = matrix.model(options);
  const include = readIncluded(matrix, options.include ?? []);
  const reuse = readReused(matrix, options.reuse ?? []);
  return solve(model, options.seed ?? 0, { include, reuse }).map((cells) => matrix.toRow(cells));
}

type GivenOptions = ModelOptions & Pick<FullCoveringOptions<object>, "include" | "reuse" | "seed">;
