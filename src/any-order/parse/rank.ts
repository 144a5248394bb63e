import type { Validation } from "../matchers/recognizer.js";
import { TYPE_NAMES } from "../matchers/type-name.js";
import type { Candidate } from "./layout.js";

/** A slot's form that takes an argument. */
export interface Match {
  readonly candidate: Candidate;
  /** The form's output for the argument, or `undefined` if that is the argument itself. */
  readonly validation: Validation | undefined;
  /** The next best match, in another slot. */
  readonly runnerUp: Match | undefined;
}

/** The forms that may take a value of one `typeof`, in the order in which they are tried. */
export interface FormsForType {
  readonly candidates: readonly Candidate[];
  /** The match for every such value, if there is one form and it asks nothing more of the value. */
  readonly match: Match | undefined;
}

export type FormsByType = Readonly<Record<string, FormsForType>>;

export function groupByType(all: readonly Candidate[]): FormsByType {
  return Object.fromEntries(
    [...TYPE_NAMES, "object"].map((name) => [name, formsForType(all, name)]),
  );
}

function formsForType(all: readonly Candidate[], name: string): FormsForType {
  const candidates = all.filter(({ typeName }) => typeName === undefined || typeName === name);
  const [candidate] = candidates;
  const isSure = candidates.length === 1 && !candidate.test && !candidate.validate;
  return { candidates, match: isSure ? ranked(candidate) : undefined };
}

/** Comparing `typeof` with a constant is faster than looking it up. */
export function formsFor(byType: FormsByType, arg: unknown): FormsForType {
  if (typeof arg === "string") return byType.string;
  if (typeof arg === "number") return byType.number;
  if (typeof arg === "boolean") return byType.boolean;
  return typeof arg === "object" ? byType.object : byType[typeof arg];
}

/** What a form says of a value, if it asks more of it than its `typeof` and its `test`. */
export function verdictOf({ validate, slot }: Candidate, value: unknown): Validation | undefined {
  return validate?.(value, slot.name);
}

/** Gives a form's verdict on an argument. `best` has the matches so far. */
type Judge = (candidate: Candidate, arg: unknown, best?: Match) => Validation | undefined;

/** Finds the slots that take an argument, best first. */
export function rank(
  candidates: readonly Candidate[],
  arg: unknown,
  judge: Judge = verdictOf,
): Match | undefined {
  let best: Match | undefined;
  let matchedSlot: unknown;
  // Every argument of every call comes here. Indexed loops are measurably faster.
  for (let index = 0; index < candidates.length; index++) {
    const candidate = candidates[index];
    const { slot, test, validate } = candidate;
    // Within a slot, the first form that matches wins.
    if (slot === matchedSlot || (test !== undefined && !test(arg, slot.name))) continue;
    const validation = validate && judge(candidate, arg, best);
    if (validation?.issues) continue;
    matchedSlot = slot;
    best = ranked(candidate, validation, best);
  }
  return best;
}

/** The matches so far, with one more in its place. */
function ranked(candidate: Candidate, validation?: Validation, others?: Match): Match {
  if (others === undefined || isAhead(candidate, others.candidate)) {
    return { candidate, validation, runnerUp: others };
  }
  return { ...others, runnerUp: ranked(candidate, validation, others.runnerUp) };
}

function isAhead(one: Candidate, other: Candidate): boolean {
  return (one.precedence - other.precedence || one.slot.index - other.slot.index) < 0;
}

/** A match and its runners-up. */
export function allOf(match: Match | undefined): Match[] {
  return match ? [match, ...allOf(match.runnerUp)] : [];
}

/** The best match, and those in other slots that have its precedence. */
export function topOf(best: Match): Match[] {
  return allOf(best).filter(({ candidate }) => candidate.precedence === best.candidate.precedence);
}
