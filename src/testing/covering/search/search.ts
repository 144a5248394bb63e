import type { Random } from "../../../internal/values/random.js";
import { type Cells, emptyCells, fillAtRandom } from "../cells.js";
import type { Constraints } from "../constraints/constraints.js";
import type { Complete } from "../model.js";
import { type Demand, Numbering } from "../numbering.js";
import { constructions } from "./construct.js";
import { addRow, grow } from "./grow.js";
import { Ledger } from "./ledger.js";
import type { Suite } from "./suite.js";
import { dropRows, LEAST_WORK } from "./tabu.js";

export interface Search {
  readonly sizes: readonly number[];
  /** The first is on every axis. None is for all the axes together. */
  readonly demands: readonly Demand[];
  readonly include: readonly Cells[];
  /** An allowed row for each of `include`. */
  readonly completed: readonly Cells[];
  readonly constraints: Constraints;
  readonly complete: Complete;
  readonly random: Random;
}

/**
 * The included rows, and then few others in sorted order. It drops rows from a greedy suite, and then from
 * each construction that is smaller than that suite was, and keeps the best result.
 */
export function search(problem: Search): Cells[] {
  const { sizes, demands, include, completed, constraints, complete, random } = problem;
  const exact = constructions(sizes, demands[0].strength, random);
  const optimal = exact.find(({ isOptimal }) => isOptimal);
  if (optimal && constraints.areNone && demands.length === 1 && include.length === 0) {
    return optimal
      .rows()
      .map((partial) => fillAtRandom(partial, sizes, random))
      .sort(compareCells);
  }
  // One proof that no row is allowed is cheaper than one for each combination.
  if (include.length === 0 && !complete(emptyCells(sizes))) return [];

  const ledger = new Ledger(new Numbering(sizes, demands));
  const suite: Suite = { ledger, constraints, random, include, rows: [] };

  /** Begins again from these rows. What has been waived stays so. */
  function startFrom(partials: readonly Cells[]): void {
    for (const row of suite.rows.splice(0)) ledger.remove(row);
    for (const [index, cells] of completed.entries()) addRow(suite, include[index], cells.slice());
    for (const partial of partials) {
      const cells = constraints.nearest(partial);
      if (cells) addRow(suite, partial, cells);
    }
    grow(suite, complete);
  }

  startFrom([]);
  const starts = exact.filter(({ count }) => count < suite.rows.length).map(({ rows }) => rows());
  const work = searchWork(sizes) / (starts.length + 1);

  let best = dropRows(suite, work);
  for (const start of starts) {
    if (best.length <= ledger.fewestRows) break;
    startFrom(start);
    const rows = dropRows(suite, work);
    if (rows.length < best.length) best = rows;
  }
  return [...best.slice(0, include.length), ...best.slice(include.length).sort(compareCells)];
}

/**
 * The most work that dropping rows may take. It trades about a second for the last few rows of a large
 * model.
 */
const MOST_WORK = 150_000_000;

/**
 * How much work dropping rows may take for these axes. A small model is answered in about a tenth of a
 * second.
 */
function searchWork(sizes: readonly number[]): number {
  const values = sizes.reduce((sum, size) => sum + size, 0);
  return Math.min(Math.max(100 * values * values * values, LEAST_WORK), MOST_WORK);
}

function compareCells(a: Cells, b: Cells): number {
  const axis = a.findIndex((value, index) => value !== b[index]);
  return axis < 0 ? 0 : a[axis] - b[axis];
}
