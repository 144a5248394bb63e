import { product } from "../../enumerate/product.js";
import type { Sequence } from "../../enumerate/sequence.js";
import type { Random } from "../../internal/values/random.js";

/** For each axis, the position of a value in it. */
export type Cells = Int32Array;

export type AxisValue = readonly [axis: number, value: number];

/** The cell of an axis that a partial row says nothing about. */
export const FREE = -1;

/** A row of an earlier suite, in today's model. */
export interface StoredRow {
  readonly cells: Cells;
  /** Names a value of the row that is not on its axis, if there is one. Its cell is free. */
  readonly loss: string | undefined;
}

export function emptyCells(sizes: readonly number[]): Cells {
  return new Int32Array(sizes.length).fill(FREE);
}

/** Whether a row has every cell of a partial one. */
export function holds(row: Cells, partial: Cells): boolean {
  // The search for causes spends most of its time here, and `every` is several times slower.
  for (let axis = 0; axis < partial.length; axis++) {
    const value = partial[axis];
    if (value !== row[axis] && value !== FREE) return false;
  }
  return true;
}

/** The cells of a partial row that are not free. */
export function cellsIn(partial: Cells): AxisValue[] {
  return [...partial.entries()].filter(([, value]) => value !== FREE);
}

export function withCell(cells: Cells, axis: number, value: number): Cells {
  const changed = cells.slice();
  changed[axis] = value;
  return changed;
}

export function fillAtRandom(partial: Cells, sizes: readonly number[], random: Random): Cells {
  return partial.map((value, axis) => (value === FREE ? random() % sizes[axis] : value));
}

export function everyRow(sizes: readonly number[]): Sequence<number[]> {
  return product(sizes.map((size) => Array(size).keys()));
}
