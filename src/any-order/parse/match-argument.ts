import { isPlainObject } from "../../internal/values/record.js";
import type { Validation } from "../matchers/recognizer.js";
import type { Candidate, FormsForType, Layout, Match } from "./layout.js";

/** An argument that no slot takes, with what each schema said of it, so that none is asked twice. */
export interface Mismatch {
  readonly candidate?: undefined;
  readonly validations: ReadonlyMap<Candidate, Validation> | undefined;
}

/** What each argument of a call matched. An `undefined` argument is skipped, and has nothing. */
export type Matches = (Match | Mismatch | undefined)[];

export function matchEach(layout: Layout, args: readonly unknown[], first = 0): Matches {
  return args.map((arg, index) =>
    index < first || arg === undefined ? undefined : matchArgument(layout, arg),
  );
}

/** Finds the slots that take an argument, best first. Each schema sees it once at most. */
export function matchArgument(layout: Layout, arg: unknown): Match | Mismatch {
  const { candidates, match } = formsFor(layout, arg);
  return match ?? tryEach(candidates, arg);
}

/** Shows a schema a test value. */
export function takes({ validate, slot }: Candidate, value: unknown): boolean {
  return !validate?.(value, slot.name).issues;
}

function tryEach(candidates: readonly Candidate[], arg: unknown): Match | Mismatch {
  let best: Match | undefined;
  let validations: Map<Candidate, Validation> | undefined;
  let matchedSlot: unknown;
  // Every argument of every call comes here. Indexed loops are measurably faster.
  for (let index = 0; index < candidates.length; index++) {
    const candidate = candidates[index];
    const { slot, test, validate } = candidate;
    if (slot === matchedSlot || (test !== undefined && !test(arg, slot.name))) continue;
    const validation = validate?.(arg, slot.name);
    if (validation?.issues) {
      if (candidate.hasType === undefined) continue;
      validations ??= new Map();
      validations.set(candidate, validation);
    } else {
      // Within a slot the first form wins, unless it takes the value without having its type.
      if (slot.forms.length === 1 || candidate.hasType?.(arg, true) !== false) matchedSlot = slot;
      best = ranked(candidate, validation, best);
    }
  }
  if (best === undefined) return { validations };
  // A schema may forgive a value that is not of its type, as `catch` does. It gets none that is for another form.
  const isOnlyCaught =
    best.candidate.hasType !== undefined &&
    isInvalid(candidates, { validations }, arg) &&
    ofType(best, arg).length === 0;
  return isOnlyCaught ? { validations } : best;
}

/** Whether the argument has, as far as the compiler can tell, the type of a form that rejected it. */
export function isInvalid(
  candidates: readonly Candidate[],
  { validations }: Mismatch,
  arg: unknown,
): boolean {
  return candidates.some((candidate) =>
    candidate.kind === "plainObject" && !candidate.form.depth
      ? passesForPlain(arg)
      : validations?.has(candidate) && candidate.hasType?.(arg, true),
  );
}

/** The compiler cannot tell an instance of a user's class from a plain object, as it can a `Date`. */
function passesForPlain(arg: unknown): boolean {
  return Object.prototype.toString.call(arg) === "[object Object]" && !isPlainObject(arg);
}

/** The matches, best first, without those whose schema states a type that excludes the argument. */
export function ofType(best: Match, arg: unknown): Match[] {
  return allOf(best).filter(({ candidate }) => candidate.hasType?.(arg, true) !== false);
}

export function allOf(match: Match | undefined): Match[] {
  return match ? [match, ...allOf(match.runnerUp)] : [];
}

/** Comparing `typeof` with a constant is faster than looking it up. */
function formsFor({ byTypeName }: Layout, arg: unknown): FormsForType {
  if (typeof arg === "string") return byTypeName.string;
  if (typeof arg === "number") return byTypeName.number;
  if (typeof arg === "boolean") return byTypeName.boolean;
  return typeof arg === "object" ? byTypeName.object : byTypeName[typeof arg];
}

/** The matches so far, with one more in its place. Among equals, the earlier slot stays first. */
function ranked(
  candidate: Candidate,
  validation: Validation | undefined,
  others: Match | undefined,
): Match {
  if (others === undefined || candidate.precedence < others.candidate.precedence) {
    return { candidate, validation, runnerUp: others };
  }
  return { ...others, runnerUp: ranked(candidate, validation, others.runnerUp) };
}
