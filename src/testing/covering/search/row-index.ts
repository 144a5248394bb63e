import type { Cells } from "../cells.js";

/** For each value of each axis, the rows that have it, as bits. Rows are known by their position. */
export class RowIndex {
  readonly #words: number;
  /** For each axis, the words of one value after another. */
  readonly #bits: Int32Array[];

  constructor(sizes: readonly number[], rows: number) {
    this.#words = Math.ceil(rows / 32);
    this.#bits = sizes.map((size) => new Int32Array(size * this.#words));
  }

  /** Notes that a row has a value, or that it has it no longer. */
  toggle(row: number, axis: number, value: number): void {
    this.#bits[axis][value * this.#words + (row >> 5)] ^= 1 << (row & 31);
  }

  /**
   * Finds the rows that have the wanted values on all of `axes` but one. It writes them to `found` as
   * pairs of the row and that axis's place in `axes`, and gives the number of pairs.
   */
  findNear(axes: readonly number[], wanted: Cells, found: Int32Array): number {
    let count = 0;
    for (let word = 0; word < this.#words; word++) {
      for (let place = 0; place < axes.length; place++) {
        let rows = -1;
        for (let other = 0; other < axes.length; other++) {
          const having = this.#bits[axes[other]][wanted[axes[other]] * this.#words + word];
          rows &= other === place ? ~having : having;
        }
        for (; rows !== 0; rows &= rows - 1, count++) {
          found[2 * count] = 32 * word + 31 - Math.clz32(rows & -rows);
          found[2 * count + 1] = place;
        }
      }
    }
    return count;
  }
}
