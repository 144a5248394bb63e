import type { AnyAxes } from "../../enumerate/axes.js";
import { checkFunction } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { type Cells, cellsIn, FREE } from "../covering/cells.js";
import { Matrix, type ModelOptions, OPTION_NAMES } from "../covering/matrix.js";
import type {
  CoveringRow,
  FullCoveringOptions,
  OptionalAxes,
  WithOptional,
} from "../covering/options.js";
import { readSuite } from "../covering/read-rows.js";
import { keyLabel } from "../label.js";
import { explain } from "./explain.js";
import { Neighbours } from "./neighbours.js";
import type { FailingRow } from "./simplify.js";
import type { Test } from "./tester.js";
import { Trials } from "./trials.js";

/**
 * Runs a test on a suite, and groups the failing rows by their cause: the few values that the failure
 * depends on. To find them, it also tries rows near a failing one, but none that `where` forbids.
 *
 * The test must be deterministic. It fails if it throws, rejects or gives `false`, and passes with any other
 * result, even `null`. It may be async, is run one at a time, and sees each row once.
 * The options are those of `covering`, of which it reads `where` and `optional`.
 *
 * @param rows - The suite to run, such as the result of `covering`.
 * @example
 * ```ts
 * import { causes, covering } from "anyorder/testing";
 *
 * const axes = { os: ["linux", "mac"], node: [20, 22], esm: [false, true] };
 * const [cause] = await causes(axes, covering(axes), ({ os, esm }) => !(os === "mac" && esm));
 *
 * cause?.values; // => { os: "mac", esm: true }
 * cause?.example; // => { os: "mac", node: 20, esm: true }
 * ```
 */
export function causes<
  const Given extends AnyAxes<Given>,
  const Optional extends OptionalAxes<Given> = never,
>(
  axes: Given,
  rows: Iterable<object>,
  test: NoInfer<(row: WithOptional<CoveringRow<Given>, Optional>) => unknown>,
  options?: { readonly optional?: Optional } & Omit<
    NoInfer<FullCoveringOptions<WithOptional<CoveringRow<Given>, Optional>>>,
    "optional"
  >,
): Promise<
  {
    /** The cells of `example` that the failure depends on. A key that has to be left out is shown as `undefined`. */
    values: Partial<CoveringRow<Given>>;
    /** A row that fails in the same way, with as many axes as possible left out or at their first value. */
    example: WithOptional<CoveringRow<Given>, Optional>;
    /** What the test threw for `example`, or `undefined` if it gave `false`. */
    error: unknown;
    /** The suite's failing rows that have those values, or that simplify to `example`. No row is under two causes. */
    rows: WithOptional<CoveringRow<Given>, Optional>[];
  }[]
>;
export async function causes(
  axes: object,
  rows: Iterable<object>,
  test: Test<object>,
  options: ModelOptions = {},
): Promise<object[]> {
  checkOptions(options, OPTION_NAMES);
  checkFunction(test, "test");
  const matrix = new Matrix(axes, options);
  const model = matrix.model(options);
  const trials = new Trials(model, (cells) => test(matrix.toRow(cells)));
  const failing: FailingRow[] = [];
  for (const cells of wholeRows(matrix, rows)) {
    trials.runsLeft++;
    const failure = await trials.verdictOn(cells);
    if (typeof failure === "object") failing.push({ cells, failure });
  }

  const groups = await explain({ trials, neighbours: new Neighbours(model) }, failing);
  return Array.from(groups, ([{ values, example }, own]) => ({
    values: matrix.toPartialRow(cellsIn(values)),
    example: matrix.toRow(example.cells),
    error: example.failure.error,
    rows: own.map(({ cells }) => matrix.toRow(cells)),
  }));
}

/** A row can be run only if it has a value of every axis. */
function wholeRows(matrix: Matrix, rows: Iterable<object>): Cells[] {
  return readSuite(matrix, rows, "rows").map(({ cells, loss }, index) => {
    const free = cells.indexOf(FREE);
    if (free < 0) return cells;
    throw new RangeError(`rows[${index}] has ${loss ?? `no ${keyLabel(matrix.axes[free].key)}`}`);
  });
}
