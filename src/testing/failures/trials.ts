import { type Cells, holds } from "../covering/cells.js";
import { isAllowed, type Model } from "../covering/model.js";
import { type Failure, failureOf, type Test } from "./tester.js";

/** A row is `"untried"` if the rules forbid it, or if no run is left. */
export type Trial = Failure | "passes" | "untried";

/** Runs a user's test on the rows that the rules allow, and remembers every verdict. */
export class Trials {
  /** How many more times the test may be run. */
  runsLeft = 0;
  readonly #model: Model;
  readonly #test: Test<Cells>;
  readonly #passing: Cells[] = [];
  readonly #verdicts = new Map<string, Trial>();

  constructor(model: Model, test: Test<Cells>) {
    this.#model = model;
    this.#test = test;
  }

  async verdictOn(cells: Cells): Promise<Trial> {
    const key = cells.join();
    const known = this.#verdicts.get(key);
    if (known) return known;
    if (this.runsLeft === 0 || !isAllowed(this.#model, cells)) return "untried";
    this.runsLeft--;
    const verdict = (await failureOf(this.#test, cells)) ?? "passes";
    if (verdict === "passes") this.#passing.push(cells);
    this.#verdicts.set(key, verdict);
    return verdict;
  }

  /** The failure of a row, if it is of the same kind as another. */
  async failureLike(cells: Cells, { kind }: Failure): Promise<Failure | undefined> {
    const verdict = await this.verdictOn(cells);
    return typeof verdict === "object" && verdict.kind === kind ? verdict : undefined;
  }

  /** Whether each of some rows fails in the same way as another did. */
  async allFailLike(rows: Iterable<Cells>, failure: Failure): Promise<boolean> {
    for (const cells of rows) if (!(await this.failureLike(cells, failure))) return false;
    return true;
  }

  /** A row that has passed although it has these cells. */
  passingRowWith(partial: Cells): Cells | undefined {
    return this.#passing.find((row) => holds(row, partial));
  }
}
