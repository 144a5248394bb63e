import type { Refused } from "anyorder";
import type { IsAny, IsEqual, IsNever } from "type-fest";
import type { IsTop } from "../../internal/types/members.js";
import type { EachLength } from "../../internal/types/optional-elements.js";
import type { FirstFit, Fits, FitsLength, OverloadsOfLength } from "../../overloads/first-fit.js";
import type { CannotJudgeGeneric, Signature } from "../../overloads/signatures.js";
import type { ExactGenericVerdict } from "./exact-generic.js";
import type { ExactVerdictAmong } from "./exact-overloads.js";
import type { Exactly, IsIdentical } from "./exactly.js";
import type { GenericVerdict } from "./generic-verdict.js";
import type { ReadSignatures } from "./read-signatures.js";

/**
 * Whether a function takes a case. "Accepted" and "Rejected" are named after the public types that list
 * such cases. "unknown" is for generic overloads, and "unsure" for a result that cannot be told exactly.
 */
export type Verdict = "Accepted" | "Rejected" | "unknown" | "unsure";

/** The cases that get the verdict `Wanted`, and a refusal if any cannot be judged. */
export type CasesWith<Wanted extends Verdict, Fn, Cases extends readonly unknown[], Result> =
  IsNever<ReadingProblem<Fn, Wanted>> extends false
    ? Refused<ReadingProblem<Fn, Wanted>>
    : IsAny<Cases> extends true
      ? Refused<`${Wanted} cannot judge cases of type any.`>
      : IsNever<Cases> extends true
        ? Refused<`${Wanted} has no cases to judge: their type is never.`>
        : CaseIfWanted<Wanted, Fn, EachLength<Cases>, Result>;

type ReadingProblem<Fn, Wanted extends Verdict> = Extract<ReadSignatures<Fn, Wanted>, string>;

type CaseIfWanted<Wanted extends Verdict, Fn, Case, Result> = Case extends readonly unknown[]
  ? Worst<Verdicts<Wanted, Fn, Case, Result>> extends infer Found
    ? Found extends Wanted
      ? Case
      : Found extends "unknown"
        ? Refused<CannotJudgeGeneric<Fn, Wanted>>
        : Found extends "unsure"
          ? Refused<`${Wanted} cannot tell the exact result of a case. Write that call out, in expectType.`>
          : never
    : never
  : never;

/** The worst of several verdicts. A union of functions accepts only what each of them does. */
type Worst<Found> = "Rejected" extends Found
  ? "Rejected"
  : "unknown" extends Found
    ? "unknown"
    : "unsure" extends Found
      ? "unsure"
      : "Accepted";

type Verdicts<
  Wanted extends Verdict,
  Fn,
  Case extends readonly unknown[],
  Result,
> = Fn extends unknown
  ? ReadSignatures<Fn, Wanted> extends infer Read extends Signature[]
    ? LoneGeneric<Read> extends [infer Generic extends Signature]
      ? // The generic signature decides alone, unless another overload takes as many arguments.
        false extends ReadsLike<OverloadsOfLength<Read, Case>[number], Generic>
        ? VerdictAmong<Read, Case, Result>
        : VerdictOfGeneric<Fn, Generic, Case, Result>
      : VerdictAmong<Read, Case, Result>
    : never
  : never;

/**
 * The type inside `Exactly`, in a 1-tuple, or `[]` for a plain result. `any` and `never` would pass for an
 * `Exactly`, and so would `null` and `undefined` without `strictNullChecks`.
 */
type ExactResult<Result> = [Result] extends [null | undefined]
  ? []
  : [Result] extends [Exactly<infer Type>]
    ? [Type]
    : [];

type VerdictOfGeneric<Fn, Generic extends Signature, Case extends readonly unknown[], Result> =
  ExactResult<Result> extends [infer Type]
    ? GenericVerdict<Fn, Generic["parameters"], Case, unknown> extends "Accepted"
      ? ExactGenericVerdict<Fn, Generic["result"], Case, Type>
      : GenericVerdict<Fn, Generic["parameters"], Case, unknown>
    : GenericVerdict<Fn, Generic["parameters"], Case, Result>;

/** The order of the overloads matters only if some result is not a `Result`. */
type VerdictAmong<Read extends Signature[], Case extends readonly unknown[], Result> =
  AllGiveResult<Read, Result> extends true
    ? VerdictOnCall<Read, Case>
    : ExactResult<Result> extends [infer Type]
      ? ExactVerdictAmong<OverloadsOfLength<Read, Case>, Case, Type>
      : VerdictOnResult<FirstFit<Read, Case>, Result>;

/** A function's one generic signature, in a 1-tuple. The last two count as one if their parameters and results are equal. */
type LoneGeneric<Read extends Signature[]> = [Read[0], ...Read] extends [
  ...unknown[],
  infer Previous,
  infer Last extends Signature<readonly unknown[], unknown, false>,
]
  ? ReadsLike<Previous, Last> extends true
    ? [Last]
    : []
  : [];

type ReadsLike<Overload, Other> = Overload extends unknown
  ? IsEqual<Omit<Overload, "isExact">, Omit<Other, "isExact">>
  : never;

/** Whether every overload is sure to give a `Result`. That of a generic one depends on the call. */
type AllGiveResult<Read extends Signature[], Result> =
  IsTop<Result> extends true ? true : false extends Gives<Read[number], Result> ? false : true;

type Gives<Overload extends Signature, Result> = Overload extends { isExact: true }
  ? ExactResult<Result> extends [infer Type]
    ? IsIdentical<Overload["result"], Type>
    : [Overload["result"]] extends [Result]
      ? true
      : false
  : false;

/**
 * When the result does not matter, any overload that is sure to take the case will do. The last is tried
 * first, since by custom it is the widest.
 */
type VerdictOnCall<Read extends Signature[], Case extends readonly unknown[]> =
  true extends SurelyFits<LastOf<Read>, Case>
    ? "Accepted"
    : true extends SurelyFits<Read[number], Case>
      ? "Accepted"
      : true extends MayFit<Extract<Read[number], { isExact: false }>, Case>
        ? "unknown"
        : "Rejected";

type MayFit<Generic extends Signature, Case extends readonly unknown[]> = Generic extends unknown
  ? FitsLength<Generic["parameters"], Case>
  : never;

type LastOf<List> = List extends [...unknown[], infer Last extends Signature] ? Last : never;

type SurelyFits<Overload extends Signature, Case extends readonly unknown[]> = Overload extends {
  isExact: true;
}
  ? Fits<Overload["parameters"], Case>
  : false;

type VerdictOnResult<Found, Result> = Found extends Signature
  ? [Found["result"]] extends [Result]
    ? "Accepted"
    : "Rejected"
  : Found extends "none"
    ? "Rejected"
    : "unknown";
