import {
  type AnyAxes,
  type AxesOfRow,
  type AxisLists,
  type ListAxes,
  readAxes,
  type WithBareString,
} from "../../enumerate/axes.js";
import type { Choices } from "../../internal/types/axis.js";
import { checkFunction, copyItems, isIterable } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { mustBe } from "../../internal/values/refuse.js";
import { keyLabel, label } from "../label.js";
import { checkStrength } from "../strength.js";
import { type Cells, FREE } from "./cells.js";
import { cover } from "./cover.js";
import { type Judge, toJudge } from "./judge.js";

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
 * The options of `covering`, with one rule and whole rows. `FullCoveringOptions` has every form.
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
 * All that `covering` takes as options.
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
export interface FullCoveringOptions<Row> extends Omit<CoveringOptions<Row>, "where" | "include"> {
  /**
   * A list of rules that a row must all pass, or one rule. Each sees whole rows, and must give the
   * same answer for the same values. The fewer axes each reads, the better the search.
   */
  readonly where?: readonly ((row: Row) => boolean)[] | ((row: Row) => boolean) | undefined;
  /** Rows that must appear. They come first, and the axes that they leave out are filled in. */
  readonly include?: readonly (Readonly<Row> | Readonly<Partial<Row>>)[] | undefined;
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
  checkOptions(options, ["strength", "where", "include", "seed"]);
  const { strength = 2, where, include = [], seed = 0 } = options;
  checkStrength(strength);
  const rules = readRules(where);

  const axisLists = readAxes(axes);
  const { keys, lists } = axisLists;
  const empty = lists.findIndex((list): boolean => list.length === 0);
  if (empty >= 0) throw new RangeError(`axis ${keyLabel(keys[empty])} is empty`);

  // A row reports its keys as strings, an array's indexes too.
  const axisOfKey = new Map(
    keys.map((key, axis): [PropertyKey, number] => [
      typeof key === "number" ? String(key) : key,
      axis,
    ]),
  );
  const toRow = (cells: Cells): object =>
    axisLists.toRow(lists.map((list, axis): unknown => list[cells[axis]]));
  return cover({
    sizes: lists.map((list): number => list.length),
    strength: Math.min(strength, lists.length),
    seed,
    judges: rules.map(([name, rule]): Judge => toJudge(rule, name, axisOfKey, toRow)),
    include: copyItems(include, "include").map(
      (row, index): Cells => toCells(row, axisLists, axisOfKey, `include[${index}]`),
    ),
    name: (partial): string => nameValues(partial, axisLists),
  }).map(toRow);
}

type NamedRule = [name: string, rule: (row: object) => boolean];

function readRules(where: FullCoveringOptions<object>["where"] = []): NamedRule[] {
  if (typeof where === "function") return [["where", where]];
  if (!Array.isArray(where)) mustBe("where", "a function or an array of functions", where);
  return Array.from(where, (rule, index): NamedRule => {
    checkFunction(rule, `where[${index}]`);
    return [`where[${index}]`, rule];
  });
}

/** `undefined` leaves an axis out, unless it is one of the axis's values. */
function toCells(
  row: object,
  { keys, lists }: AxisLists,
  axisOfKey: ReadonlyMap<PropertyKey, number>,
  name: string,
): Cells {
  if (typeof row !== "object" || !row || (isIterable(row) && !Array.isArray(row))) {
    mustBe(name, "a row, as a plain object or an array", row);
  }
  const given: Record<PropertyKey, unknown> = { ...row };
  const stranger = Reflect.ownKeys(given).find((key): boolean => !axisOfKey.has(key));
  if (stranger !== undefined) {
    throw new TypeError(
      `${name} has ${keyLabel(stranger)}, which is not an axis (${keys.map(keyLabel).join(", ")})`,
    );
  }
  return Int32Array.from(keys, (key, axis): number => {
    if (!Object.hasOwn(given, key)) return FREE;
    const position = lists[axis].findIndex((item): boolean => [item].includes(given[key]));
    if (position >= 0) return position;
    if (given[key] === undefined) return FREE;
    throw new RangeError(`${name} has ${label(given[key])}, which is not on axis ${keyLabel(key)}`);
  });
}

function nameValues(partial: Cells, { keys, lists }: AxisLists): string {
  const values = keys.flatMap((key, axis): string[] =>
    partial[axis] === FREE ? [] : [`${keyLabel(key)}: ${label(lists[axis][partial[axis]])}`],
  );
  return values.length > 0 ? ` with ${values.join(", ")}` : "";
}
