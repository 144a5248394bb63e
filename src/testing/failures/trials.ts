import type { Cells } from "../covering/cells.js";
import type { Model } from "../covering/model.js";
import { failsOn, type Test } from "./tester.js";

/** Runs a user's test on the rows that the rules allow, and remembers every verdict. */
export class Trials {
  readonly sizes: readonly number[];
  /** Every row that has passed so far. */
  readonly passing: Cells[] = [];
  readonly #rules: Model["rules"];
  readonly #test: Test<Cells>;
  readonly #verdicts = new Map<string, TrialResult>();

  constructor({ sizes, rules }: Model, test: Test<Cells>) {
    this.sizes = sizes;
    this.#rules = rules;
    this.#test = test;
  }

  allows(cells: Cells): boolean {
    return this.#rules.every((rule) => rule.allows(cells));
  }

  async verdictOn(cells: Cells): Promise<TrialResult> {
    const key = cells.join();
    const verdict = this.#verdicts.get(key) ?? (await this.#run(cells));
    this.#verdicts.set(key, verdict);
    return verdict;
  }

  async #run(cells: Cells): Promise<TrialResult> {
    if (!this.allows(cells)) return "forbidden";
    if (await failsOn(this.#test, cells)) return "fails";
    this.passing.push(cells);
    return "passes";
  }
}

export type TrialResult = "passes" | "fails" | "forbidden";
