import { type Random, seededRandom } from "../../internal/values/random.js";
import { type Cells, everyRow, FREE } from "./cells.js";
import { smallestConflict } from "./constraints/conflict.js";
import type { Constraints } from "./constraints/constraints.js";
import { RuleSet } from "./constraints/rule-set.js";
import { type Complete, completer, type Model } from "./model.js";
import { checkCombinations, checkRows } from "./numbering.js";
import { search } from "./search/search.js";

/** The rows to begin with. Their free cells are to be filled. */
export interface GivenRows {
  /** Each must appear. */
  readonly include?: readonly Cells[];
  /** Each appears if it is allowed. */
  readonly reuse?: readonly Cells[];
}

/** How often a given row is filled in anew when it repeats another. More keep rarer variants apart. */
const TRIES_TO_DIFFER = 30;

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
  { include = [], reuse = [] }: GivenRows,
  constraints: Constraints,
  random: Random,
): Cells[] {
  const complete = completer(model, constraints);
  const partials = [...include];
  const completed = include.map((partial, index) => {
    const cells = complete(partial);
    if (cells) return cells;
    const why = partial.includes(FREE) ? `: it allows no row${model.describe(partial)}` : "";
    throw new RangeError(`include[${index}] is not allowed by where${why}`);
  });
  for (const partial of reuse) {
    const cells = complete(partial);
    if (!cells) continue;
    partials.push(partial);
    completed.push(cells);
  }
  const rows = isFullProduct(model)
    ? [...completed, ...everyAllowedRow(model)]
    : search({ ...model, include: partials, completed, constraints, complete, random });
  return withoutRepeats(rows, partials, complete);
}

/** A given row that came out the same as an earlier one is filled in anew, if it can be. */
function withoutRepeats(rows: Cells[], given: readonly Cells[], complete: Complete): Cells[] {
  const distinct = new Map<string, Cells>();
  for (const [index, row] of rows.entries()) {
    let cells = row;
    let tries = given[index]?.includes(FREE) ? TRIES_TO_DIFFER : 0;
    while (tries-- > 0 && distinct.has(cells.join())) cells = complete(given[index]) ?? row;
    distinct.set(cells.join(), cells);
  }
  return [...distinct.values()];
}

function everyAllowedRow({ sizes, rules }: Model): Cells[] {
  return everyRow(sizes)
    .map((row) => Int32Array.from(row))
    .filter((cells) => rules.every((rule) => rule.allows(cells)));
}

function describeConflict(rules: RuleSet): string {
  if (rules.all.length === 1) return "";
  const names = smallestConflict(rules).map(({ name }) => name);
  const last = names.pop();
  return names.length > 0
    ? `: ${names.join(", ")} and ${last} conflict`
    : `: ${last} rejects every row`;
}
