import type { Cells } from "./cells.js";
import type { Constraints } from "./constraints/constraints.js";
import type { Rule } from "./constraints/rule.js";
import type { Demand } from "./numbering.js";

/** A covering problem in numbers alone. */
export interface Model {
  readonly sizes: readonly number[];
  /** The first is on every axis. */
  readonly demands: readonly Demand[];
  readonly rules: readonly Rule[];
  /** Names the cells that are not free, for an error. */
  readonly describe: (partial: Cells) => string;
}

/** Asks the user's own rules about a whole row. */
export function isAllowed({ rules }: Model, cells: Cells): boolean {
  return rules.every((rule) => rule.allows(cells));
}

/** Fills a row's free cells, or gives `undefined` if no allowed row has the others. */
export type Complete = (partial: Cells) => Cells | undefined;

/**
 * Makes a `Complete` that throws where the search can neither fill a row nor prove that it cannot be
 * filled.
 */
export function completer({ sizes, describe }: Model, constraints: Constraints): Complete {
  return (partial) => {
    const found = constraints.complete(partial);
    if (found !== "unsettled") return found === "impossible" ? undefined : found;
    throw new RangeError(
      `gave up searching for a row${describe(partial)} that the where rules allow. ${adviceFor(constraints, sizes.length)}`,
    );
  };
}

function adviceFor({ worstRule }: Constraints, axes: number): string {
  if (!worstRule) return "The rules are too hard together. If such a row is allowed, include it";
  const reads = worstRule.axesRead === axes ? "every axis" : `${worstRule.axesRead} axes`;
  return `${worstRule.name} reads ${reads}, as a rule does that spreads the row or counts over it, so it can only be asked row by row. Read just the axes that it needs, as in ({ os, browser }) => …, and give each constraint a rule of its own: where: [(row) => …, (row) => …]`;
}
