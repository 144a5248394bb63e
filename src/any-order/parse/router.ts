import type { MatcherReader } from "../matchers/matcher.js";
import type { Validation } from "../matchers/recognizer.js";
import type { Candidate, Layout } from "./layout.js";
import { formsFor, groupByType, type Match, rank, topOf, verdictOf } from "./rank.js";

/** All that an entry point adds to the parser: more kinds of matcher, and the rules that those need. */
export interface Layer {
  readonly readMatcher: MatcherReader;
  readonly routerFor: (layout: Layout) => Router;
}

/** Says where the arguments of one parser go. */
export interface Router {
  /** The slots that take an argument, best first. */
  readonly match: (arg: unknown) => Match | Mismatch;
  /** Of those, the one that wins, and any that tie with it. */
  readonly winners: (best: Match, arg: unknown) => Match[];
  /** The call that is meant by one array and nothing else. */
  readonly readLoneArray: (list: unknown[]) => Call;
}

/** An argument that no slot takes. */
export interface Mismatch {
  readonly candidate?: undefined;
  /** What a form has against the argument, for the error. */
  readonly verdictOf: (candidate: Candidate, arg: unknown) => Validation | undefined;
}

/** What each argument of a call matched, where that is known. */
export type Matches = readonly (Match | Mismatch | undefined)[];

export interface Call {
  readonly args: readonly unknown[];
  readonly matches?: Matches;
}

const NO_MATCH: Mismatch = { verdictOf };

/** The router for forms that take every value of their type, as all the parser's own do. */
export function plainRouter({ candidates }: Layout): Router {
  const byType = groupByType(candidates);

  function match(arg: unknown): Match | Mismatch {
    const forms = formsFor(byType, arg);
    return forms.match ?? rank(forms.candidates, arg) ?? NO_MATCH;
  }

  /** The array is one argument if a slot takes it, and otherwise the tuple of all the arguments. */
  function readLoneArray(list: unknown[]): Call {
    const whole = match(list);
    return whole.candidate ? { args: [list], matches: [whole] } : { args: list };
  }

  return { match, winners: topOf, readLoneArray };
}

/** Matches the arguments from the `first` on. An `undefined` one is skipped, and has nothing. */
export function matchEach<Found>(
  args: readonly unknown[],
  match: (arg: unknown) => Found,
  first = 0,
): (Found | undefined)[] {
  return args.map((arg, index) => (index < first || arg === undefined ? undefined : match(arg)));
}
