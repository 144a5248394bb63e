import type { IsNever } from "type-fest";
import type { CountLarge } from "../../internal/types/count-large.js";
import type { SomeMember } from "../../internal/types/members.js";
import type { Ceiling, Exceeds, Tally, Times, ToTally, Zero } from "../../internal/types/tally.js";
import type { Refused } from "../../refused.js";

/**
 * Results are counted before they are built, since building too many hangs the compiler.
 */

/** The message for too many results. `Advice` names the tool that does the same job without enumerating. */
export type TooMany<Advice extends string> =
  `This union would pass the limit of 50,000 members. ${Advice}`;

export type TooLargeInput<Advice extends string> =
  `The input is too large a union to expand within the limit of 50,000 members. ${Advice}`;

/** A result of over 100 elements counts as ten: 50,000 of those would exhaust the compiler's memory. */
export type Weighed<Results extends Tally, Length extends Tally> =
  Exceeds<Length, ToTally<100>> extends true ? Times<Results, ToTally<10>> : Results;

export interface Budget {
  results: Tally;
  /** Each member of an input union costs some hundreds of the compiler's 5 million steps. */
  inputs: Tally;
}

/** The limits past which a type such as `Permutations` is `Refused`. */
export interface TypeBudget {
  results: Ceiling;
  inputs: ToTally<2000>;
}

/** The limits past which the results of a function such as `permutations` get a wider type. */
export interface FunctionBudget {
  results: ToTally<1000>;
  inputs: ToTally<1000>;
}

/**
 * How many results one input gives in one way: `[A, B?]` has a way for each of its lengths.
 * `Way` keeps equal numbers from merging in a union.
 */
export interface ResultCount<Results extends Tally = Tally, Way = unknown> {
  results: Results;
  way: Way;
}

/** One member of the input union, with one of its counts. */
export interface CountedInput<Count extends ResultCount = ResultCount, Input = unknown> {
  count: Count;
  input: Input;
}

/** A refusal if the input is too large a union even to be counted, and otherwise `never`. */
export type InputsProblem<Inputs, Allowed extends Budget, Advice extends string> =
  Exceeds<CountLarge<Inputs, Allowed["inputs"]>, Allowed["inputs"]> extends true
    ? Refused<TooLargeInput<Advice>>
    : never;

/**
 * A refusal if the inputs give too many results in all, and otherwise `never`. Each step takes all
 * the inputs that have one count, and adds that count times their number.
 */
export type ResultsProblem<
  Inputs extends CountedInput,
  Allowed extends Budget,
  Advice extends string,
  Total extends Tally = Zero,
> =
  Exceeds<Total, Allowed["results"]> extends true
    ? Refused<TooMany<Advice>>
    : IsNever<Inputs> extends true
      ? never
      : SomeMember<Inputs["count"]> extends infer Count extends ResultCount
        ? ResultsProblem<
            Exclude<Inputs, CountedInput<Count>>,
            Allowed,
            Advice,
            `${Total}${Times<Count["results"], CountLarge<Extract<Inputs, CountedInput<Count>>["input"], Allowed["inputs"]>>}`
          >
        : never;
