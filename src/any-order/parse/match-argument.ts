import type { Validation } from "../matchers/recognizer.js";
import type { Candidate, Layout } from "./layout.js";

/** A slot's form that takes an argument, and what it gives for it. */
export interface Match {
  readonly candidate: Candidate;
  readonly output: unknown;
  /** The next best match, in another slot. */
  readonly runnerUp: Match | undefined;
}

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
  const candidates = candidatesFor(layout, arg);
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
      if (slot.forms.length === 1 || candidate.hasType?.(arg) !== false) matchedSlot = slot;
      best = ranked(candidate, validation === undefined ? arg : validation.value, best);
    }
  }
  return best ?? { validations };
}

/** Comparing `typeof` with a constant is faster than looking it up. */
function candidatesFor({ byType }: Layout, arg: unknown): readonly Candidate[] {
  if (typeof arg === "string") return byType.string;
  if (typeof arg === "number") return byType.number;
  if (typeof arg === "boolean") return byType.boolean;
  return typeof arg === "object" ? byType.object : byType[typeof arg];
}

/** The matches so far, with one more in its place. Among equals, the earlier slot stays first. */
function ranked(candidate: Candidate, output: unknown, others: Match | undefined): Match {
  if (others === undefined || candidate.precedence < others.candidate.precedence) {
    return { candidate, output, runnerUp: others };
  }
  return { ...others, runnerUp: ranked(candidate, output, others.runnerUp) };
}
