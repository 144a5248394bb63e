import type { Random } from "../../../internal/values/random.js";
import { type AxisValue, type Cells, FREE } from "../cells.js";
import { follow } from "./diagram.js";
import { Domains } from "./domains.js";
import type { LearntRule } from "./learn.js";

/**
 * How many dead ends one try may meet, and how many tries there are. Each try begins with the axes
 * that have led to most dead ends. More of either settles harder rules here, and delays the search
 * that `Repairer` makes for the rest.
 */
const DEAD_ENDS_A_TRY = 100;
const TRIES = 20;

/** The most cells that `holdsClash` tests. It takes quadratic time, which pays only for a few. */
const LONGEST_COMBINATION = 4;

type FillResult = "filled" | "impossible" | "stopped";

/** Fills a row one axis at a time, and narrows the other axes by the learnt rules as it goes. */
export class Filler {
  readonly #sizes: readonly number[];
  readonly #rules: readonly LearntRule[];
  readonly #random: Random;
  readonly #domains: Domains;
  readonly #allowsAny: boolean;
  /** The axes that some rule reads, in the order of filling. */
  readonly #order: number[];
  readonly #deadEnds: number[];
  #deadEndsLeft = 0;

  constructor(
    sizes: readonly number[],
    rules: readonly LearntRule[],
    rulesOf: readonly LearntRule[][],
    random: Random,
  ) {
    this.#sizes = sizes;
    this.#rules = rules;
    this.#random = random;
    this.#domains = new Domains(sizes, rulesOf);
    this.#allowsAny = this.#domains.narrow(rules);
    this.#order = [...sizes.keys()].filter((axis) => rulesOf[axis].length > 0);
    this.#deadEnds = sizes.map(() => 0);
  }

  /** A row that has the cells of `partial` and passes the learnt rules, as near to a `guess` as comes. */
  fill(partial: Cells, guess: () => Cells): Cells | Exclude<FillResult, "filled"> {
    const domains = this.#domains;
    const given = this.#cellsOf(partial);
    // With nothing left to choose, the rules decide at once. Narrowing would look at every value.
    if (given.length === this.#order.length) {
      return this.#rules.every(({ diagram }) => follow(diagram, partial)) ? guess() : "impossible";
    }
    if (!this.#allowsAny || this.holdsClash(given)) return "impossible";
    const start = domains.mark;
    const isPossible = given.every(([axis, value]) => domains.choose(axis, value));
    const found = isPossible ? this.#tryInTurn(guess) : "impossible";
    domains.undo(start);
    return found;
  }

  /** `partial`, with the cells of as many of the `others` as narrowing finds no fault with. */
  pack(partial: Cells, others: Iterable<readonly AxisValue[]>): Cells {
    const domains = this.#domains;
    const packed = partial.slice();
    const start = domains.mark;
    for (const [axis, value] of this.#cellsOf(partial)) domains.choose(axis, value);
    for (const cells of others) {
      const isOpen = ([axis, value]: AxisValue): boolean =>
        packed[axis] === FREE ? domains.has(axis, value) : packed[axis] === value;
      if (!cells.every(isOpen)) continue;
      const { mark } = domains;
      const fits = cells.every(([axis, value]) => domains.choose(axis, value));
      if (fits) for (const [axis, value] of cells) packed[axis] = value;
      else domains.undo(mark);
    }
    domains.undo(start);
    return packed;
  }

  /** The cells that are given, on the axes that some rule reads. */
  #cellsOf(partial: Cells): AxisValue[] {
    return this.#order
      .filter((axis) => partial[axis] !== FREE)
      .map((axis) => [axis, partial[axis]]);
  }

  /** A quick proof that a combination is impossible. It is not tried on a longer row, which comes only once. */
  holdsClash(cells: readonly AxisValue[]): boolean {
    const clash = (a: AxisValue, b: AxisValue): boolean =>
      this.#domains.rulesOut(a[0], a[1], b[0], b[1]);
    return cells.length <= LONGEST_COMBINATION && cells.some((a) => cells.some((b) => clash(a, b)));
  }

  #tryInTurn(guess: () => Cells): Cells | Exclude<FillResult, "filled"> {
    for (let turn = 0; turn < TRIES; turn++) {
      const cells = guess();
      this.#deadEndsLeft = DEAD_ENDS_A_TRY;
      const outcome = this.#fillFrom(0, cells);
      if (outcome !== "stopped") return outcome === "filled" ? cells : outcome;
      this.#order.sort((a, b) => this.#deadEnds[b] - this.#deadEnds[a]);
    }
    return "stopped";
  }

  #fillFrom(place: number, cells: Cells): FillResult {
    if (place === this.#order.length) return "filled";
    const axis = this.#order[place];
    const size = this.#sizes[axis];
    const domains = this.#domains;
    const { mark } = domains;
    const first = domains.has(axis, cells[axis]) ? cells[axis] : this.#random() % size;
    for (let offset = 0; offset < size; offset++) {
      const value = (first + offset) % size;
      if (!domains.has(axis, value)) continue;
      cells[axis] = value;
      const isOpen = domains.choose(axis, value);
      const outcome = isOpen ? this.#fillFrom(place + 1, cells) : "impossible";
      if (outcome === "filled") return outcome;
      domains.undo(mark);
      if (!isOpen) this.#deadEnds[axis]++;
      if (outcome === "stopped" || (!isOpen && --this.#deadEndsLeft < 0)) return "stopped";
    }
    return "impossible";
  }
}
