import { type Cells, FREE } from "../covering/cells.js";
import type { Trials } from "./trials.js";

// Finds the cells of a failing row that its failure depends on. Those cells are a cause: a partial row
// that no passing row holds.
//
// 1. Change one cell at a time. If some other value passes, the failure depends on that cell.
// 2. Try the cells found with every other cell changed. That, or a row of the suite, may pass while it
//    holds them all. Then some cell was missed, mostly because the row had two faults, and each hid the other.
// 3. If so, move the row towards the passing one for as long as it fails, and go back to 1.
// 4. Where `where` forbids every such move, take the cell in which most of those passing rows differ.

/** A partial row that makes the test fail, and the simplest failing row that holds it. */
export interface Cause {
  readonly cells: Cells;
  readonly example: Cells;
}

export function holds(row: Cells, partial: Cells): boolean {
  return partial.every((value, axis) => value === FREE || value === row[axis]);
}

/** A cause of a failing row that holds none of the `known` ones. It may be that of a row nearby. */
export async function isolate(trials: Trials, row: Cells, known: readonly Cause[]): Promise<Cause> {
  const isNew = (cells: Cells): boolean => !known.some((cause) => holds(cells, cause.cells));
  const visited = new Set<string>();
  let witness = row;
  let cells = await neededCells(trials, witness);
  for (;;) {
    visited.add(witness.join());
    await trials.verdictOn(farthestRow(trials, witness, cells));
    const passing = trials.passing.filter((other) => holds(other, cells));
    if (passing.length === 0) return { cells, example: await simplestRow(trials, witness, cells) };

    const moved = await moveTowards(trials, witness, passing[0], isNew);
    if (visited.has(moved.join())) {
      const axis = mostTellingAxis(witness, passing);
      cells = withCell(cells, axis, witness[axis]);
    } else {
      witness = moved;
      cells = await neededCells(trials, witness);
    }
  }
}

/** A failing row with the cells `kept`, and as many others as possible left out or at their first value. */
function simplestRow(trials: Trials, witness: Cells, kept: Cells): Promise<Cells> {
  const simplest = kept.map((value) => (value === FREE ? 0 : value));
  return moveTowards(trials, witness, simplest, () => true);
}

/** The cells of a failing row for which some other value makes it pass. The others are free. */
async function neededCells(trials: Trials, row: Cells): Promise<Cells> {
  const needed = row.map(() => FREE);
  for (const [axis, size] of trials.sizes.entries()) {
    for (let value = 0; value < size && needed[axis] === FREE; value++) {
      const verdict = await trials.verdictOn(withCell(row, axis, value));
      if (verdict === "passes") needed[axis] = row[axis];
    }
  }
  return needed;
}

/** The row with every cell outside `kept` changed, as far as the rules allow. */
function farthestRow(trials: Trials, row: Cells, kept: Cells): Cells {
  return trials.sizes.reduce((cells, size, axis) => {
    const changed = withCell(cells, axis, (cells[axis] + 1) % size);
    return kept[axis] === FREE && trials.allows(changed) ? changed : cells;
  }, row);
}

/** Gives a failing row the cells of `target`, all at once or one at a time, while it still fails. */
async function moveTowards(
  trials: Trials,
  row: Cells,
  target: Cells,
  isWanted: (cells: Cells) => boolean,
): Promise<Cells> {
  const fails = async (cells: Cells): Promise<boolean> =>
    isWanted(cells) && (await trials.verdictOn(cells)) === "fails";
  if (await fails(target)) return target;
  let current = row;
  // One move can make an earlier one possible.
  for (let before: Cells | undefined; before !== current; ) {
    before = current;
    for (const [axis, value] of target.entries()) {
      const moved = withCell(current, axis, value);
      if (value !== current[axis] && (await fails(moved))) current = moved;
    }
  }
  return current;
}

/** The axis on which most of the passing rows differ from the failing one. A first value loses a tie. */
function mostTellingAxis(row: Cells, passing: readonly Cells[]): number {
  const scores = Array.from(row, (value, axis) => {
    const differing = passing.filter((other) => other[axis] !== value).length;
    return 2 * differing + (value === 0 ? 0 : 1);
  });
  return scores.indexOf(Math.max(...scores));
}

function withCell(cells: Cells, axis: number, value: number): Cells {
  return cells.map((own, at) => (at === axis ? value : own));
}
