import { groupBy } from "../group-by.js";
import { isEqual } from "./equal.js";
import { Outlines } from "./outlines.js";

/** Values that are alike down to this depth are compared with a cell one by one. */
const DEEPEST = 512;

/** So are this many values or fewer. That is quicker, since it skips what a value shares with the cell. */
const FEW = 8;

/**
 * Finds the values that equal a cell, without comparing the cell with each.
 *
 * The values are split by their class, then by their outline at depth 1, 2, 4 and so on. A part is split
 * only once a cell falls into it, so no value is read much deeper than it agrees with a cell.
 */
export class EqualIndex {
  readonly #values: readonly unknown[];
  readonly #outlines = new Outlines();
  readonly #all: readonly number[];
  /** For each list of positions that has been split, its parts by their outline. */
  readonly #splits = new Map<readonly number[], Map<number, number[]>>();

  constructor(values: readonly unknown[]) {
    this.#values = values;
    this.#all = [...values.keys()];
  }

  /** The positions of the values that equal a cell, or of the first `most` of them. */
  positionsOf(cell: unknown, most: number): number[] {
    const verdicts = new Map<number, boolean>();
    const isMatch = (at: number): boolean => {
      const verdict = verdicts.get(at) ?? isEqual(cell, this.#values[at]);
      verdicts.set(at, verdict);
      return verdict;
    };
    let alike = this.#all;
    for (let depth = 0; alike.length > FEW && depth <= DEEPEST; depth = Math.max(1, 2 * depth)) {
      // No depth would split values that are equal.
      const first = alike.slice(0, most);
      if (first.every(isMatch)) return first;
      alike = this.#split(alike, depth).get(this.#outlines.of(cell, depth)) ?? [];
    }
    return alike.filter(isMatch).slice(0, most);
  }

  #split(positions: readonly number[], depth: number): Map<number, number[]> {
    const parts =
      this.#splits.get(positions) ??
      groupBy(positions, (at) => this.#outlines.of(this.#values[at], depth));
    this.#splits.set(positions, parts);
    return parts;
  }
}
