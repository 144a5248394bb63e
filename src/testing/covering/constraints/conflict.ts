import { combinations } from "../../../enumerate/combinations.js";
import { dropRuns } from "../../drop-runs.js";
import type { Rule } from "./rule.js";
import type { RuleSet } from "./rule-set.js";

/** How many smaller sets are tried. More find the very smallest among more rules, and delay the error. */
const MOST_SETS_TRIED = 20_000n;

/**
 * A smallest set of rules that allow no row, where all of them together allow none. Among very many
 * rules it may only be a set from which no rule can be dropped.
 */
export function smallestConflict(rules: RuleSet): readonly Rule[] {
  const irreducible = withoutNeedless(rules);
  let tried = 0n;
  for (let size = 1; size < irreducible.length; size++) {
    const sets = combinations(rules.all, size);
    tried += sets.count;
    if (tried > MOST_SETS_TRIED) break;
    for (const set of sets) if (rules.conflict(set)) return set;
  }
  return irreducible;
}

/** Drops rules for as long as the rest still conflict. */
function withoutNeedless(rules: RuleSet): readonly Rule[] {
  const search = dropRuns(rules.all);
  let step = search.next();
  while (!step.done) step = search.next(rules.conflict(step.value));
  return step.value;
}
