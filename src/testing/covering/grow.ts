import { type Cells, emptyCells, FREE } from "./cells.js";
import type { Row } from "./coverage.js";
import { allowsChange, type Suite } from "./suite.js";

/** Of a very long axis, only this many values are tried in a cell. */
const MOST_VALUES_TRIED = 32;

/** Fills a row's free cells, or gives `undefined` if no allowed row has the others. */
export type Complete = (partial: Cells) => Cells | undefined;

/** Adds rows until nothing is uncovered. Each starts from one uncovered combination. */
export function grow(suite: Suite, complete: Complete): void {
  const { coverage, random } = suite;
  const { sizes, uncovered } = coverage;
  while (uncovered.length > 0) {
    const combination = uncovered[random() % uncovered.length];
    const partial = coverage.write(combination, emptyCells(sizes));
    const cells = complete(partial);
    if (cells) addRow(suite, partial, cells);
    else coverage.waive(combination);
  }
}

/** Adds a completion of `partial`, and gives each cell that was free the value that covers most. */
export function addRow(suite: Suite, partial: Cells, cells: Cells): void {
  const row = suite.coverage.add(cells);
  suite.rows.push(row);
  for (let axis = 0; axis < cells.length; axis++) {
    if (partial[axis] === FREE) improveCell(suite, row, axis);
  }
}

function improveCell({ coverage, rules, random }: Suite, row: Row, axis: number): void {
  const size = coverage.sizes[axis];
  const start = random() % size;
  let best = row.cells[axis];
  let bestGain = row.stakes[axis];
  for (let offset = 0; offset < Math.min(size, MOST_VALUES_TRIED); offset++) {
    const value = (start + offset) % size;
    const gain = value === row.cells[axis] ? 0 : coverage.gain(row, axis, value);
    if (gain > bestGain && allowsChange(rules, row, axis, value)) {
      best = value;
      bestGain = gain;
    }
  }
  if (best !== row.cells[axis]) coverage.change(row, axis, best);
}
