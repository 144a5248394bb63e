import type { Random } from "../../internal/values/random.js";
import { type Cells, FREE, fillAtRandom } from "./cells.js";
import { follow } from "./diagram.js";
import type { Judge } from "./judge.js";
import type { LearntRule } from "./learn.js";
import { OpaqueRule } from "./opaque-rule.js";
import { Repairer } from "./repair.js";

/** An allowed row; or the proof that there is none; or neither, within the bound. */
export type Completion = Cells | "impossible" | "unsettled";

// Effort is counted in cells shown to a judge, or in steps of the search if those come to more.
const STEP_EFFORT = 6;
const EFFORT_FOR_ONE_COMBINATION = 10_000_000;
const EFFORT_IN_ALL = 100_000_000;

const CONFIRMING_GUESSES = 30;

/** A change that takes more steps than this to repair is too disruptive to be worth making. */
const MOST_STEPS_TO_ADJUST = 30;

const LONGEST_BAN = 2;
const MOST_BANS = 100;

/** No allowed row has these cells on these axes. */
interface Ban {
  readonly axes: number[];
  readonly cells: Cells;
}

/** All the rules of a model, learnt or not, and the ways to find rows that they allow. */
export class Rules {
  readonly #sizes: readonly number[];
  readonly #learnt: readonly LearntRule[];
  readonly #opaque: readonly OpaqueRule[];
  readonly #repairer: Repairer;
  readonly #random: Random;
  /** The allowed rows found so far. Only the guesses for an opaque rule use them. */
  readonly #known: Cells[] = [];
  /** Small partial rows that took a long proof to rule out. */
  #bans: Ban[] = [];
  #steps = 0;

  constructor(
    sizes: readonly number[],
    learnt: readonly LearntRule[],
    unlearnt: readonly Judge[],
    random: Random,
  ) {
    this.#sizes = sizes;
    this.#learnt = learnt;
    this.#opaque = unlearnt.map((judge): OpaqueRule => new OpaqueRule(judge, sizes));
    this.#repairer = new Repairer(sizes, learnt, random);
    this.#random = random;
  }

  get areNone(): boolean {
    return this.#learnt.length + this.#opaque.length === 0;
  }

  /** All that has been done so far, in the look-ups that `Coverage` counts. */
  get work(): number {
    return 5 * this.#repairer.work + 150 * this.#steps + 20 * this.#cellsShown;
  }

  get #cellsShown(): number {
    let shown = 0;
    for (const rule of this.#opaque) shown += rule.work;
    return shown;
  }

  get #effort(): number {
    return Math.max(this.#cellsShown, STEP_EFFORT * this.#steps + this.#repairer.work / 16);
  }

  /** Whether the rules allow a row that they did allow before one cell was changed. */
  allowsAfter(cells: Cells, axis: number): boolean {
    const rules = this.#repairer.rulesOf[axis];
    this.#repairer.work += rules.length;
    for (const { diagram } of rules) if (!follow(diagram, cells)) return false;
    for (const rule of this.#opaque) if (!rule.allows(cells)) return false;
    return true;
  }

  /** After an allowed row was changed on `axes`, changes a few unlocked cells so that it is allowed. */
  adjust(cells: Cells, axes: readonly number[], locked: Uint8Array): boolean {
    const limit = this.#steps + MOST_STEPS_TO_ADJUST;
    const suspects: LearntRule[] = [];
    for (const axis of axes) for (const rule of this.#repairer.rulesOf[axis]) suspects.push(rule);
    const shouldStop = (): boolean => ++this.#steps > limit;
    return (
      this.#repairer.repair({ cells, locked, suspects, shouldStop }) === "repaired" &&
      this.#opaque.every((rule): boolean => rule.allows(cells))
    );
  }

  /** An allowed row that differs little from this one, if one is found quickly. */
  nearest(partial: Cells): Cells | undefined {
    const cells = fillAtRandom(partial, this.#sizes, this.#random);
    return this.adjust(cells, [...cells.keys()], new Uint8Array(cells.length)) ? cells : undefined;
  }

  /**
   * Fills the free cells so that the row is allowed. Only a systematic search can show that there is
   * no such row. But for an opaque rule guessing finds one sooner, so the two take turns.
   */
  complete(partial: Cells): Completion {
    const limit = Math.min(this.#effort + EFFORT_FOR_ONE_COMBINATION, EFFORT_IN_ALL);
    const cells = this.#guess(partial);
    let turn = 0;
    let asked = 0;
    let guessed: Cells | undefined;
    const outcome = this.#repairer.repair({
      cells,
      locked: Uint8Array.from(partial, (value): number => (value === FREE ? 0 : 1)),
      suspects: [...this.#learnt],
      objection: (row): number[] | undefined => {
        if (++asked % 8 === 0) guessed = this.#tryGuess(partial);
        return this.#objection(row);
      },
      onProof: (axes): void => {
        if (axes.length <= LONGEST_BAN && this.#bans.length < MOST_BANS)
          this.#bans.push({ axes, cells: cells.slice() });
      },
      shouldStop: (): boolean => {
        this.#steps++;
        return guessed !== undefined || (++turn > 100 && this.#effort > limit);
      },
    });
    if (outcome === "impossible" && asked > 0) guessed ??= this.#disprove(partial);

    const found = outcome === "repaired" ? cells : guessed;
    if (!found) return outcome === "impossible" ? outcome : "unsettled";
    if (this.#opaque.length > 0) this.#known.push(found.slice());
    return found;
  }

  #objection(cells: Cells): number[] | undefined {
    for (const ban of this.#bans) {
      if (ban.axes.every((axis): boolean => cells[axis] === ban.cells[axis])) return ban.axes;
    }
    for (const rule of this.#opaque) {
      const path = rule.refusal(cells);
      if (path) return path;
    }
    return undefined;
  }

  /** A proof is only as good as the record of what was read, which a few native functions evade. */
  #disprove(partial: Cells): Cells | undefined {
    for (let turn = 0; turn < CONFIRMING_GUESSES; turn++) {
      const cells = this.#tryGuess(partial, true);
      if (!cells) continue;
      for (const rule of this.#opaque) rule.stopWatching();
      this.#bans = [];
      return cells;
    }
    return undefined;
  }

  #tryGuess(partial: Cells, afresh = false): Cells | undefined {
    const cells = this.#guess(partial);
    const isAllowed =
      this.#learnt.every(({ diagram }): unknown => follow(diagram, cells)) &&
      this.#opaque.every((rule): boolean => (afresh ? rule.ask(cells) : rule.allows(cells)));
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
    return partial.map((value, axis): number => {
      if (value !== FREE) return value;
      const strays = kind === 0 || random() % partial.length === 0;
      return (strays ? random() : (known?.[axis] ?? position)) % this.#sizes[axis];
    });
  }
}
