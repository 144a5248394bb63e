import type { Cells } from "../cells.js";
import type { Suite } from "./suite.js";

/** How many uncovered combinations are offered to a new row. More find better rows, more slowly. */
const MOST_OFFERED = 1000;

/**
 * An allowed row with the cells of `partial`, and as many uncovered combinations as fit beside them.
 *
 * A new row is improved one cell at a time, which a rule such as "exactly one of these flags" never
 * allows. So under rules, its cells must be chosen well from the start.
 */
export function packedRow(
  { ledger, constraints, random }: Suite,
  partial: Cells,
): Cells | undefined {
  if (!constraints.areSomeLearnt) return undefined;
  const { numbering, uncovered } = ledger;
  const start = random() % uncovered.length;
  const offered = Array.from(
    { length: Math.min(uncovered.length, MOST_OFFERED) },
    (_, offset) => uncovered[(start + offset) % uncovered.length],
  );
  const possible = offered.flatMap((combination) => {
    const cells = numbering.cellsOf(combination);
    if (!constraints.rulesOut(cells)) return [cells];
    // Otherwise it would be offered to row after row.
    ledger.waive(combination);
    return [];
  });
  return constraints.pack(partial, possible);
}
