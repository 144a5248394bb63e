import type { Axes } from "anyorder";
import { type AxisLists, readAxes } from "../../enumerate/axes.js";
import type { Choices } from "../../internal/types/axis.js";
import { checkFunction, copyItems } from "../../internal/values/input.js";
import { keyLabel, label } from "../label.js";
import { checkOptions, checkStrength } from "../options.js";
import { cover } from "./cover.js";
import { type Cells, FREE } from "./coverage.js";
import { toJudge } from "./judge.js";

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
 * import { type CoveringOptions, covering } from "anyorder/testing";
 *
 * const unequal: CoveringOptions<[number, number]> = { where: ([a, b]) => a !== b };
 * const numbers: number[] = [1, 2];
 * covering([numbers, numbers], unequal); // => [[1, 2], [2, 1]]
 * ```
 */
export interface CoveringOptions<Row> {
  /** How many values must occur together. The default is 2: every pair. */
  readonly strength?: number | undefined;
  /** Rules rows out. It sees whole rows, and must give the same answer for the same values. */
  readonly where?: ((row: Row) => boolean) | undefined;
  /** Rows that must appear. They come first, and count towards the coverage. */
  readonly include?: readonly Readonly<Row>[] | undefined;
  /** Picks among the many possible answers. The default is 0. */
  readonly seed?: number | undefined;
}

/**
 * A few rows of `product(axes)` in which every pair of values, or every `strength` of them, occurs
 * together. The same input gives the same rows on every machine.
 *
 * @example
 * ```ts
 * import { covering } from "anyorder/testing";
 *
 * const rows = covering(
 *   { os: ["linux", "mac", "windows"], browser: ["chrome", "safari"], dark: [true, false] },
 *   { where: ({ os, browser }) => browser !== "safari" || os === "mac" },
 * );
 * rows.length; // => 7
 * ```
 */
export function covering<const Given extends Axes<Given>>(
  axes: Given,
  options?: CoveringOptions<CoveringRow<NoInfer<Given>>>,
): CoveringRow<Given>[];
export function covering(axes: object, options: CoveringOptions<object> = {}): object[] {
  checkOptions(options, ["strength", "where", "include", "seed"]);
  const { strength = 2, where, include = [], seed = 0 } = options;
  checkStrength(strength);
  if (where !== undefined) checkFunction(where, "where");

  const axisLists = readAxes(axes);
  const { keys, lists } = axisLists;
  const empty = lists.findIndex((list): boolean => list.length === 0);
  if (empty >= 0) throw new RangeError(`axis ${keyLabel(keys[empty])} is empty`);

  const toRow = (cells: Cells): object =>
    axisLists.toRow(lists.map((list, axis): unknown => list[cells[axis]]));
  const judge = where && toJudge(where, keys, toRow);
  const included = copyItems(include, "include").map((row, index): Cells => {
    const cells = toCells(row, axisLists, `include[${index}]`);
    if (judge && !judge(cells)) throw new RangeError(`include[${index}] is not allowed by where`);
    return cells;
  });

  return cover({
    sizes: lists.map((list): number => list.length),
    strength: Math.min(strength, lists.length),
    seed,
    judge,
    include: included,
    name: (partial): string => nameValues(partial, axisLists),
  }).map(toRow);
}

function toCells(row: object, { keys, lists }: AxisLists, name: string): Cells {
  const given: Record<PropertyKey, unknown> = { ...row };
  if (
    Reflect.ownKeys(given).length !== keys.length ||
    !keys.every((key): boolean => Object.hasOwn(given, key))
  ) {
    throw new TypeError(
      `${name} must have one value for each axis (${keys.map(keyLabel).join(", ")})`,
    );
  }
  return Int32Array.from(keys, (key, axis): number => {
    const position = lists[axis].findIndex((item): boolean => [item].includes(given[key]));
    if (position >= 0) return position;
    throw new RangeError(`${name} has ${label(given[key])}, which is not on axis ${keyLabel(key)}`);
  });
}

function nameValues(partial: Cells, { keys, lists }: AxisLists): string {
  const values = keys.flatMap((key, axis): string[] =>
    partial[axis] === FREE ? [] : [`${keyLabel(key)}: ${label(lists[axis][partial[axis]])}`],
  );
  return values.length > 0 ? ` with ${values.join(", ")}` : "";
}
