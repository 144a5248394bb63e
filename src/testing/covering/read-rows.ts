import { copyItems, isIterable } from "../../internal/values/input.js";
import { isObject } from "../../internal/values/kinds.js";
import { mustBe } from "../../internal/values/refuse.js";
import { keyLabel } from "../label.js";
import { type Axis, LEFT_OUT } from "./axis.js";
import { type Cells, FREE, type StoredRow } from "./cells.js";
import { mayBeFromJson } from "./json.js";
import type { Matrix } from "./matrix.js";

// Turns the rows that a user gives into cells. `name` is what an error calls the list of them.

/** The rows of `include`. Every key must be an axis, and every value the very one on it, or `undefined`. */
export function readIncluded(matrix: Matrix, rows: Iterable<object>): Cells[] {
  return copyItems(rows, "include").map((row, index) => {
    const owner = `include[${index}]`;
    const given = ownValues(row, owner);
    const cells = Int32Array.from(matrix.axes, (axis) =>
      axis.isOptional || Object.hasOwn(given, axis.key) ? axis.indexOf(valueOn(axis, given)) : FREE,
    );
    for (const key of Reflect.ownKeys(given)) {
      if (given[key] === undefined) continue;
      const at = matrix.positionOf(key, owner);
      if (cells[at] !== FREE) continue;
      throw new RangeError(`${owner} has ${matrix.axes[at].describeStranger(given[key])}`);
    }
    return cells;
  });
}

/** The rows of a suite, as they were or through JSON. Keys that are no axes are passed over. */
export function readSuite(matrix: Matrix, rows: Iterable<object>, name: string): StoredRow[] {
  return toStoredRows(matrix.axes, tableOf(matrix, rows, name), name);
}

/** The rows of `reuse`. An axis that none of them has is new, so its cells are free. */
export function readReused(matrix: Matrix, rows: Iterable<object>): StoredRow[] {
  const table = tableOf(matrix, rows, "reuse");
  const stored = toStoredRows(matrix.axes, table, "reuse");
  for (const [at, axis] of matrix.axes.entries()) {
    const isNew = table.every((row) => row[at] === LEFT_OUT);
    if (isNew) for (const { cells } of stored) cells[at] = FREE;
    else checkUndefinedSurvived(axis, at, table);
  }
  return stored.filter(({ cells }) => cells.some((value) => value !== FREE));
}

/** For each row, what it has on each axis: a value, or `LEFT_OUT`. */
type ValuesByRow = readonly (readonly unknown[])[];

function tableOf({ axes }: Matrix, rows: Iterable<object>, name: string): ValuesByRow {
  return copyItems(rows, name).map((row, index) => {
    const given = ownValues(row, `${name}[${index}]`);
    return axes.map((axis) => valueOn(axis, given));
  });
}

function toStoredRows(axes: readonly Axis[], table: ValuesByRow, name: string): StoredRow[] {
  const isLiveColumn = axes.map((_, at) => isLive(table.map((row) => row[at])));
  return table.map((row, index) => {
    const isLiveRow = isLive(row);
    const cells = Int32Array.from(axes, (axis, at) =>
      positionOfCell(axis, row[at], isLiveRow || isLiveColumn[at], `${name}[${index}]`),
    );
    const at = row.findIndex(
      (cell, axis) => cells[axis] === FREE && cell !== undefined && cell !== LEFT_OUT,
    );
    return { cells, loss: at < 0 ? undefined : axes[at].describeStranger(row[at]) };
  });
}

/** Whether some of these cells shows that they never went through JSON. */
function isLive(cells: readonly unknown[]): boolean {
  return cells.some((cell) => cell !== LEFT_OUT && !mayBeFromJson(cell));
}

/**
 * A cell that is on its axis mostly means itself. But a `null` that went through JSON may have been a
 * `NaN`, and a string a `Date`, so those are matched by JSON too. A `0` always means `0`, if the axis has it.
 */
function positionOfCell(axis: Axis, cell: unknown, isSurelyLive: boolean, owner: string): number {
  const exact = axis.indexOf(cell);
  const isSure = exact !== FREE && (isSurelyLive || isObject(cell) || cell === 0);
  return isSure || !mayBeFromJson(cell) ? exact : axis.indexOfJson(cell, owner);
}

/** JSON drops a key that is `undefined`, and on an optional axis that makes it another row. */
function checkUndefinedSurvived(axis: Axis, at: number, table: ValuesByRow): void {
  if (!axis.isOptional || !axis.values.includes(undefined) || table.some(isLive)) return;
  const index = table.findIndex((row) => row[at] === LEFT_OUT);
  if (index < 0) return;
  throw new RangeError(
    `reuse[${index}] has no ${keyLabel(axis.key)}, and in JSON that could be left out or undefined. Put a name for undefined on the axis`,
  );
}

function valueOn({ key }: Axis, row: Record<PropertyKey, unknown>): unknown {
  return Object.hasOwn(row, key) ? row[key] : LEFT_OUT;
}

function ownValues(row: object, name: string): Record<PropertyKey, unknown> {
  if (typeof row !== "object" || !row || (isIterable(row) && !Array.isArray(row))) {
    mustBe(name, "a row, as a plain object or an array", row);
  }
  return { ...row };
}
