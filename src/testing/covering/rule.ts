import type { Random } from "../../internal/values/random.js";
import { type Cells, FREE } from "./coverage.js";

/** Judges a whole row. If `onRead` is given, it is told of each axis that the verdict rests on. */
export type Judge = (cells: Cells, onRead?: (axis: number) => void) => boolean;

/** An allowed row; or the proof that there is none; or neither, within the bound. */
export type Completion = Cells | "impossible" | "unsettled";

// Work is counted in cells shown to the judge.
const WORK_FOR_ONE_COMBINATION = 10_000_000;
const WORK_IN_ALL = 100_000_000;

const CONFIRMING_GUESSES = 30;

/** Up to this many rows, a refusal is remembered. */
const MOST_REMEMBERED = 2 ** 22;

/** Finds allowed rows, knowing nothing of the rule but what its judge says of whole rows. */
export class Rule {
  readonly #allows: Judge;
  readonly #sizes: readonly number[];
  readonly #random: Random;
  readonly #known: Cells[];
  /** By rank, the rows that were refused on the strength of all their cells. */
  readonly #refused: Uint8Array | undefined;
  #work = 0;

  constructor(sizes: readonly number[], judge: Judge, known: readonly Cells[], random: Random) {
    this.#allows = judge;
    this.#sizes = sizes;
    this.#random = random;
    this.#known = [...known];
    const rows = sizes.reduce((product, size): number => product * size, 1);
    this.#refused = rows <= MOST_REMEMBERED ? new Uint8Array(rows) : undefined;
  }

  /**
   * Fills the free cells so that the row is allowed. Guessing finds such a row quickly where there
   * are many, and only a systematic search can show that there is none, so the two take turns.
   */
  complete(partial: Cells): Completion {
    const limit = Math.min(this.#work + WORK_FOR_ONE_COMBINATION, WORK_IN_ALL);
    const search = new Search(this.#sizes, partial, this.#guess(partial));
    for (let turn = 0; turn < 100 || this.#work < limit; turn++) {
      const isGuessing = turn % 8 === 7;
      const cells = isGuessing ? this.#guess(partial) : search.cells;
      if (this.#try(cells, isGuessing ? undefined : search)) {
        this.#known.push(cells.slice());
        return cells;
      }
      if (!isGuessing && !search.advance()) return this.#confirm(partial);
    }
    return "unsettled";
  }

  /** A proof is only as good as the record of what was read, which a few native functions evade. */
  #confirm(partial: Cells): Completion {
    for (let turn = 0; turn < CONFIRMING_GUESSES; turn++) {
      const cells = this.#guess(partial);
      if (this.#try(cells, undefined)) return cells;
    }
    return "impossible";
  }

  #try(cells: Cells, search: Search | undefined): boolean {
    let rank = 0;
    for (let axis = 0; this.#refused && axis < cells.length; axis++)
      rank = rank * this.#sizes[axis] + cells[axis];
    if (this.#refused?.[rank]) {
      this.#work++;
      search?.dependOnAll();
      return false;
    }

    this.#work += cells.length;
    if (!search) return this.#allows(cells);
    const read = new Set<number>();
    if (this.#allows(cells, (axis): unknown => read.add(axis))) return true;
    for (const axis of read) search.dependOn(axis);
    if (this.#refused && read.size === cells.length) this.#refused[rank] = 1;
    return false;
  }

  /**
   * A random row. Or, for a rule that few rows pass, a near neighbour of a row that did pass, or of
   * one with the same position on every axis, such as "every flag off".
   */
  #guess(partial: Cells): Cells {
    const random = this.#random;
    const kind = random() % 3;
    const known = kind === 1 ? this.#known[random() % (this.#known.length || 1)] : undefined;
    const position = random();
    return partial.map((value, axis): number => {
      if (value !== FREE) return value;
      const strays = kind === 0 || random() % partial.length === 0;
      return (strays ? random() : (known?.[axis] ?? position)) % this.#sizes[axis];
    });
  }
}

/**
 * A depth-first search over only the axes that the judge reads. When it refuses a row after looking
 * at two cells, every row that shares those two is refused too, and need not be tried.
 */
class Search {
  readonly cells: Cells;
  readonly #sizes: readonly number[];
  readonly #partial: Cells;
  /** The free axes that the refusals so far rest on, in the order that they were first read. */
  readonly #path: number[] = [];
  /** How many values of each axis have been tried. It is 0 for one that is not on the path. */
  readonly #tried: Int32Array;

  constructor(sizes: readonly number[], partial: Cells, start: Cells) {
    this.cells = start;
    this.#sizes = sizes;
    this.#partial = partial;
    this.#tried = new Int32Array(sizes.length);
  }

  dependOn(axis: number): void {
    if (this.#partial[axis] !== FREE || this.#tried[axis] > 0) return;
    this.#path.push(axis);
    this.#tried[axis] = 1;
  }

  dependOnAll(): void {
    for (let axis = 0; axis < this.cells.length; axis++) this.dependOn(axis);
  }

  /** Moves to the next row that the refusals have not ruled out, if there is one. */
  advance(): boolean {
    for (; this.#path.length > 0; this.#path.pop()) {
      const axis = this.#path[this.#path.length - 1];
      if (this.#tried[axis]++ < this.#sizes[axis]) {
        this.cells[axis] = (this.cells[axis] + 1) % this.#sizes[axis];
        return true;
      }
      this.#tried[axis] = 0;
    }
    return false;
  }
}
