import type { Random } from "../../internal/values/random.js";
import type { Cells } from "./cells.js";
import type { Coverage, Row } from "./coverage.js";
import type { Rules } from "./rules.js";

/** The state of a search: some allowed rows, and what they cover. */
export interface Suite {
  readonly coverage: Coverage;
  readonly rules: Rules;
  readonly random: Random;
  /** The first rows are the included ones. These are their given cells, which never change. */
  readonly include: readonly Cells[];
  readonly rows: Row[];
}

/** Whether a row would still be allowed with one cell changed. */
export function allowsChange(rules: Rules, { cells }: Row, axis: number, value: number): boolean {
  const before = cells[axis];
  cells[axis] = value;
  const isAllowed = rules.allowsAfter(cells, axis);
  cells[axis] = before;
  return isAllowed;
}
