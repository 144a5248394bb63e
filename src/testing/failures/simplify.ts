import { type Cells, emptyCells, holds, withCell } from "../covering/cells.js";
import type { Neighbours } from "./neighbours.js";
import type { Failure } from "./tester.js";
import type { Trials } from "./trials.js";

/** What the search for causes works with. */
export interface CauseSearch {
  readonly trials: Trials;
  readonly neighbours: Neighbours;
}

export interface FailingRow {
  readonly cells: Cells;
  readonly failure: Failure;
}

/**
 * Moves the cells of a row towards their first values, for as long as it fails in the same way. It never
 * moves to a row that has one of the partial rows `avoided`.
 */
export async function simplify(
  { trials, neighbours }: CauseSearch,
  row: FailingRow,
  avoided: readonly Cells[],
): Promise<FailingRow> {
  const free = emptyCells(neighbours.sizes);
  let simplest = row;
  // One move can make an earlier one possible.
  for (let before: FailingRow | undefined; before !== simplest; ) {
    before = simplest;
    for (const axis of row.cells.keys()) {
      for (let value = 0; value < simplest.cells[axis]; value++) {
        const cells = neighbours.nearest(simplest.cells, withCell(free, axis, value));
        if (!cells || !isSimpler(cells, simplest.cells)) continue;
        if (avoided.some((partial) => holds(cells, partial))) continue;
        const failure = await trials.failureLike(cells, row.failure);
        if (failure) simplest = { cells, failure };
      }
    }
  }
  return simplest;
}

/** A simpler row has fewer cells that are not at their first value. Among such rows, earlier values come first. */
function isSimpler(one: Cells, other: Cells): boolean {
  const [count, otherCount] = [one, other].map(
    (cells) => cells.filter((value) => value > 0).length,
  );
  if (count !== otherCount) return count < otherCount;
  const axis = one.findIndex((value, at) => value !== other[at]);
  return one[axis] < other[axis];
}
