import type { Random } from "../../internal/values/random.js";
import { type Cells, emptyCells, fillAtRandom } from "./cells.js";
import { constructions } from "./construct.js";
import { Coverage } from "./coverage.js";
import { addRow, type Complete, grow } from "./grow.js";
import type { Rules } from "./rules.js";
import { LEAST_WORK, shrink } from "./shrink.js";
import type { Suite } from "./suite.js";

export interface Search {
  readonly sizes: readonly number[];
  /** Below the number of axes. */
  readonly strength: number;
  readonly include: readonly Cells[];
  /** An allowed row for each of `include`. */
  readonly completed: readonly Cells[];
  readonly rules: Rules;
  readonly complete: Complete;
  readonly random: Random;
}

/**
 * The included rows, and then few others in sorted order. It shrinks a greedy suite, and then
 * each construction that is smaller than that suite was, and keeps the best result.
 */
export function search(problem: Search): Cells[] {
  const { sizes, strength, include, completed, rules, complete, random } = problem;
  const exact = constructions(sizes, strength, random);
  const optimal = exact.find(({ isOptimal }): boolean => isOptimal);
  if (optimal && rules.areNone && include.length === 0) {
    return optimal
      .rows()
      .map((partial): Cells => fillAtRandom(partial, sizes, random))
      .sort(compareCells);
  }
  // One proof that no row is allowed is cheaper than one for each combination.
  if (include.length === 0 && !complete(emptyCells(sizes))) return [];

  const coverage = new Coverage(sizes, strength);
  const suite: Suite = { coverage, rules, random, include, rows: [] };

  /** Begins again from these rows. What has been waived stays so. */
  function startFrom(partials: readonly Cells[]): void {
    for (const row of suite.rows.splice(0)) coverage.remove(row);
    for (const [index, cells] of completed.entries()) addRow(suite, include[index], cells.slice());
    for (const partial of partials) {
      const cells = rules.nearest(partial);
      if (cells) addRow(suite, partial, cells);
    }
    grow(suite, complete);
  }

  startFrom([]);
  const starts = exact
    .filter(({ count }): boolean => count < suite.rows.length)
    .map(({ rows }): Cells[] => rows());
  const work = searchWork(sizes) / (starts.length + 1);
  // A small model of mixed sizes often sticks a row or two above the least, so it starts afresh once.
  if (work <= LEAST_WORK && new Set(sizes).size > 1) starts.push([]);

  let best = shrink(suite, work);
  for (const start of starts) {
    if (best.length <= coverage.fewestRows) break;
    startFrom(start);
    const rows = shrink(suite, work);
    if (rows.length < best.length) best = rows;
  }
  return [...best.slice(0, include.length), ...best.slice(include.length).sort(compareCells)];
}

/** Small models are answered in about a tenth of a second, and large ones get about a second. */
function searchWork(sizes: readonly number[]): number {
  const values = sizes.reduce((sum, size): number => sum + size, 0);
  return Math.min(Math.max(100 * values * values * values, LEAST_WORK), 150_000_000);
}

function compareCells(a: Cells, b: Cells): number {
  const axis = a.findIndex((value, index): boolean => value !== b[index]);
  return axis < 0 ? 0 : a[axis] - b[axis];
}
