import type { IsEqual } from "type-fest";

// Reads the call signatures of a function type. Inference gives a generic one with each type
// parameter at its constraint. `| infer _` keeps a match from failing when that copy, as for
// `(o: T) => keyof T`, is no supertype of the original.

export interface Signature<Parameters = unknown[], Result = unknown, IsAlone = boolean> {
  parameters: Parameters;
  result: Result;
  /** Whether the function has no other signature. */
  isAlone: IsAlone;
}

/** Matched against two signatures, a function that has only one offers it twice. */
export type LastSignature<Fn> = Fn extends
  | {
      (...args: infer FirstParameters): infer FirstResult;
      (...args: infer Parameters): infer Result;
    }
  | infer _
  ? Signature<Parameters, Result, IsEqual<[FirstParameters, FirstResult], [Parameters, Result]>>
  : never;

/** The signatures that could be read, in order, and whether those are all. */
export interface Reading<Signatures extends Signature[] = Signature[], IsComplete = unknown> {
  signatures: Signatures;
  isComplete: IsComplete;
}

interface NoMoreOverloads {
  readonly noMoreOverloads: true;
}

/**
 * Inference sees only the last overload. An intersection drops a signature that it already has,
 * so putting a copy of the last one in front uncovers the one before it, and so on to the marker.
 * A generic signature has no exact copy, so it stays last, and the reading ends there.
 */
export type Overloads<Fn, Copies = unknown, Found extends Signature[] = []> = Copies &
  (() => NoMoreOverloads) &
  Fn extends (...args: infer Parameters) => infer Result
  ? IsEqual<Result, NoMoreOverloads> extends true
    ? Reading<Found, true>
    : Copies & ((...args: Parameters) => Result) & (() => NoMoreOverloads) & Fn extends (
          ...args: infer NextParameters
        ) => infer NextResult
      ? IsEqual<[Parameters, Result], [NextParameters, NextResult]> extends true
        ? Reading<Found, false>
        : Overloads<
            Fn,
            Copies & ((...args: Parameters) => Result),
            [Signature<Parameters, Result>, ...Found]
          >
      : Reading<Found, false>
  : Reading<Found, false>;
