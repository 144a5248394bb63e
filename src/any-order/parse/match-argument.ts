import type { Validation } from "../matchers/recognizer.js";
import type { Candidate, FormsForType, Layout, Match, Mismatch } from "./layout.js";
import { isBarred, isSchema, lastResorts, mustWait } from "./schema-rules.js";

/** What each argument of a call matched. An `undefined` argument is skipped, and has nothing. */
export type Matches = (Match | Mismatch | undefined)[];

export function matchEach(layout: Layout, args: readonly unknown[], first = 0): Matches {
  return args.map((arg, index) =>
    index < first || arg === undefined ? undefined : matchArgument(layout, arg),
  );
}

/** Finds the slots that take an argument, best first. Each schema sees it once at most. */
export function matchArgument(layout: Layout, arg: unknown): Match | Mismatch {
  const found = matchByType(layout, arg);
  return found.candidate === undefined ? matchLastResort(layout, arg, found) : found;
}

/** Tries the forms whose type the argument may have. */
export function matchByType(layout: Layout, arg: unknown): Match | Mismatch {
  const { candidates, match } = formsFor(layout, arg);
  return match ?? tryEach(candidates, arg, mustWait);
}

/** Tries the schemas of other types, since one may forgive the argument, as `catch` does. */
export function matchLastResort(layout: Layout, arg: unknown, found: Mismatch): Match | Mismatch {
  const { candidates } = formsFor(layout, arg);
  const allowed = lastResorts(layout, arg, found).filter((one) => candidates.includes(one));
  return tryEach(allowed, arg, () => false, new Map(found.validations));
}

function tryEach(
  candidates: readonly Candidate[],
  arg: unknown,
  isPassedOver: typeof mustWait,
  validations?: Map<Candidate, Validation>,
): Match | Mismatch {
  let best: Match | undefined;
  let matchedSlot: unknown;
  // Every argument of every call comes here. Indexed loops are measurably faster.
  for (let index = 0; index < candidates.length; index++) {
    const candidate = candidates[index];
    const { slot, test, validate } = candidate;
    // Within a slot, the first form that matches wins.
    if (slot === matchedSlot || (test !== undefined && !test(arg, slot.name))) continue;
    if (isSchema(candidate) && isPassedOver(candidate, arg, best)) continue;
    const validation = validate?.(arg, slot.name);
    if (!validation?.issues) {
      matchedSlot = slot;
      best = ranked(candidate, validation, best);
    } else if (isSchema(candidate)) {
      validations ??= new Map();
      validations.set(candidate, validation);
    }
    if (validations !== undefined) best = withoutBarred(best, arg, validations);
  }
  return best ?? { validations };
}

/** The matches so far, but for those that a schema's rejection rules out. */
function withoutBarred(
  match: Match | undefined,
  arg: unknown,
  validations: Map<Candidate, Validation>,
): Match | undefined {
  if (match === undefined) return match;
  const runnerUp = withoutBarred(match.runnerUp, arg, validations);
  return isBarred(match, arg, validations) ? runnerUp : { ...match, runnerUp };
}

/** Comparing `typeof` with a constant is faster than looking it up. */
function formsFor({ byTypeName }: Layout, arg: unknown): FormsForType {
  if (typeof arg === "string") return byTypeName.string;
  if (typeof arg === "number") return byTypeName.number;
  if (typeof arg === "boolean") return byTypeName.boolean;
  return typeof arg === "object" ? byTypeName.object : byTypeName[typeof arg];
}

/** The matches so far, with one more in its place. */
function ranked(
  candidate: Candidate,
  validation: Validation | undefined,
  others: Match | undefined,
): Match {
  if (others === undefined || isAhead(candidate, others.candidate)) {
    return { candidate, validation, runnerUp: others };
  }
  return { ...others, runnerUp: ranked(candidate, validation, others.runnerUp) };
}

function isAhead(one: Candidate, other: Candidate): boolean {
  return (one.precedence - other.precedence || one.slot.index - other.slot.index) < 0;
}
