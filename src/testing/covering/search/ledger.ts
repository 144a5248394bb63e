import type { Random } from "../../../internal/values/random.js";
import type { Cells } from "../cells.js";
import type { Numbering } from "../numbering.js";

export interface Row {
  readonly id: number;
  readonly cells: Cells;
  /** For each group of axes, the combination that this row holds. */
  readonly holds: Int32Array;
  /** For each axis, how many combinations changing that cell would uncover. */
  readonly stakes: Int32Array;
}

/** The count of a combination that no row may hold. It is never taken for 0 or 1. */
const WAIVED = 2;

/** Keeps count of how many rows hold each combination. */
export class Ledger {
  readonly numbering: Numbering;
  /** The combinations that no row holds, in no order. */
  readonly uncovered: number[] = [];

  readonly #sizes: readonly number[];
  readonly #groups: readonly number[][];
  readonly #firsts: Int32Array;
  readonly #groupOf: Int32Array;
  readonly #links: number[][];
  /** For each group, how many of its combinations are wanted. */
  readonly #wanted: number[];
  /** For each group, how many of its combinations are uncovered. */
  readonly #gapsByGroup: Int32Array;
  readonly #counts: Int32Array;
  /** The ids of the rows that hold each combination, XORed. Where one row does, this is its id. */
  readonly #holders: Int32Array;
  /** Where each uncovered combination is in `uncovered`. */
  readonly #places: Int32Array;
  readonly #stakesById: Int32Array[] = [];
  #work = 0;

  constructor(numbering: Numbering) {
    const { sizes, groups, firsts, groupOf, links, total } = numbering;
    this.numbering = numbering;
    this.#sizes = sizes;
    this.#groups = groups;
    this.#firsts = firsts;
    this.#groupOf = groupOf;
    this.#links = links;
    this.#wanted = groups.map((_, group) => firsts[group + 1] - firsts[group]);
    this.#gapsByGroup = new Int32Array(groups.length);
    this.#counts = new Int32Array(total);
    this.#holders = new Int32Array(total);
    this.#places = new Int32Array(total);
    for (let combination = 0; combination < total; combination++) this.#list(combination);
  }

  /** Look-ups so far. It stands in for the clock, so that every machine stops at the same point. */
  get work(): number {
    return this.#work;
  }

  /** No answer has fewer rows than one group has wanted combinations. */
  get fewestRows(): number {
    return this.#wanted.reduce((most, count) => Math.max(most, count));
  }

  /** The uncovered combinations of the group that has most of them, from a random one on. */
  *mostPressing(random: Random): Generator<number> {
    let group = 0;
    const gaps = this.#gapsByGroup;
    for (let other = 1; other < gaps.length; other++) if (gaps[other] > gaps[group]) group = other;
    const first = this.#firsts[group];
    const size = this.#firsts[group + 1] - first;
    const start = random() % size;
    for (let offset = 0; offset < size; offset++) {
      const combination = first + ((start + offset) % size);
      if (this.#counts[combination] === 0) yield combination;
    }
  }

  add(cells: Cells, holds: Int32Array): Row {
    const stakes = new Int32Array(cells.length);
    const id = this.#stakesById.push(stakes) - 1;
    for (let group = 0; group < holds.length; group++) this.#gain(holds[group], group, id);
    return { id, cells, holds, stakes };
  }

  remove({ id, holds }: Row): void {
    for (let group = 0; group < holds.length; group++) this.#lose(holds[group], group, id);
    this.#work += holds.length;
  }

  change({ id, cells, holds }: Row, axis: number, value: number): void {
    const links = this.#links[axis];
    const shift = value - cells[axis];
    for (let link = 0; link < links.length; link += 2) {
      const group = links[link];
      this.#lose(holds[group], group, id);
      holds[group] += shift * links[link + 1];
      this.#gain(holds[group], group, id);
    }
    cells[axis] = value;
    this.#work += 3 * links.length;
  }

  /** How many combinations changing a cell would cover, among the `links` that `gaps` gives. */
  gain({ cells, holds }: Row, axis: number, value: number, links: readonly number[]): number {
    const shift = value - cells[axis];
    let gain = 0;
    for (let link = 0; link < links.length; link += 2) {
      const next = holds[links[link]] + shift * links[link + 1];
      if (this.#counts[next] === 0) gain++;
    }
    this.#work += links.length + 5;
    return gain;
  }

  /**
   * What a cell of a row that has not been added is worth, if it moves by `shift`. An uncovered
   * combination counts for more, the more gaps its group has.
   */
  worth(holds: Int32Array, axis: number, shift: number): number {
    const links = this.#links[axis];
    let worth = 0;
    for (let link = 0; link < links.length; link += 2) {
      const group = links[link];
      if (this.#counts[holds[group] + shift * links[link + 1]] === 0)
        worth += this.#gapsByGroup[group];
    }
    return worth;
  }

  /** The links of an axis to just those groups in which something with this value is uncovered. */
  gaps(axis: number, value: number): readonly number[] {
    if (this.uncovered.length > 2 * this.#links[axis].length) return this.#links[axis];
    const links: number[] = [];
    for (const combination of this.uncovered) {
      const group = this.#groupOf[combination];
      const axes = this.#groups[group];
      let stride = 1;
      let place = 0;
      for (; place < axes.length && axes[place] !== axis; place++)
        stride *= this.#sizes[axes[place]];
      if (place === axes.length) continue;
      if ((((combination - this.#firsts[group]) / stride) | 0) % this.#sizes[axis] !== value)
        continue;
      let link = 0;
      while (link < links.length && links[link] !== group) link += 2;
      if (link === links.length) links.push(group, stride);
    }
    this.#work += 4 * this.uncovered.length;
    return links;
  }

  /** Stops asking for a combination that no row may hold. */
  waive(combination: number): void {
    this.#counts[combination] = WAIVED;
    this.#wanted[this.#groupOf[combination]]--;
    this.#unlist(combination);
  }

  #gain(combination: number, group: number, id: number): void {
    const others = this.#counts[combination]++;
    if (others === 0) {
      this.#unlist(combination);
      this.#stake(id, group, 1);
    } else if (others === 1) {
      this.#stake(this.#holders[combination], group, -1);
    }
    this.#holders[combination] ^= id;
  }

  #lose(combination: number, group: number, id: number): void {
    const others = --this.#counts[combination];
    this.#holders[combination] ^= id;
    if (others === 0) {
      this.#list(combination);
      this.#stake(id, group, -1);
    } else if (others === 1) {
      this.#stake(this.#holders[combination], group, 1);
    }
  }

  #stake(id: number, group: number, change: number): void {
    const stakes = this.#stakesById[id];
    const axes = this.#groups[group];
    for (let place = 0; place < axes.length; place++) stakes[axes[place]] += change;
    this.#work += 6;
  }

  #list(combination: number): void {
    this.#gapsByGroup[this.#groupOf[combination]]++;
    this.#places[combination] = this.uncovered.push(combination) - 1;
  }

  #unlist(combination: number): void {
    this.#gapsByGroup[this.#groupOf[combination]]--;
    const last = this.uncovered[this.uncovered.length - 1];
    this.#places[last] = this.#places[combination];
    this.uncovered[this.#places[last]] = last;
    this.uncovered.pop();
  }
}
