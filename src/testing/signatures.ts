import type { IsEqual } from "type-fest";

// Reads the signatures of a function or a class. Inference gives a generic one with each type
// parameter at its constraint. `| infer _` keeps a match from failing when that copy, as for
// `(o: T) => keyof T`, is no supertype of the original.

/** How a type is invoked. What can be both called and constructed, as `Date` can, is called. */
export type InvocationOf<Fn> = Fn extends (...args: never) => unknown
  ? "call"
  : Fn extends abstract new (
        ...args: never
      ) => unknown
    ? "new"
    : never;

/** A type with just this one signature. */
export type Invocable<How, Parameters extends readonly unknown[], Result> = How extends "call"
  ? (...args: Parameters) => Result
  : abstract new (
      ...args: Parameters
    ) => Result;

export interface Signature<Parameters = unknown[], Result = unknown, IsAlone = boolean> {
  parameters: Parameters;
  result: Result;
  /** Whether there is no other signature. */
  isAlone: IsAlone;
}

/** Matched against two signatures, a type that has only one offers it twice. */
export type LastSignature<Fn, How> = How extends "call"
  ? Fn extends
      | {
          (...args: infer FirstParameters): infer FirstResult;
          (...args: infer Parameters): infer Result;
        }
      | infer _
    ? Signature<Parameters, Result, IsEqual<[FirstParameters, FirstResult], [Parameters, Result]>>
    : never
  : Fn extends
        | {
            new (...args: infer FirstParameters): infer FirstResult;
            new (...args: infer Parameters): infer Result;
          }
        | infer _
    ? Signature<Parameters, Result, IsEqual<[FirstParameters, FirstResult], [Parameters, Result]>>
    : never;

/** The signatures that could be read, in order, and whether those are all. */
export interface OverloadList<Signatures extends Signature[] = Signature[], IsComplete = unknown> {
  signatures: Signatures;
  isComplete: IsComplete;
}

interface NoMoreOverloads {
  readonly noMoreOverloads: true;
}

/** The last signature of `Fn` that is not among `Copies`, or the marker if there is none. */
type Uncopied<
  Fn,
  How,
  Copies,
  All = Copies & Invocable<How, [], NoMoreOverloads> & Fn,
> = How extends "call"
  ? All extends (...args: infer Parameters) => infer Result
    ? Signature<Parameters, Result>
    : "unreadable"
  : All extends abstract new (
        ...args: infer Parameters
      ) => infer Result
    ? Signature<Parameters, Result>
    : "unreadable";

/**
 * Inference sees only the last overload. An intersection drops a signature that it already has,
 * so putting a copy of the last one in front uncovers the one before it, and so on to the marker.
 * A generic signature has no exact copy, so it stays last, and the list ends there.
 */
export type Overloads<Fn, How, Copies = unknown, Found extends Signature[] = []> =
  Uncopied<Fn, How, Copies> extends infer Last extends Signature
    ? IsEqual<Last["result"], NoMoreOverloads> extends true
      ? OverloadList<Found, true>
      : Copies & Invocable<How, Last["parameters"], Last["result"]> extends infer More
        ? IsEqual<Last, Uncopied<Fn, How, More>> extends true
          ? OverloadList<Found, false>
          : Overloads<Fn, How, More, [Last, ...Found]>
        : never
    : OverloadList<Found, false>;
