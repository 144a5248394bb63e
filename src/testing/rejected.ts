import type { Refused } from "anyorder";
import type { IsAny, IsEqual, IsNever } from "type-fest";

/**
 * The argument tuples, among the union `Cases`, that a function type does not accept. It is `never`
 * when they are all accepted.
 *
 * It judges plain functions, overloads, and generic functions with one signature, such as those
 * of `anyOrder`. Where it cannot judge, it gives an error type and never `never`.
 *
 * @example
 * ```ts
 * import type { Permutations } from "anyorder";
 * import type { Rejected } from "anyorder/testing";
 *
 * declare function pad(text: string, width: number): string;
 *
 * type Missing = Rejected<typeof pad, Permutations<[string, number]>>; // => [number, string]
 * ```
 */
export type Rejected<Fn, Cases extends readonly unknown[]> =
  Judge<Fn, Cases> extends infer Verdict ? Verdict : never;

type Judge<Fn, Cases extends readonly unknown[]> =
  IsAny<Fn> extends true
    ? Refused<"Rejected cannot judge a function of type any.">
    : IsAny<Cases> extends true
      ? Refused<"Rejected cannot judge cases of type any.">
      : IsNever<Fn> extends true
        ? Refused<NotCallable>
        : RejectedByAny<Fn, Cases>;

type NotCallable = "Rejected needs a type with a call signature.";

/** A union of functions accepts only what each of them does. */
type RejectedByAny<Fn, Cases extends readonly unknown[]> = Fn extends (...args: never) => unknown
  ? HasOneSignature<Fn> extends true
    ? RejectedBySignature<Fn, Cases>
    : RejectedByOverloads<Overloads<Fn>, Cases>
  : Refused<NotCallable>;

/** Matched against two signatures, a function that has only one offers it twice. */
type HasOneSignature<Fn> = Fn extends {
  (...args: infer FirstParameters): infer FirstResult;
  (...args: infer LastParameters): infer LastResult;
}
  ? IsEqual<[FirstParameters, FirstResult], [LastParameters, LastResult]>
  : false;

/**
 * Assignability infers a generic function's type arguments as a call would, but it overlooks
 * surplus arguments. The parameter list catches those.
 */
type RejectedBySignature<Fn, Case extends readonly unknown[]> = Case extends unknown
  ? Fn extends ((...args: AsRest<Case>) => unknown) & ((...args: infer Parameters) => unknown)
    ? true extends Accepts<Parameters, Case>
      ? never
      : Case
    : Case
  : never;

/** Against a plain `[]` the compiler would compare no parameters, and so miss a refusal there. */
type AsRest<Case extends readonly unknown[]> = Case extends readonly []
  ? [] & unknown[]
  : [...Case];

/** Each overload stands alone: `[boolean]` fits neither `[true]` nor `[false]`. */
type Accepts<Parameters, Case extends readonly unknown[]> = Parameters extends unknown
  ? [[...Case]] extends [Parameters]
    ? true
    : never
  : never;

/** The parameter lists that could be read, and whether those are all. */
interface Reading<Parameters = unknown, IsComplete = unknown> {
  parameters: Parameters;
  isComplete: IsComplete;
}

type RejectedByOverloads<
  Read extends Reading,
  Case extends readonly unknown[],
> = Case extends unknown
  ? true extends Accepts<Read["parameters"], Case>
    ? never
    : Read["isComplete"] extends true
      ? Case
      : Refused<"Rejected cannot judge overloads that are generic or are type predicates.">
  : never;

interface NoMoreOverloads {
  readonly noMoreOverloads: true;
}

/**
 * Inference sees only the last overload. An intersection drops a signature that it already has,
 * so putting a copy of the last one in front uncovers the one before it, and so on to the marker.
 * A generic signature has no exact copy, so it stays last, and the reading ends there.
 */
type Overloads<Fn, Copies = unknown, Found = never> = Copies &
  (() => NoMoreOverloads) &
  Fn extends (...args: infer Parameters) => infer Result
  ? IsEqual<Result, NoMoreOverloads> extends true
    ? Reading<Found, true>
    : Copies & ((...args: Parameters) => Result) & (() => NoMoreOverloads) & Fn extends (
          ...args: infer NextParameters
        ) => infer NextResult
      ? IsEqual<[Parameters, Result], [NextParameters, NextResult]> extends true
        ? Reading<Found, false>
        : Overloads<Fn, Copies & ((...args: Parameters) => Result), Found | Parameters>
      : Reading<Found, false>
  : Reading<Found, false>;
