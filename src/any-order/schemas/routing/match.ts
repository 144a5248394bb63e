import type { Validation } from "../../matchers/recognizer.js";
import type { Candidate, Layout } from "../../parse/layout.js";
import { type FormsByType, formsFor, type Match, rank, verdictOf } from "../../parse/rank.js";
import type { Mismatch } from "../../parse/router.js";
import { isBarred, isSchema, lastResorts, mustWait, type Rejections } from "./rules.js";

/** A layout, with its forms in the order in which they are tried. */
export interface SchemaLayout extends Layout {
  readonly byType: FormsByType;
}

export interface RejectedBySchemas extends Mismatch {
  readonly rejections: Rejections;
}

const PASSED_OVER: Validation = { issues: [] };

/** Finds the slots that take an argument, best first. Each schema sees it once at most. */
export function matchArgument(layout: SchemaLayout, arg: unknown): Match | RejectedBySchemas {
  const found = matchByType(layout, arg);
  return found.candidate === undefined ? matchLastResort(layout, arg, found) : found;
}

/** Tries the forms whose type the argument may have. */
export function matchByType({ byType }: SchemaLayout, arg: unknown): Match | RejectedBySchemas {
  const { candidates, match } = formsFor(byType, arg);
  return match ?? tryEach(candidates, arg, mustWait);
}

/** Tries the schemas of other types, since one may forgive the argument, as `catch` does. */
export function matchLastResort(
  layout: SchemaLayout,
  arg: unknown,
  { rejections }: RejectedBySchemas,
): Match | RejectedBySchemas {
  const { candidates } = formsFor(layout.byType, arg);
  const allowed = lastResorts(layout, arg, rejections).filter((one) => candidates.includes(one));
  return tryEach(allowed, arg, () => false, new Map(rejections));
}

/** Ranks the forms as the parser does, but passes some schemas over, and heeds what the others reject. */
function tryEach(
  candidates: readonly Candidate[],
  arg: unknown,
  isPassedOver: typeof mustWait,
  rejections?: Map<Candidate, Validation>,
): Match | RejectedBySchemas {
  const best = rank(candidates, arg, (candidate, _, soFar) => {
    if (!isSchema(candidate)) return verdictOf(candidate, arg);
    if (isPassedOver(candidate, arg, withoutBarred(soFar, arg, rejections))) return PASSED_OVER;
    const validation = verdictOf(candidate, arg);
    if (validation?.issues) rejections = (rejections ?? new Map()).set(candidate, validation);
    return validation;
  });
  return withoutBarred(best, arg, rejections) ?? rejected(rejections);
}

/** The matches, but for those that a schema's rejection rules out. */
function withoutBarred(
  match: Match | undefined,
  arg: unknown,
  rejections: Rejections | undefined,
): Match | undefined {
  if (match === undefined || rejections === undefined) return match;
  const runnerUp = withoutBarred(match.runnerUp, arg, rejections);
  return isBarred(match, arg, rejections) ? runnerUp : { ...match, runnerUp };
}

function rejected(rejections: Rejections = new Map()): RejectedBySchemas {
  return {
    rejections,
    verdictOf: (candidate, arg) =>
      isSchema(candidate) ? rejections.get(candidate) : verdictOf(candidate, arg),
  };
}
