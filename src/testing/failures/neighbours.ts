import { seededRandom } from "../../internal/values/random.js";
import { type Cells, emptyCells, FREE, withCell } from "../covering/cells.js";
import type { Constraints } from "../covering/constraints/constraints.js";
import { RuleSet } from "../covering/constraints/rule-set.js";
import { isAllowed, type Model } from "../covering/model.js";

/** Finds the allowed rows near a row, where the rules may forbid changing one cell alone. */
export class Neighbours {
  readonly sizes: readonly number[];
  readonly #model: Model;
  /** The rules are learnt only once one of them forbids a change. */
  #learnt: Constraints | undefined;

  constructor(model: Model) {
    this.sizes = model.sizes;
    this.#model = model;
  }

  get #constraints(): Constraints {
    this.#learnt ??= new RuleSet(this.#model.rules, this.sizes, seededRandom(0))
      .learn()
      .constraints();
    return this.#learnt;
  }

  /**
   * The allowed row nearest to `row` that has the cells of `wanted`, or `undefined` if there is none. If the
   * search gives up, it is `row` with just those cells, which the rules forbid.
   */
  nearest(row: Cells, wanted: Cells): Cells | undefined {
    const changed = wanted.map((value, axis) => (value === FREE ? row[axis] : value));
    if (isAllowed(this.#model, changed)) return changed;
    const found = this.#constraints.complete(wanted, changed);
    if (typeof found === "string") return found === "impossible" ? undefined : changed;
    // The search may have changed more cells than it had to.
    for (const [axis, value] of changed.entries()) {
      if (found[axis] !== value && this.#constraints.allowsChange(found, axis, value))
        found[axis] = value;
    }
    return found;
  }

  /** For each other value of an axis, the nearest allowed row that has it, and has the other cells of `kept`. */
  *changing(row: Cells, axis: number, kept: Cells = emptyCells(this.sizes)): Generator<Cells> {
    for (let value = 0; value < this.sizes[axis]; value++) {
      const found = value !== row[axis] && this.nearest(row, withCell(kept, axis, value));
      if (found) yield found;
    }
  }

  /** An allowed row with the cells `kept`, and as many others as possible unlike those of `row`. */
  farthest(row: Cells, kept: Cells): Cells {
    const unlike = row.map((value, axis) => (value + 1) % this.sizes[axis]);
    return this.nearest(unlike, kept) ?? row;
  }

  /** Whether every allowed row with the cell that `row` has on `axis` also has the one on `other`. */
  implies(row: Cells, axis: number, other: number): boolean {
    const [change] = this.changing(row, other, withCell(emptyCells(this.sizes), axis, row[axis]));
    return change === undefined;
  }
}
