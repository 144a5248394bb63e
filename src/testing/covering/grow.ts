import type { Random } from "../../internal/values/random.js";
import { type Cells, type Coverage, FREE, type Row } from "./coverage.js";

/** Of a very long axis, only this many values are tried in a cell. */
const MOST_VALUES_TRIED = 32;

export interface Grower {
  readonly random: Random;
  /** Fills a row's free cells, or gives `undefined` if no allowed row has the others. */
  readonly complete: (partial: Cells) => Cells | undefined;
  /** Whether a row would still be allowed with one cell changed. */
  readonly allowsChange: (row: Row, axis: number, value: number) => boolean;
}

/** Adds rows until nothing is uncovered. Each starts from one uncovered combination. */
export function grow(coverage: Coverage, grower: Grower): Row[] {
  const { sizes, uncovered } = coverage;
  const rows: Row[] = [];
  while (uncovered.length > 0) {
    const combination = uncovered[grower.random() % uncovered.length];
    const partial = coverage.write(combination, new Int32Array(sizes.length).fill(FREE));
    const cells = grower.complete(partial);
    if (!cells) {
      coverage.waive(combination);
      continue;
    }
    const row = coverage.add(cells);
    for (let axis = 0; axis < sizes.length; axis++) {
      if (partial[axis] === FREE) improveCell(coverage, row, axis, grower);
    }
    rows.push(row);
  }
  return rows;
}

function improveCell(
  coverage: Coverage,
  row: Row,
  axis: number,
  { random, allowsChange }: Grower,
): void {
  const size = coverage.sizes[axis];
  const start = random() % size;
  let best = row.cells[axis];
  let bestProfit = 0;
  for (let offset = 0; offset < Math.min(size, MOST_VALUES_TRIED); offset++) {
    const value = (start + offset) % size;
    const profit = value === row.cells[axis] ? 0 : coverage.profit(row, axis, value);
    if (profit > bestProfit && allowsChange(row, axis, value)) {
      best = value;
      bestProfit = profit;
    }
  }
  if (bestProfit > 0) coverage.change(row, axis, best);
}
