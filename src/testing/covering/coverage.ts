import { combinations } from "../../enumerate/combinations.js";

/** For each axis, the position of a value in it. */
export type Cells = Int32Array;

/** The cell of an axis that a combination says nothing about. */
export const FREE = -1;

export interface Row {
  readonly cells: Cells;
  /** For each group of axes, the combination that this row holds. */
  readonly holds: Int32Array;
}

/**
 * Keeps count of how many rows hold each combination.
 *
 * A group is a set of `strength` axes, and a combination is a value for each axis of a group.
 * Combinations are numbered group by group, as mixed-radix numbers. So changing one cell moves a
 * row, in every group of that axis, by a multiple of the axis's stride there.
 */
export class Coverage {
  readonly sizes: readonly number[];
  readonly groups: readonly number[][];
  /** The combinations that no row holds, in no order. */
  readonly uncovered: number[];
  /** Look-ups so far. It stands in for the clock, so that every machine stops at the same point. */
  work = 0;

  /** The first combination of each group. */
  readonly #firsts: Int32Array;
  readonly #groupOf: Int32Array;
  /** For each axis, its groups and its stride in each, as pairs. */
  readonly #links: Int32Array[];
  readonly #counts: Int32Array;
  /** Where each uncovered combination is in `uncovered`. */
  readonly #places: Int32Array;

  constructor(sizes: readonly number[], strength: number) {
    this.sizes = sizes;
    this.groups = [...combinations(sizes.keys(), strength)];
    this.#firsts = new Int32Array(this.groups.length + 1);
    const links = sizes.map((): number[] => []);
    this.groups.forEach((axes, group): void => {
      let stride = 1;
      for (const axis of axes) {
        links[axis].push(group, stride);
        stride *= sizes[axis];
      }
      this.#firsts[group + 1] = this.#firsts[group] + stride;
    });
    this.#links = links.map((pairs): Int32Array => Int32Array.from(pairs));

    const total = this.#firsts[this.groups.length];
    this.#groupOf = new Int32Array(total);
    for (let group = 0; group < this.groups.length; group++) {
      this.#groupOf.fill(group, this.#firsts[group], this.#firsts[group + 1]);
    }
    this.#counts = new Int32Array(total);
    this.#places = new Int32Array(total);
    this.uncovered = [];
    for (let combination = 0; combination < total; combination++) this.#list(combination);
  }

  /** The axes of a combination. */
  axesOf(combination: number): number[] {
    return this.groups[this.#groupOf[combination]];
  }

  /** Writes a combination's values into the cells of its axes. */
  write(combination: number, cells: Cells): Cells {
    let rest = combination - this.#firsts[this.#groupOf[combination]];
    for (const axis of this.axesOf(combination)) {
      cells[axis] = rest % this.sizes[axis];
      rest = (rest / this.sizes[axis]) | 0;
    }
    return cells;
  }

  add(cells: Cells): Row {
    const holds = this.#firsts.slice(0, -1);
    this.#links.forEach((links, axis): void => {
      for (let link = 0; link < links.length; link += 2)
        holds[links[link]] += cells[axis] * links[link + 1];
    });
    for (let group = 0; group < holds.length; group++) this.#gain(holds[group]);
    return { cells, holds };
  }

  remove({ holds }: Row): void {
    for (let group = 0; group < holds.length; group++) this.#lose(holds[group]);
  }

  change({ cells, holds }: Row, axis: number, value: number): void {
    const links = this.#links[axis];
    const shift = value - cells[axis];
    for (let link = 0; link < links.length; link += 2) {
      const group = links[link];
      this.#lose(holds[group]);
      holds[group] += shift * links[link + 1];
      this.#gain(holds[group]);
    }
    cells[axis] = value;
    this.work += links.length;
  }

  /** How many combinations `change` would cover, less those that it would uncover. */
  profit({ cells, holds }: Row, axis: number, value: number): number {
    const links = this.#links[axis];
    const counts = this.#counts;
    const shift = value - cells[axis];
    let profit = 0;
    for (let link = 0; link < links.length; link += 2) {
      const held = holds[links[link]];
      const next = held + shift * links[link + 1];
      if (counts[held] === 1) profit--;
      if (counts[next] === 0) profit++;
    }
    this.work += links.length;
    return profit;
  }

  /** How many combinations this row alone holds. */
  soleHoldings({ holds }: Row): number {
    let sole = 0;
    for (let group = 0; group < holds.length; group++) if (this.#counts[holds[group]] === 1) sole++;
    this.work += holds.length;
    return sole;
  }

  /** Stops asking for a combination that no row may hold. */
  waive(combination: number): void {
    this.#gain(combination);
  }

  #gain(combination: number): void {
    if (this.#counts[combination]++ > 0) return;
    const last = this.uncovered[this.uncovered.length - 1];
    this.#places[last] = this.#places[combination];
    this.uncovered[this.#places[last]] = last;
    this.uncovered.pop();
  }

  #lose(combination: number): void {
    if (--this.#counts[combination] === 0) this.#list(combination);
  }

  #list(combination: number): void {
    this.#places[combination] = this.uncovered.push(combination) - 1;
  }
}
