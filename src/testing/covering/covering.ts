import type { AnyAxes, AxesOfRow, ListAxes, WithBareString } from "../../enumerate/axes.js";
import type { Choices } from "../../internal/types/axis.js";
import { copyItems } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { FREE } from "./cells.js";
import { Matrix, OPTION_NAMES } from "./matrix.js";
import { solve } from "./solve.js";

/**
 * One row of `covering`: a tuple or an object, with any item of each axis at its position.
 *
 * @example
 * ```ts
 * import type { CoveringRow } from "anyorder/testing";
 *
 * type Row = CoveringRow<{ os: ["linux", "mac"] }>; // => { os: "linux" | "mac" }
 * ```
 */
export type CoveringRow<Given> = { -readonly [Key in keyof Given]: Choices<Given[Key]>[0] } & {};

/**
 * The options of `covering`.
 *
 * @example
 * ```ts
 * import { covering, type FullCoveringOptions } from "anyorder/testing";
 *
 * const options: FullCoveringOptions<[number, number]> = {
 *   where: [([a, b]) => a !== b, ([a]) => a > 1],
 *   include: [[2]],
 * };
 * const numbers: number[] = [1, 2];
 * covering([numbers, numbers], options); // => [[2, 1]]
 * ```
 */
export interface FullCoveringOptions<Row> {
  /** How many values must occur together. The default is 2: every pair. */
  readonly strength?: number | undefined;
  /** A higher strength among some of the axes. */
  readonly groups?:
    | readonly { readonly axes: readonly (keyof Row)[]; readonly strength: number }[]
    | undefined;
  /**
   * The constraints: a list of rules that a row must all pass, or one rule. Each gets a whole row, and
   * must give the same answer for the same values. The fewer axes each reads, the better the search.
   */
  readonly where?: readonly ((row: Row) => boolean)[] | ((row: Row) => boolean) | undefined;
  /** Rows that must appear. They come first, and the axes that they leave out are filled in. */
  readonly include?: readonly (Readonly<Row> | Readonly<Partial<Row>>)[] | undefined;
  /**
   * An earlier suite, as it was or through JSON. A row that is still whole and allowed is kept. One that
   * has lost a value is filled in anew, and kept only if it adds coverage that new rows would not give in fewer.
   */
  readonly reuse?: Iterable<object> | undefined;
  /** Picks among the many possible answers. The default is 0. */
  readonly seed?: number | undefined;
}

/**
 * Some options of `covering`, with one rule and whole rows.
 *
 * @deprecated Use `FullCoveringOptions`, which has every option and every form.
 * @example
 * ```ts
 * import { type CoveringOptions, covering } from "anyorder/testing";
 *
 * const unequal: CoveringOptions<[number, number]> = { where: ([a, b]) => a !== b };
 * const numbers: number[] = [1, 2];
 * covering([numbers, numbers], unequal); // => [[1, 2], [2, 1]]
 * ```
 */
export interface CoveringOptions<Row> extends Pick<FullCoveringOptions<Row>, "strength" | "seed"> {
  /** Returns `false` for a row that is not allowed. */
  readonly where?: ((row: Row) => boolean) | undefined;
  /** Rows that must appear. They come first, and count towards the coverage. */
  readonly include?: readonly Readonly<Row>[] | undefined;
}

/**
 * A covering array, for pairwise testing: a few rows of `product(axes)` in which every pair of values,
 * or every `strength` of them, occurs together. The same input gives the same rows on every machine.
 *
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
export function covering(axes: object, options: FullCoveringOptions<object> = {}): object[] {
  checkOptions(options, OPTION_NAMES);
  const matrix = new Matrix(axes);
  const model = matrix.model(options);
  const include = copyItems(options.include ?? [], "include").map((row, index) =>
    matrix.toExactCells(row, `include[${index}]`),
  );
  const reuse = matrix
    .readStored(options.reuse ?? [], "reuse")
    .filter(({ cells }) => cells.some((value) => value !== FREE));
  return solve(model, options.seed ?? 0, { include, reuse }).map((cells) => matrix.toRow(cells));
}
