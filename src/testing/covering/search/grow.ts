import { type Cells, emptyCells, FREE } from "../cells.js";
import type { Complete } from "../model.js";
import { packedRow } from "./pack.js";
import type { Suite } from "./suite.js";

/** Of a very long axis, only this many values are tried in a cell. More find better rows, more slowly. */
const MOST_VALUES_TRIED = 32;

/** A new row's cells are gone over until none changes. More passes find better rows, more slowly. */
const MOST_PASSES = 4;

/**
 * Adds rows until nothing is uncovered. Each starts from a combination of the group with most gaps:
 * no row can fill two of those, while the smaller groups are mostly filled on the way.
 */
export function grow(suite: Suite, complete: Complete): void {
  const { ledger, random } = suite;
  const { numbering, uncovered } = ledger;

  /**
   * Adds a row that holds a combination. If no row may hold it, it waives the combination and gives
   * `false`.
   */
  function addRowFor(combination: number): boolean {
    const partial = numbering.write(combination, emptyCells(numbering.sizes));
    // The packed row mostly replaces this one. But packing is slow, and cannot prove that there is no row.
    const cells = complete(partial);
    if (cells) addRow(suite, partial, packedRow(suite, partial) ?? cells);
    else ledger.waive(combination);
    return cells !== undefined;
  }

  while (uncovered.length > 0) {
    let isAdded = false;
    for (const combination of ledger.mostPressing(random)) {
      isAdded = addRowFor(combination);
      if (isAdded) break;
    }
    // Finding that group takes long among many, so it is done about once for each row.
    while (!isAdded && uncovered.length > 0)
      isAdded = addRowFor(uncovered[random() % uncovered.length]);
  }
}

/** Adds a completion of `partial`, and gives each cell that was free the value that is worth most. */
export function addRow(suite: Suite, partial: Cells, cells: Cells): void {
  const { numbering } = suite.ledger;
  const holds = numbering.heldBy(cells);
  for (let pass = 0, hasChanged = true; hasChanged && pass < MOST_PASSES; pass++) {
    hasChanged = false;
    for (let axis = 0; axis < cells.length; axis++) {
      if (partial[axis] !== FREE) continue;
      const value = bestValue(suite, cells, holds, axis);
      hasChanged ||= value !== cells[axis];
      numbering.move(holds, axis, value - cells[axis]);
      cells[axis] = value;
    }
  }
  suite.rows.push(suite.ledger.add(cells, holds));
}

function bestValue(
  { ledger, constraints, random }: Suite,
  cells: Cells,
  holds: Int32Array,
  axis: number,
): number {
  const size = ledger.numbering.sizes[axis];
  const start = random() % size;
  let best = cells[axis];
  let bestWorth = ledger.worth(holds, axis, 0);
  for (let offset = 0; offset < Math.min(size, MOST_VALUES_TRIED); offset++) {
    const value = (start + offset) % size;
    const worth = value === cells[axis] ? 0 : ledger.worth(holds, axis, value - cells[axis]);
    if (worth > bestWorth && constraints.allowsChange(cells, axis, value)) {
      best = value;
      bestWorth = worth;
    }
  }
  return best;
}
