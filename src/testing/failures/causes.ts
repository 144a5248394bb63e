import type { AnyAxes } from "../../enumerate/axes.js";
import { checkFunction } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { type Cells, FREE } from "../covering/cells.js";
import { Matrix, type ModelOptions, OPTION_NAMES } from "../covering/matrix.js";
import type {
  CoveringRow,
  FullCoveringOptions,
  OptionalAxes,
  WithOptional,
} from "../covering/options.js";
import { readSuite } from "../covering/read-rows.js";
import { keyLabel } from "../label.js";
import { type Cause, holds, isolate } from "./isolate.js";
import type { Test } from "./tester.js";
import { Trials } from "./trials.js";

/**
 * Runs a test on a suite, and groups the failing rows by their cause: the few values that the failure
 * depends on. To find them, it also tries rows near a failing one, but none that `where` forbids.
 *
 * The test fails if it throws, rejects or gives `false`. It may be async, is run one at a time, and
 * sees each row once. The options are those of `covering`, of which it reads `where` and `optional`.
 *
 * @example
 * ```ts
 * import { causes, covering } from "anyorder/testing";
 *
 * const axes = { os: ["linux", "mac"], node: [20, 22], esm: [false, true] };
 * const [cause] = await causes(axes, covering(axes), ({ os, esm }) => !(os === "mac" && esm));
 *
 * cause.values; // => { os: "mac", esm: true }
 * cause.example; // => { os: "mac", node: 20, esm: true }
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
    /** The values that the failure depends on. A key that has to be left out is shown as `undefined`. */
    values: Partial<CoveringRow<Given>>;
    /** A failing row, with as many axes as possible left out or at their first value. */
    example: WithOptional<CoveringRow<Given>, Optional>;
    /** The suite's failing rows that have those values, and the values of no earlier cause. */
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
  const trials = new Trials(matrix.model(options), (cells) => test(matrix.toRow(cells)));
  const failing: Cells[] = [];
  for (const row of wholeRows(matrix, rows)) {
    if ((await trials.verdictOn(row)) === "fails") failing.push(row);
  }

  const found = await explain(trials, failing);
  const causeOf = (row: Cells): Cause | undefined => found.find(({ cells }) => holds(row, cells));
  return found.map((cause) => {
    const needed = [...cause.cells.keys()].filter((axis) => cause.cells[axis] !== FREE);
    return {
      values: matrix.toPartialRow(needed.map((axis) => [axis, cause.cells[axis]])),
      example: matrix.toRow(cause.example),
      rows: failing.filter((row) => causeOf(row) === cause).map((row) => matrix.toRow(row)),
    };
  });
}

/** Causes such that every failing row holds one. A cause goes if a later trial passes while holding it. */
async function explain(trials: Trials, failing: readonly Cells[]): Promise<Cause[]> {
  let found: Cause[] = [];
  for (;;) {
    const unexplained = failing.find((row) => !found.some(({ cells }) => holds(row, cells)));
    if (!unexplained) return found;
    found.push(await isolate(trials, unexplained, found));
    found = found.filter(({ cells }) => !trials.passing.some((row) => holds(row, cells)));
  }
}

/** A row can be run only if it has a value of every axis. */
function wholeRows(matrix: Matrix, rows: Iterable<object>): Cells[] {
  return readSuite(matrix, rows, "rows").map(({ cells, loss }, index) => {
    const free = cells.indexOf(FREE);
    if (free < 0) return cells;
    throw new RangeError(`rows[${index}] has ${loss ?? `no ${keyLabel(matrix.axes[free].key)}`}`);
  });
}
