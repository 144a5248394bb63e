import type { Refused } from "anyorder";
import type { IsAny, IsEqual, IsNever } from "type-fest";
import type { FirstFit, Fits } from "../../internal/types/first-fit.js";
import type { IsTop } from "../../internal/types/members.js";
import type { EachLength } from "../../internal/types/optional-elements.js";
import type { Signature, Signatures } from "../../internal/types/signatures.js";
import type { GenericVerdict } from "./generic-verdict.js";

/**
 * Whether a function takes a case. "Accepted" and "Rejected" are named after the public types that list
 * such cases.
 */
export type Verdict = "Accepted" | "Rejected" | "unknown";

/** The cases that get the verdict `Wanted`, and a refusal if any cannot be judged. */
export type CasesWith<Wanted extends Verdict, Fn, Cases extends readonly unknown[], Result> =
  IsNever<Unreadable<Fn, Wanted>> extends false
    ? Refused<Unreadable<Fn, Wanted>>
    : IsAny<Cases> extends true
      ? Refused<`${Wanted} cannot judge cases of type any.`>
      : IsNever<Cases> extends true
        ? Refused<`${Wanted} has no cases to judge: their type is never.`>
        : Select<Wanted, Fn, EachLength<Cases>, Result>;

type Unreadable<Fn, Wanted extends Verdict> = Extract<Signatures<Fn, Wanted>, string>;

type Select<Wanted extends Verdict, Fn, Case, Result> = Case extends readonly unknown[]
  ? Worst<Verdicts<Wanted, Fn, Case, Result>> extends infer Found
    ? Found extends Wanted
      ? Case
      : Found extends "unknown"
        ? Refused<`${Wanted} cannot judge overloads that are generic or are type predicates.`>
        : never
    : never
  : never;

/** The worst of several verdicts. A union of functions accepts only what each of them does. */
type Worst<Found> = "Rejected" extends Found
  ? "Rejected"
  : "unknown" extends Found
    ? "unknown"
    : "Accepted";

type Verdicts<
  Wanted extends Verdict,
  Fn,
  Case extends readonly unknown[],
  Result,
> = Fn extends unknown
  ? Signatures<Fn, Wanted> extends infer Read extends Signature[]
    ? LoneGeneric<Read> extends [infer Parameters]
      ? GenericVerdict<Fn, Parameters, Case, Result>
      : IsTop<Result> extends true
        ? VerdictOnCall<Read[number], Case>
        : VerdictOnResult<FirstFit<Read, Case>, Result>
    : never
  : never;

/** The parameters of a function's one generic signature. Two that read alike count as one. */
type LoneGeneric<Read extends Signature[]> = [Read[0], ...Read] extends [
  ...unknown[],
  infer Previous extends Signature,
  infer Last extends Signature<readonly unknown[], unknown, false>,
]
  ? IsEqual<Omit<Previous, "isExact">, Omit<Last, "isExact">> extends true
    ? [Last["parameters"]]
    : []
  : [];

/** When the result does not matter, any overload that is sure to take the case will do. */
type VerdictOnCall<Overload extends Signature, Case extends readonly unknown[]> =
  true extends SurelyFits<Overload, Case>
    ? "Accepted"
    : false extends Overload["isExact"]
      ? "unknown"
      : "Rejected";

type SurelyFits<Overload, Case extends readonly unknown[]> =
  Overload extends Signature<infer Parameters, unknown, true> ? Fits<Parameters, Case> : false;

type VerdictOnResult<Found, Result> = Found extends Signature
  ? [Found["result"]] extends [Result]
    ? "Accepted"
    : "Rejected"
  : Found extends "none"
    ? "Rejected"
    : "unknown";
