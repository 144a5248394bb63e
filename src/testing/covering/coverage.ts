import type { AnyAxes } from "../../enumerate/axes.js";
import { checkOptions } from "../../internal/values/options.js";
import { seededRandom } from "../../internal/values/random.js";
import { type Cells, emptyCells, FREE } from "./cells.js";
import { RuleSet } from "./constraints/rule-set.js";
import { Matrix, type ModelOptions, OPTION_NAMES } from "./matrix.js";
import { type Complete, completer, type Model } from "./model.js";
import { checkCombinations, Numbering } from "./numbering.js";
import type { CoveringRow, FullCoveringOptions, OptionalAxes, WithOptional } from "./options.js";
import { readSuite } from "./read-rows.js";

/** `& {}` lets a user's declaration file spell this out, where it could not name it. */
type Report<Combination> = {
  /** How many combinations the rows hold. */
  covered: number;
  /** The combinations that an allowed row could hold, and none of these rows does. */
  missing: Combination[];
  /** The combinations that no allowed row holds. */
  impossible: Combination[];
  /** The rows that `where` forbids, which cover nothing, and those with a value that is not on its axis, whose other cells count. */
  ignored: { index: number; reason: string }[];
} & {};

/**
 * Measures the pairwise coverage of any suite, or its coverage at another `strength`.
 *
 * The rows may have come through JSON, and may have other keys. It takes all the options of `covering`,
 * and reads `strength`, `groups`, `where` and `optional`.
 *
 * @param rows - The suite. The result counts the combinations that are `covered`, and lists those that are `missing`
 * or `impossible`, and the rows that were `ignored`.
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
  options?: NoInfer<FullCoveringOptions<CoveringRow<Given>>>,
): Report<Partial<CoveringRow<Given>>>;
/** Measures a suite with `optional` axes. In a combination, a key that is left out is shown as `undefined`. */
export function coverage<
  const Given extends AnyAxes<Given>,
  const Optional extends OptionalAxes<Given>,
>(
  axes: Given,
  rows: Iterable<object>,
  options?: { readonly optional?: Optional } & Omit<
    NoInfer<FullCoveringOptions<WithOptional<CoveringRow<Given>, Optional>>>,
    "optional"
  >,
): Report<{ [Key in keyof Given]?: CoveringRow<Given>[Key] | undefined }>;
export function coverage(axes: object, rows: Iterable<object>, options: ModelOptions = {}): object {
  checkOptions(options, OPTION_NAMES);
  const matrix = new Matrix(axes, options);
  const model = matrix.model(options);
  const stored = readSuite(matrix, rows, "rows");
  const suite = stored.map(({ cells }) => cells);
  checkCombinations(model.sizes, model.demands);

  const numbering = new Numbering(model.sizes, model.demands);
  const { missing, impossible, forbidden } = new RuleSet(model.rules, model.sizes, seededRandom(0))
    .learn()
    .confirmed((constraints) => measure(numbering, suite, completer(model, constraints)));
  const toRow = (combination: number): object =>
    matrix.toPartialRow(numbering.cellsOf(combination));
  return {
    covered: numbering.total - missing.length - impossible.length,
    missing: missing.map(toRow),
    impossible: impossible.map(toRow),
    ignored: stored.flatMap(({ cells, loss }, index) => {
      const reasons = [
        ...(forbidden.has(index) ? [whyForbidden(model, cells)] : []),
        ...(loss ? [`it has ${loss}`] : []),
      ];
      return reasons.length > 0 ? [{ index, reason: reasons.join(", and ") }] : [];
    }),
  };
}

function whyForbidden({ rules, describe }: Model, cells: Cells): string {
  const broken = cells.includes(FREE) ? undefined : rules.find((rule) => !rule.allows(cells));
  return broken ? `${broken.name} forbids it` : `where allows no row${describe(cells)}`;
}

interface Measurement {
  readonly missing: number[];
  readonly impossible: number[];
  /** The indexes of the rows that are not allowed. */
  readonly forbidden: Set<number>;
  /** The allowed rows on which the answer rests. */
  readonly rows: Cells[];
}

function measure(numbering: Numbering, suite: readonly Cells[], complete: Complete): Measurement {
  const found: Measurement = { missing: [], impossible: [], forbidden: new Set(), rows: [] };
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

  for (const [index, row] of suite.entries()) {
    if (isAllowed(row)) note(covered, row);
    else found.forbidden.add(index);
  }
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
