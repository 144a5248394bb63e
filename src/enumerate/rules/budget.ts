import type { IsNever } from "type-fest";
import type { CountTuples } from "../../internal/types/count-tuples.js";
import type { SomeMember } from "../../internal/types/members.js";
import type { Refused } from "../../internal/types/refused.js";
import type { Ceiling, Exceeds, Tally, Times, ToTally, Zero } from "../../internal/types/tally.js";

// Results are counted before they are built, since building too many hangs the compiler.

export type TooMany =
  "This union would pass the limit of 50,000 members. Use EachOnce or anyOrder, which check without enumerating.";

type TooManyInputs =
  "The input is too large a union to expand within the limit of 50,000 members. Use EachOnce or anyOrder.";

export interface Budget {
  results: Tally;
  /** Each member of an input union costs some hundreds of the compiler's 5 million steps. */
  inputs: Tally;
}

/** Past this, a type refuses. */
export interface TypeBudget {
  results: Ceiling;
  inputs: ToTally<2000>;
}

/** Past this, a function's item type widens. */
export interface FunctionBudget {
  results: ToTally<1000>;
  inputs: ToTally<1000>;
}

/** A number of results. `Source` keeps apart equal numbers that one input gives in several ways. */
export interface Yield<Results extends Tally = Tally, Source = unknown> {
  results: Results;
  source: Source;
}

/** One member of the input, and one of its yields. */
export interface Job<Share extends Yield = Yield, Input = unknown> {
  share: Share;
  input: Input;
}

/** A refusal if the input is too large a union even to be weighed, and otherwise `never`. */
export type InputsProblem<Inputs, Allowed extends Budget> =
  Exceeds<CountTuples<Inputs, Allowed["inputs"]>, Allowed["inputs"]> extends true
    ? Refused<TooManyInputs>
    : never;

/** A refusal if the jobs give too many results in all, and otherwise `never`. */
export type ResultsProblem<Jobs extends Job, Allowed extends Budget, Total extends Tally = Zero> =
  Exceeds<Total, Allowed["results"]> extends true
    ? Refused<TooMany>
    : IsNever<Jobs> extends true
      ? never
      : SomeMember<Jobs["share"]> extends infer Share extends Yield
        ? ResultsProblem<
            Exclude<Jobs, Job<Share>>,
            Allowed,
            `${Total}${Times<Share["results"], CountTuples<Extract<Jobs, Job<Share>>["input"], Allowed["inputs"]>>}`
          >
        : never;
