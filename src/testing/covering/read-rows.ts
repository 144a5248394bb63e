import { copyItems, isIterable } from "../../internal/values/input.js";
import { mustBe } from "../../internal/values/refuse.js";
import { type Axis, LEFT_OUT } from "./axis.js";
import { type Cells, FREE, type StoredRow } from "./cells.js";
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
      throw new RangeError(`${owner} has ${matrix.axes[at].describeUnknown(given[key])}`);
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
  for (const at of matrix.axes.keys()) {
    const isNew = table.every((row) => row[at] === LEFT_OUT);
    if (isNew) for (const { cells } of stored) cells[at] = FREE;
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
  return table.map((row, index) => {
    const cells = Int32Array.from(axes, (axis, at) =>
      axis.indexOfGiven(row[at], `${name}[${index}]`),
    );
    const at = row.findIndex(
      (cell, axis) => cells[axis] === FREE && cell !== undefined && cell !== LEFT_OUT,
    );
    return { cells, loss: at < 0 ? undefined : axes[at].describeUnknown(row[at]) };
  });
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
