import type { Random } from "../../../internal/values/random.js";
import { type Cells, emptyCells } from "../cells.js";
import { Constraints } from "./constraints.js";
import { drawProbes, type LearntRule, learn } from "./learn.js";
import type { Rule } from "./rule.js";

/** A model's rules, and what has been learnt of each. */
export class RuleSet {
  readonly all: readonly Rule[];
  readonly #sizes: readonly number[];
  readonly #random: Random;
  readonly #learnt = new Map<Rule, LearntRule>();

  constructor(rules: readonly Rule[], sizes: readonly number[], random: Random) {
    this.all = rules;
    this.#sizes = sizes;
    this.#random = random;
  }

  learn(): this {
    if (this.all.length === 0) return this;
    const probes = drawProbes(this.#sizes, this.#random);
    for (const rule of this.all) {
      const learnt = learn(rule, this.#sizes, probes);
      if (learnt) this.#learnt.set(rule, learnt);
    }
    return this;
  }

  constraints(rules: readonly Rule[] = this.all): Constraints {
    const learnt = rules.flatMap((rule) => this.#learnt.get(rule) ?? []);
    const unlearnt = rules.filter((rule) => !this.#learnt.has(rule));
    return new Constraints(this.#sizes, learnt, unlearnt, this.#random);
  }

  /**
   * Runs a search that finds allowed rows. The user's rules have the last word on those: one that was
   * learnt wrongly is asked row by row instead, and the search is run again.
   */
  confirmed<Result extends { rows: readonly Cells[] }>(
    search: (constraints: Constraints) => Result,
  ): Result {
    for (;;) {
      const result = search(this.constraints());
      const mistaken = [...this.#learnt.keys()].find(
        (rule) => !result.rows.every((cells) => rule.agrees(cells, true)),
      );
      if (!mistaken) return result;
      this.#learnt.delete(mistaken);
    }
  }

  /** Whether these rules are proved to allow no row. One may throw without those before it. */
  conflict(rules: readonly Rule[]): boolean {
    try {
      return this.constraints(rules).complete(emptyCells(this.#sizes)) === "impossible";
    } catch {
      return false;
    }
  }
}
