import { type Cells, cellsIn, emptyCells, FREE, holds, withCell } from "../covering/cells.js";
import type { CauseSearch, FailingRow } from "./simplify.js";

// Finds the cells of a failing row that its failure depends on. Those are the values of a cause.
//
// 1. Change each cell, by way of the nearest allowed row that has the change. If some change passes, the
//    failure depends on that cell. For one fault, that finds every cell of it.
// 2. The rules may have forced other changes, so that an innocent cell was found too. Change each again,
//    while the other cells that were found stay. Drop it if the row still fails, or if another implies it.
// 3. Try the cells with every other cell changed. That row, or any other, may pass although it has them all.
//    Then a second fault hid a cell. Walk from the failing row to the passing one to find that cell.
// 4. That walk may mix the cells of both faults, so do step 2 again, on a row with all other cells changed.

/** The cells of a failing row that its failure depends on. `known` has the values of the other causes. */
export async function isolate(
  search: CauseSearch,
  row: FailingRow,
  known: readonly Cells[],
): Promise<Cells> {
  const found = await cellsThatMatter(search, row);
  const plain = await withoutInnocent(search, row, found);
  const values = await withHiddenCells(search, row, plain, known);
  if (values === plain) return values;
  const alone = search.neighbours.farthest(row.cells, values);
  return withoutInnocent(search, { ...row, cells: alone }, values);
}

/** Step 1. A change that cannot be tried may matter. If no change passes, those that fail in another way count. */
async function cellsThatMatter(
  { trials, neighbours }: CauseSearch,
  { cells, failure }: FailingRow,
): Promise<Cells> {
  const [needed, telling] = [emptyCells(neighbours.sizes), emptyCells(neighbours.sizes)];
  for (const [axis, value] of cells.entries()) {
    for (const changed of neighbours.changing(cells, axis)) {
      const verdict = await trials.verdictOn(changed);
      if (typeof verdict === "string") {
        needed[axis] = value;
        break;
      }
      if (verdict.kind !== failure.kind) telling[axis] = value;
    }
  }
  return cellsIn(needed).length > 0 ? needed : telling;
}

/** Step 2. Cells that the rules tie together change together, and stay together, since no test can part them. */
async function withoutInnocent(
  { trials, neighbours }: CauseSearch,
  { cells, failure }: FailingRow,
  found: Cells,
): Promise<Cells> {
  const kept = found.slice();
  const impliersOf = (axis: number): number[] =>
    cellsIn(kept).flatMap(([other]) =>
      other !== axis && neighbours.implies(cells, other, axis) ? other : [],
    );

  const unchangeable: number[] = [];
  for (const [axis] of cellsIn(found)) {
    let changes = [...neighbours.changing(cells, axis, kept)];
    if (changes.length === 0) {
      const tied = impliersOf(axis).filter((other) => neighbours.implies(cells, axis, other));
      const untied = kept.map((value, other) => (tied.includes(other) ? FREE : value));
      changes = [...neighbours.changing(cells, axis, untied)];
    }
    if (changes.length === 0) unchangeable.push(axis);
    else if (trials.passingRowWith(withCell(kept, axis, FREE))) continue;
    else if (await trials.allFailLike(changes, failure)) kept[axis] = FREE;
  }
  for (const axis of unchangeable) {
    if (impliersOf(axis).some((other) => !neighbours.implies(cells, axis, other)))
      kept[axis] = FREE;
  }
  return kept;
}

/** Step 3. It gives `values` with as many more cells of `row` as it takes, so that no passing row has them all. */
export async function withHiddenCells(
  search: CauseSearch,
  row: FailingRow,
  values: Cells,
  known: readonly Cells[],
): Promise<Cells> {
  await search.trials.verdictOn(search.neighbours.farthest(row.cells, values));
  const passing = search.trials.passingRowWith(values);
  if (!passing) return values;
  const axis = await turningAxis(search, row.cells, passing, known);
  return withHiddenCells(search, row, withCell(values, axis, row.cells[axis]), known);
}

/**
 * Gives a failing row the cells of a passing one, one at a time, and finds the axis on which it begins to
 * pass. A step to a row with a `known` cause shows nothing, so it is put off.
 */
async function turningAxis(
  { trials }: CauseSearch,
  failing: Cells,
  passing: Cells,
  known: readonly Cells[],
): Promise<number> {
  let current = failing;
  let left = [...failing.keys()].filter((axis) => failing[axis] !== passing[axis]);
  const stepOn = (axis: number): Cells => withCell(current, axis, passing[axis]);
  while (left.length > 1) {
    const axis = left.find((one) => !known.some((values) => holds(stepOn(one), values))) ?? left[0];
    current = stepOn(axis);
    if ((await trials.verdictOn(current)) === "passes") return axis;
    left = left.filter((other) => other !== axis);
  }
  return left[0];
}
