import type { Random } from "../../../internal/values/random.js";
import { type AxisValue, type Cells, FREE, fillAtRandom } from "../cells.js";
import { follow } from "./diagram.js";
import { Filler } from "./filler.js";
import type { LearntRule } from "./learn.js";
import { OpaqueRule } from "./opaque-rule.js";
import { Repairer } from "./repair.js";
import type { Rule } from "./rule.js";

/** An allowed row; or the proof that there is none; or neither, within the bound. */
export type Completion = Cells | "impossible" | "unsettled";

// Work is counted in look-ups, as `Ledger` counts its own. These say how many look-ups each thing is worth.
const WORK_TO_CHECK_A_RULE = 5;
const WORK_TO_SHOW_A_CELL = 20;
const WORK_OF_A_STEP = 150;

// The most work for one combination, in calling the user's rules and in searching. Higher limits settle
// more models, and take longer to give up on the others.
const MOST_WORK_CALLING = 200_000_000;
const MOST_WORK_SEARCHING = 800_000_000;

/** All the combinations together may take this many times what one may. */
const HARD_COMBINATIONS = 10;

/** Steps that each search may take even once the work is spent, so that an easy one still ends well. */
const FREE_STEPS = 100;

/** The search makes one guess for so many of its own questions. Guessing more helps only sparse rules. */
const QUESTIONS_A_GUESS = 8;

/**
 * How many random rows are tried after a proof that no row is allowed. The proof is wrong if a rule
 * reads axes without the proxy noticing, as `util.inspect` can. More guesses catch that more surely, and
 * slow every proof.
 */
const CONFIRMING_GUESSES = 30;

/** A change that takes more steps to repair is given up. More steps allow bolder changes, and fewer of them. */
const MOST_STEPS_TO_ADJUST = 30;

/** All the rules of a model, learnt or not, and the ways to find rows that they allow. */
export class Constraints {
  readonly #sizes: readonly number[];
  readonly #learnt: readonly LearntRule[];
  readonly #opaque: readonly OpaqueRule[];
  /** For each axis, the learnt rules that read it. */
  readonly #rulesOf: LearntRule[][];
  readonly #filler: Filler;
  readonly #repairer: Repairer;
  readonly #random: Random;
  /** The allowed rows found so far. Only the guesses for an opaque rule use them. */
  readonly #known: Cells[] = [];
  #rulesChecked = 0;
  #steps = 0;

  constructor(
    sizes: readonly number[],
    learnt: readonly LearntRule[],
    unlearnt: readonly Rule[],
    random: Random,
  ) {
    this.#sizes = sizes;
    this.#learnt = learnt;
    this.#opaque = unlearnt.map((rule) => new OpaqueRule(rule, sizes));
    this.#rulesOf = sizes.map(() => []);
    for (const rule of learnt) for (const axis of rule.axes) this.#rulesOf[axis].push(rule);
    this.#filler = new Filler(sizes, learnt, this.#rulesOf, random);
    this.#repairer = new Repairer(sizes, this.#rulesOf, random);
    this.#random = random;
  }

  get areNone(): boolean {
    return this.#learnt.length + this.#opaque.length === 0;
  }

  /** All that has been done so far, in the look-ups that `Ledger` counts. */
  get work(): number {
    return this.#workCalling + this.#workSearching + WORK_TO_CHECK_A_RULE * this.#rulesChecked;
  }

  /** The rule that has refused most rows without being learnt. */
  get worstRule(): OpaqueRule["report"] | undefined {
    return this.#opaque.map(({ report }) => report).sort((a, b) => b.refusals - a.refusals)[0];
  }

  get #workCalling(): number {
    let cellsShown = 0;
    for (const rule of this.#opaque) cellsShown += rule.cellsShown;
    return WORK_TO_SHOW_A_CELL * cellsShown;
  }

  get #workSearching(): number {
    return WORK_OF_A_STEP * this.#steps + WORK_TO_CHECK_A_RULE * this.#repairer.rulesChecked;
  }

  /** Begins the budget for one combination. What it returns says whether that budget is spent. */
  #startBudget(): () => boolean {
    const limitOf = (spent: number, most: number): number =>
      Math.min(spent + most, HARD_COMBINATIONS * most);
    const calling = limitOf(this.#workCalling, MOST_WORK_CALLING);
    const searching = limitOf(this.#workSearching, MOST_WORK_SEARCHING);
    return () => this.#workCalling > calling || this.#workSearching > searching;
  }

  /** Whether an allowed row would still be allowed with one cell changed. */
  allowsChange(cells: Cells, axis: number, value: number): boolean {
    const before = cells[axis];
    cells[axis] = value;
    const isAllowed = this.#allowsAfter(cells, axis);
    cells[axis] = before;
    return isAllowed;
  }

  #allowsAfter(cells: Cells, axis: number): boolean {
    const rules = this.#rulesOf[axis];
    this.#rulesChecked += rules.length;
    for (const { diagram } of rules) if (!follow(diagram, cells)) return false;
    for (const rule of this.#opaque) if (!rule.allows(cells)) return false;
    return true;
  }

  /** After an allowed row was changed on `axes`, changes a few unlocked cells so that it is allowed. */
  adjust(cells: Cells, axes: readonly number[], locked: Uint8Array): boolean {
    const limit = this.#steps + MOST_STEPS_TO_ADJUST;
    const suspects: LearntRule[] = [];
    for (const axis of axes) for (const rule of this.#rulesOf[axis]) suspects.push(rule);
    const shouldStop = (): boolean => ++this.#steps > limit;
    return (
      this.#repairer.repair({ cells, locked, suspects, shouldStop }) === "repaired" &&
      this.#opaque.every((rule) => rule.allows(cells))
    );
  }

  /** An allowed row that differs little from this one, if one is found quickly. */
  nearest(partial: Cells): Cells | undefined {
    const cells = fillAtRandom(partial, this.#sizes, this.#random);
    return this.adjust(cells, [...cells.keys()], new Uint8Array(cells.length)) ? cells : undefined;
  }

  /** Whether there are learnt rules, which `rulesOut` and `pack` go by. */
  get areSomeLearnt(): boolean {
    return this.#learnt.length > 0;
  }

  /** Whether it is plain at once that no allowed row has these cells. */
  rulesOut(cells: readonly AxisValue[]): boolean {
    return this.#filler.holdsClash(cells);
  }

  /** An allowed row with the cells of a possible `partial`, and of many `others`, if one is found quickly. */
  pack(partial: Cells, others: Iterable<readonly AxisValue[]>): Cells | undefined {
    const packed = this.#filler.pack(partial, others);
    const cells = this.#filler.fill(packed, () => this.#guess(packed));
    if (typeof cells === "string") return undefined;
    return this.#opaque.every((rule) => rule.allows(cells)) ? cells : undefined;
  }

  /**
   * Fills the free cells so that the row is allowed. Narrowing mostly settles the learnt rules at once.
   * For the rest, only a systematic search can show that there is no such row. But for an opaque rule guessing finds one sooner,
   * so the two take turns. With `near`, a whole row with the cells of `partial`, the search begins there.
   */
  complete(partial: Cells, near?: Cells): Completion {
    const start = (): Cells => near?.slice() ?? this.#guess(partial);
    const isSpent = this.#startBudget();
    const filled = this.#filler.fill(partial, start);
    if (filled === "impossible") return filled;
    const cells = filled === "stopped" ? start() : filled;
    let turn = 0;
    let asked = 0;
    let guessed: Cells | undefined;
    const outcome = this.#repairer.repair({
      cells,
      locked: Uint8Array.from(partial, (value) => (value === FREE ? 0 : 1)),
      suspects: [...this.#learnt],
      otherRefusal: (row) => {
        if (++asked % QUESTIONS_A_GUESS === 0) guessed = this.#tryGuess(partial);
        return this.#opaqueRefusal(row);
      },
      shouldStop: () => {
        this.#steps++;
        return guessed !== undefined || (++turn > FREE_STEPS && isSpent());
      },
    });
    if (outcome === "impossible" && asked > 0) guessed ??= this.#disprove(partial);

    const found = outcome === "repaired" ? cells : guessed;
    if (!found) return outcome === "impossible" ? outcome : "unsettled";
    if (this.#opaque.length > 0) this.#known.push(found.slice());
    return found;
  }

  #opaqueRefusal(cells: Cells): number[] | undefined {
    for (const rule of this.#opaque) {
      const path = rule.refusal(cells);
      if (path) return path;
    }
    return undefined;
  }

  /**
   * Looks for an allowed row after a proof that there is none. The proof rests on the record of which
   * axes each rule read, and a few native functions evade that.
   */
  #disprove(partial: Cells): Cells | undefined {
    for (let turn = 0; turn < CONFIRMING_GUESSES; turn++) {
      const cells = this.#tryGuess(partial, true);
      if (!cells) continue;
      for (const rule of this.#opaque) rule.stopWatching();
      return cells;
    }
    return undefined;
  }

  #tryGuess(partial: Cells, afresh = false): Cells | undefined {
    const cells = this.#guess(partial);
    const isAllowed =
      this.#learnt.every(({ diagram }) => follow(diagram, cells)) &&
      this.#opaque.every((rule) => (afresh ? rule.ask(cells) : rule.allows(cells)));
    return isAllowed ? cells : undefined;
  }

  /**
   * A random row. Or, for rules that few rows pass, a near neighbour of a row that did pass, or of
   * one with the same position on every axis, such as "every flag off".
   */
  #guess(partial: Cells): Cells {
    const random = this.#random;
    const kind = this.#opaque.length > 0 ? random() % 3 : 0;
    const known = kind === 1 ? this.#known[random() % (this.#known.length || 1)] : undefined;
    const position = random();
    return partial.map((value, axis) => {
      if (value !== FREE) return value;
      const strays = kind === 0 || random() % partial.length === 0;
      return (strays ? random() : (known?.[axis] ?? position)) % this.#sizes[axis];
    });
  }
}
