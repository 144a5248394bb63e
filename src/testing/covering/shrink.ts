import type { Random } from "../../internal/values/random.js";
import type { Cells, Coverage, Row } from "./coverage.js";

/** A changed cell is left alone for this many steps, or the search would just undo its last move. */
const TABU_STEPS = 3;

/** The fixed cost of one step, in look-ups. */
const STEP_WORK = 50;

export interface Shrinker {
  readonly random: Random;
  readonly allows: (cells: Cells) => boolean;
  readonly allowsChange: (row: Row, axis: number, value: number) => boolean;
  /** No answer can have fewer rows than this. */
  readonly fewest: number;
  /** How many look-ups may be spent. */
  readonly work: number;
}

interface MovingRow extends Row {
  /** For each cell, the first step at which it may change again. */
  readonly freeAt: Int32Array;
}

/**
 * Tabu search. Whenever the rows cover everything, it drops the one that is needed least, and then
 * mends the gaps one cell at a time. It returns the last rows that covered everything.
 */
export function shrink(coverage: Coverage, complete: readonly Row[], shrinker: Shrinker): Cells[] {
  const { sizes, uncovered } = coverage;
  const rows = complete.map(
    ({ cells, holds }): MovingRow => ({ cells, holds, freeAt: new Int32Array(sizes.length) }),
  );
  const limit = coverage.work + shrinker.work;
  const wanted = new Int32Array(sizes.length);
  let best: Cells[] = [];
  for (let step = 0; ; step++) {
    if (uncovered.length === 0) {
      best = rows.map(({ cells }): Cells => cells.slice());
      coverage.work += rows.length * STEP_WORK;
      if (rows.length <= shrinker.fewest || coverage.work > limit) return best;
      dropLeastNeeded(coverage, rows);
    } else {
      if (rows.length === 0 || coverage.work > limit) return best;
      const combination = uncovered[shrinker.random() % uncovered.length];
      mend(
        coverage,
        rows,
        coverage.axesOf(combination),
        coverage.write(combination, wanted),
        step,
        shrinker,
      );
    }
  }
}

function dropLeastNeeded(coverage: Coverage, rows: Row[]): void {
  const needs = rows.map((row): number => coverage.soleHoldings(row));
  const least = needs.reduce(
    (found, need, index): number => (need < needs[found] ? index : found),
    0,
  );
  coverage.remove(rows.splice(least, 1)[0]);
}

/** Makes the most profitable one-cell change that gives some row the wanted values on `axes`. */
function mend(
  coverage: Coverage,
  rows: MovingRow[],
  axes: number[],
  wanted: Cells,
  step: number,
  { random, allows, allowsChange }: Shrinker,
): void {
  coverage.work += rows.length * axes.length + STEP_WORK;
  let best: MovingRow | undefined;
  let bestProfit = -Infinity;
  let ties = 0;
  for (const row of rows) {
    const axis = soleDifference(row.cells, wanted, axes);
    if (axis < 0 || row.freeAt[axis] > step) continue;
    const profit = coverage.profit(row, axis, wanted[axis]);
    if (profit < bestProfit || (profit === bestProfit && random() % ++ties > 0)) continue;
    if (!allowsChange(row, axis, wanted[axis])) continue;
    if (profit > bestProfit) ties = 1;
    best = row;
    bestProfit = profit;
  }

  if (!best) {
    // No row is one cell away, so any row takes all the values.
    best = rows[random() % rows.length];
    const changed = best.cells.slice();
    for (const axis of axes) changed[axis] = wanted[axis];
    if (!allows(changed)) return;
  }
  for (const axis of axes) {
    if (best.cells[axis] === wanted[axis]) continue;
    coverage.change(best, axis, wanted[axis]);
    best.freeAt[axis] = step + TABU_STEPS + 1;
  }
}

/** The one axis at which the cells differ, or -1 if there is not exactly one. */
function soleDifference(cells: Cells, wanted: Cells, axes: number[]): number {
  let found = -1;
  for (let index = 0; index < axes.length; index++) {
    if (cells[axes[index]] === wanted[axes[index]]) continue;
    if (found >= 0) return -1;
    found = axes[index];
  }
  return found;
}
