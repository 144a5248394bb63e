import { type Random, seededRandom } from "../../internal/values/random.js";
import { type Cells, everyRow } from "./cells.js";
import { smallestConflict } from "./constraints/conflict.js";
import type { Constraints } from "./constraints/constraints.js";
import { RuleSet } from "./constraints/rule-set.js";
import { type GivenRows, type Start, startsFrom, withoutWaste } from "./given-rows.js";
import { completer, isAllowed, type Model } from "./model.js";
import { checkCombinations, checkRows } from "./numbering.js";
import { search } from "./search/search.js";

// `constraints/` finds allowed rows. `learn` explores each rule into a decision diagram. `Filler` fills a
// row axis by axis, while `Domains` narrows the other axes by those diagrams. A rule that is too large to
// learn stays an `OpaqueRule`, which remembers the rows that it rejects. `Repairer` changes the cells that
// such a rejection rests on, until a row is allowed or it has proved that none is. The user's rules check
// the last rows once more.
//
// `search/` makes the suite small. `Ledger` counts the rows that hold each combination. `grow` adds greedy
// rows until all is covered. `dropRows` then drops a row and mends the gaps by tabu search, again and again,
// until its work is spent. Where `construct` knows an exact answer for the longest axes, the search starts
// from that too. All randomness is seeded, and work is counted, not timed.

/** Few rows that between them hold every combination that an allowed row can hold. */
export function solve(model: Model, seed: number, given: GivenRows = {}): Cells[] {
  checkCombinations(model.sizes, model.demands);
  checkRows(model.sizes, model.demands);
  const random = seededRandom(seed);
  const rules = new RuleSet(model.rules, model.sizes, random);
  // Every row of a full product is put to the rules anyway, so learning would gain nothing.
  if (!isFullProduct(model)) rules.learn();
  const { rows } = rules.confirmed((constraints) => ({
    rows: findRows(model, given, constraints, random),
  }));
  if (rows.length > 0) return rows;
  throw new RangeError(
    `where allows no row${describeConflict(isFullProduct(model) ? rules.learn() : rules)}`,
  );
}

function isFullProduct({ sizes, demands }: Model): boolean {
  return demands.some(({ strength }) => strength === sizes.length);
}

function findRows(
  model: Model,
  given: GivenRows,
  constraints: Constraints,
  random: Random,
): Cells[] {
  const complete = completer(model, constraints);

  function rowsFrom(starts: Start[]): Cells[] {
    const include = starts.map(({ partial }) => partial);
    const completed = starts.map(({ cells }) => cells);
    const rows = isFullProduct(model)
      ? [...completed, ...everyAllowedRow(model)]
      : search({ ...model, include, completed, constraints, complete, random });
    return withoutWaste(rows, starts, model, complete);
  }

  const starts = startsFrom(given, model, complete);
  const rows = rowsFrom(starts);
  // Rows that have lost a value are held to their other cells. Edit after edit, that would bloat the suite.
  const lasting = starts.filter(({ isExpendable }) => !isExpendable);
  const afresh = lasting.length < starts.length ? rowsFrom(lasting) : rows;
  return afresh.length < rows.length ? afresh : rows;
}

function everyAllowedRow(model: Model): Cells[] {
  return everyRow(model.sizes)
    .map((row) => Int32Array.from(row))
    .filter((cells) => isAllowed(model, cells));
}

function describeConflict(rules: RuleSet): string {
  if (rules.all.length === 1) return "";
  const names = smallestConflict(rules).map(({ name }) => name);
  const last = names.pop();
  return names.length > 0
    ? `: ${names.join(", ")} and ${last} conflict`
    : `: ${last} rejects every row`;
}
