import { type Cells, FREE } from "../cells.js";
import type { Row } from "./ledger.js";
import { RowIndex } from "./row-index.js";
import type { Suite } from "./suite.js";

/** A changed cell is left alone for up to this many steps, or the search would just undo its moves. Longer rules out good moves too. */
const TABU_STEPS = 4;

/** The fixed cost of one step, in look-ups. */
const STEP_WORK = 100;

/** What a search of even the smallest model may spend. It trades a first call's time for a row or two. */
export const LEAST_WORK = 6_000_000;

/**
 * After `LEAST_WORK`, the search ends when its work is this many times what it was when it last saved a row.
 * A higher number may save one more row, and makes every search longer.
 */
const PATIENCE = 100;

/** The step at which a cell that `include` has fixed may change: never. */
const NEVER = 2 ** 31 - 1;

/**
 * Tabu search. Whenever the rows cover everything, it drops the one that is needed least, and then
 * mends the gaps one at a time. It returns the last rows that covered everything.
 */
export function dropRows(suite: Suite, work: number): Cells[] {
  const { ledger, constraints, rows, include } = suite;
  const fewest = Math.max(ledger.fewestRows, include.length);
  const tabu = new TabuSearch(suite);
  const start = ledger.work + constraints.work;
  let limit = work;
  let best: Cells[] = [];
  for (;;) {
    const isCovered = ledger.uncovered.length === 0;
    const spent = ledger.work + constraints.work + tabu.work - start;
    if (isCovered) {
      best = rows.map(({ cells }) => cells.slice());
      limit = Math.min(work, Math.max(LEAST_WORK, PATIENCE * spent));
    }
    if (spent > limit || (isCovered && rows.length <= fewest)) return best;
    if (isCovered) tabu.dropLeastNeeded();
    else tabu.mend();
  }
}

/** Keeps the suite's rows, their index and the times at which their cells may change, in step. */
class TabuSearch {
  readonly #suite: Suite;
  readonly #index: RowIndex;
  /** By row and axis, the first step at which a cell may change again. */
  readonly #freeAt: Int32Array[];
  // Scratch space for each step.
  readonly #wanted: Cells;
  readonly #locked: Uint8Array;
  readonly #near: Int32Array;
  readonly #gaps: (readonly number[])[];
  #step = 0;
  #work = 0;

  constructor(suite: Suite) {
    const { rows, include, ledger } = suite;
    const { length } = ledger.numbering.sizes;
    this.#suite = suite;
    this.#index = new RowIndex(ledger.numbering.sizes, rows.length);
    this.#freeAt = rows.map(
      (_, row) =>
        include[row]?.map((value) => (value === FREE ? 0 : NEVER)) ?? new Int32Array(length),
    );
    this.#wanted = new Int32Array(length);
    this.#locked = new Uint8Array(length);
    this.#gaps = [];
    this.#near = new Int32Array(2 * rows.length + 64);
    for (const row of rows.keys()) this.#toggle(row);
  }

  /** What it has spent on its own, in the look-ups that `Ledger` counts. */
  get work(): number {
    return this.#work;
  }

  dropLeastNeeded(): void {
    const { ledger, rows, include } = this.#suite;
    const needs = rows.map(({ stakes }) => stakes.reduce((sum, stake) => sum + stake));
    let least = include.length;
    for (let row = least; row < rows.length; row++) if (needs[row] < needs[least]) least = row;
    this.#work += rows.length * (2 * ledger.numbering.sizes.length + STEP_WORK);
    ledger.remove(rows[least]);

    // The last row takes its place.
    const last = rows.length - 1;
    this.#toggle(least);
    if (least < last) {
      this.#toggle(last);
      rows[least] = rows[last];
      this.#freeAt[least] = this.#freeAt[last];
      this.#toggle(least);
    }
    rows.pop();
  }

  /** Gives a random uncovered combination to the row that gains most by taking it. */
  mend(): void {
    const { ledger, constraints, rows, random } = this.#suite;
    const combination = ledger.uncovered[random() % ledger.uncovered.length];
    const axes = ledger.numbering.axesOf(combination);
    const wanted = ledger.numbering.write(combination, this.#wanted);
    const gaps = this.#gaps;
    for (let place = 0; place < axes.length; place++)
      gaps[place] = ledger.gaps(axes[place], wanted[axes[place]]);
    const count = this.#index.findNear(axes, wanted, this.#near);
    this.#work += (rows.length >> 4) * axes.length * axes.length + 10 * count + STEP_WORK;
    const step = ++this.#step;

    let best = -1;
    let bestAxis = 0;
    let bestCells: Cells | undefined;
    let bestProfit = -Infinity;
    // Beginning anywhere breaks ties at random.
    const start = random() >>> 2;
    for (let offset = 0; offset < count; offset++) {
      const pair = 2 * ((start + offset) % count);
      const position = this.#near[pair];
      const place = this.#near[pair + 1];
      const row = rows[position];
      const axis = axes[place];
      // At strength 1, the index also gives positions past the last row.
      if (!row || this.#freeAt[position][axis] > step) continue;
      const gain = ledger.gain(row, axis, wanted[axis], gaps[place]);
      let profit = gain - row.stakes[axis];
      if (profit <= bestProfit) continue;
      let cells: Cells | undefined;
      if (!constraints.allowsChange(row.cells, axis, wanted[axis])) {
        cells = this.#adjusted(position, axes);
        profit = cells ? gain - stakesOf(row, cells) : -Infinity;
        if (profit <= bestProfit) continue;
      }
      best = position;
      bestAxis = axis;
      bestCells = cells;
      bestProfit = profit;
    }

    if (best < 0) {
      // No row is one cell away, so any row takes all the values.
      const any = start % rows.length;
      this.#setAll(any, this.#adjusted(any, axes));
    } else if (bestCells) this.#setAll(best, bestCells);
    else this.#set(best, bestAxis, wanted[bestAxis]);
  }

  /** A row with the wanted values on `axes`, and whatever else the rules then demand. */
  #adjusted(row: number, axes: number[]): Cells | undefined {
    const { constraints, rows } = this.#suite;
    const freeAt = this.#freeAt[row];
    const locked = this.#locked;
    for (let axis = 0; axis < locked.length; axis++) locked[axis] = freeAt[axis] === NEVER ? 1 : 0;
    const cells = rows[row].cells.slice();
    this.#work += 3 * locked.length + STEP_WORK;
    for (const axis of axes) {
      if (locked[axis] && cells[axis] !== this.#wanted[axis]) return undefined;
      cells[axis] = this.#wanted[axis];
      locked[axis] = 1;
    }
    return constraints.adjust(cells, axes, locked) ? cells : undefined;
  }

  #setAll(position: number, cells: Cells | undefined): void {
    for (let axis = 0; cells && axis < cells.length; axis++) this.#set(position, axis, cells[axis]);
  }

  #set(position: number, axis: number, value: number): void {
    const row = this.#suite.rows[position];
    if (row.cells[axis] === value) return;
    this.#index.toggle(position, axis, row.cells[axis]);
    this.#index.toggle(position, axis, value);
    this.#suite.ledger.change(row, axis, value);
    this.#freeAt[position][axis] = this.#step + 2 + (this.#suite.random() % TABU_STEPS);
  }

  #toggle(row: number): void {
    this.#suite.rows[row].cells.forEach((value, axis) => {
      this.#index.toggle(row, axis, value);
    });
  }
}

/** About how many combinations a row would uncover by taking these cells. */
function stakesOf({ cells, stakes }: Row, changed: Cells): number {
  let sum = 0;
  for (let axis = 0; axis < cells.length; axis++)
    if (changed[axis] !== cells[axis]) sum += stakes[axis];
  return sum;
}
