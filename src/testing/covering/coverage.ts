import type { AnyAxes } from "../../enumerate/axes.js";
import { copyItems } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { seededRandom } from "../../internal/values/random.js";
import { type Cells, emptyCells } from "./cells.js";
import { RuleSet } from "./constraints/rule-set.js";
import type { CoveringRow, FullCoveringOptions } from "./covering.js";
import { Matrix, type ModelOptions } from "./matrix.js";
import { type Complete, completer } from "./model.js";
import { checkCombinations, Numbering } from "./numbering.js";

/**
 * Measures the pairwise coverage of any suite, or its coverage at another `strength`.
 *
 * A row that `where` forbids covers nothing. A row may have other keys, and a cell that is left out or
 * is not on its axis is passed over.
 *
 * @example
 * ```ts
 * import { coverage } from "anyorder/testing";
 *
 * const { covered, missing, impossible } = coverage(
 *   { os: ["linux", "mac"], browser: ["chrome", "safari"] },
 *   [{ os: "linux", browser: "chrome" }, { os: "mac", browser: "safari" }],
 *   { where: ({ os, browser }) => browser !== "safari" || os === "mac" },
 * );
 * covered; // => 2
 * missing; // => [{ os: "mac", browser: "chrome" }]
 * impossible; // => [{ os: "linux", browser: "safari" }]
 * ```
 */
export function coverage<const Given extends AnyAxes<Given>>(
  axes: Given,
  rows: Iterable<object>,
  options?: NoInfer<Pick<FullCoveringOptions<CoveringRow<Given>>, "strength" | "groups" | "where">>,
): {
  /** How many combinations the rows hold. */
  covered: number;
  /** The combinations that an allowed row could hold, and none of these rows does. */
  missing: Partial<CoveringRow<Given>>[];
  /** The combinations that no allowed row holds. */
  impossible: Partial<CoveringRow<Given>>[];
};
export function coverage(axes: object, rows: Iterable<object>, options: ModelOptions = {}): object {
  checkOptions(options, ["strength", "groups", "where"]);
  const matrix = new Matrix(axes);
  const model = matrix.model(options);
  const suite = copyItems(rows, "rows").map((row, index) => matrix.toCells(row, `rows[${index}]`));
  checkCombinations(model.sizes, model.demands);

  const numbering = new Numbering(model.sizes, model.demands);
  const { missing, impossible } = new RuleSet(model.rules, model.sizes, seededRandom(0))
    .learn()
    .confirmed((constraints) => measure(numbering, suite, completer(model, constraints)));
  const toRow = (combination: number): object =>
    matrix.toPartialRow(partialFor(numbering, combination));
  return {
    covered: numbering.total - missing.length - impossible.length,
    missing: missing.map(toRow),
    impossible: impossible.map(toRow),
  };
}

interface Measurement {
  readonly missing: number[];
  readonly impossible: number[];
  /** The allowed rows on which the answer rests. */
  readonly rows: Cells[];
}

function measure(numbering: Numbering, suite: readonly Cells[], complete: Complete): Measurement {
  const found: Measurement = { missing: [], impossible: [], rows: [] };
  const covered = new Uint8Array(numbering.total);
  const possible = new Uint8Array(numbering.total);

  function note(marks: Uint8Array, cells: Cells): void {
    for (const combination of numbering.heldBy(cells)) if (combination >= 0) marks[combination] = 1;
  }

  /** One allowed row shows that all its combinations are possible. */
  function isAllowed(partial: Cells): boolean {
    const cells = complete(partial);
    if (!cells) return false;
    found.rows.push(cells);
    note(possible, cells);
    return true;
  }

  for (const row of suite) if (isAllowed(row)) note(covered, row);
  for (let combination = 0; combination < numbering.total; combination++) {
    if (covered[combination]) continue;
    const isPossible = possible[combination] || isAllowed(partialFor(numbering, combination));
    (isPossible ? found.missing : found.impossible).push(combination);
  }
  return found;
}

function partialFor(numbering: Numbering, combination: number): Cells {
  return numbering.write(combination, emptyCells(numbering.sizes));
}
