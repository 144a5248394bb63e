import { combinations } from "../../../enumerate/combinations.js";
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

/** Drops runs of rules while the rest still conflict: long runs first, and single rules last. */
function withoutNeedless(rules: RuleSet): readonly Rule[] {
  let kept = rules.all;
  for (let run = kept.length >> 1; run >= 1; run >>= 1) {
    for (let start = 0; start < kept.length; ) {
      const rest = [...kept.slice(0, start), ...kept.slice(start + run)];
      if (rules.conflict(rest)) kept = rest;
      else start += run;
    }
  }
  return kept;
}
