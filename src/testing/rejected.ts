import type { Refused } from "anyorder";
import type { IsAny, IsEqual, IsNever } from "type-fest";
import type {
  Invocable,
  InvocationOf,
  LastSignature,
  OverloadList,
  Overloads,
  Signature,
} from "./signatures.js";

/**
 * The argument tuples, among the union `Cases`, that a function type does not accept. It is `never`
 * when they are all accepted. With `Result`, a case whose result is not assignable to that counts
 * as rejected too. Among overloads, the first that fits decides.
 *
 * It works on plain functions, overloads, generic functions with one signature (such as those of
 * `anyOrder`), and the constructor of a class. Where it cannot tell, it gives an error type.
 *
 * @example
 * ```ts
 * import type { Permutations } from "anyorder";
 * import type { Rejected } from "anyorder/testing";
 *
 * declare function pad(text: string, width: number): string;
 *
 * type Missing = Rejected<typeof pad, Permutations<[string, number]>>; // => [number, string]
 * type NoNumber = Rejected<typeof pad, [string, number], number>; // => [string, number]
 * ```
 */
export type Rejected<Fn, Cases extends readonly unknown[], Result = unknown> =
  Verdict<Fn, Cases, Result> extends infer Found ? Found : never;

type Verdict<Fn, Cases extends readonly unknown[], Result> =
  IsAny<Fn> extends true
    ? Refused<"Rejected cannot judge a function of type any.">
    : IsAny<Cases> extends true
      ? Refused<"Rejected cannot judge cases of type any.">
      : IsNever<Fn> extends true
        ? Refused<NotCallable>
        : IsNever<Cases> extends true
          ? Refused<"Rejected has no cases to judge: their type is never.">
          : RejectedByAny<Fn, Cases, Result>;

type NotCallable = "Rejected needs a type with a call signature.";

type Unreadable = "Rejected cannot judge overloads that are generic or are type predicates.";

/** A union of functions accepts only what each of them does. */
type RejectedByAny<Fn, Cases extends readonly unknown[], Result> = Fn extends unknown
  ? IsNever<InvocationOf<Fn>> extends true
    ? Refused<NotCallable>
    : [LastSignature<Fn, InvocationOf<Fn>>, Overloads<Fn, InvocationOf<Fn>>] extends [
          infer Last extends Signature,
          infer All extends OverloadList,
        ]
      ? [Last["isAlone"], All["isComplete"]] extends [true, false]
        ? RejectedByGeneric<Fn, Last["parameters"], Cases, Result>
        : RejectedByOverloads<All, Cases, Result>
      : never
  : never;

/** Each overload stands alone: `[boolean]` fits neither `[true]` nor `[false]`. */
type Fits<Parameters, Case extends readonly unknown[]> = Parameters extends unknown
  ? [[...Case]] extends [Parameters]
    ? true
    : never
  : never;

/** An overload that could not be read comes before the others, so its result may be the one. */
type RejectedByOverloads<
  Read extends OverloadList,
  Case extends readonly unknown[],
  Result,
> = Case extends unknown
  ? true extends Fits<Read["signatures"][number]["parameters"], Case>
    ? AsksNothing<Result> extends true
      ? never
      : Read["isComplete"] extends false
        ? Refused<Unreadable>
        : FirstFitGives<Read["signatures"], Case, Result> extends true
          ? never
          : Case
    : Read["isComplete"] extends true
      ? Case
      : Refused<Unreadable>
  : never;

type AsksNothing<Result> = IsAny<Result> extends true ? true : IsEqual<Result, unknown>;

type FirstFitGives<Signatures, Case extends readonly unknown[], Result> = Signatures extends [
  infer First extends Signature,
  ...infer Rest,
]
  ? true extends Fits<First["parameters"], Case>
    ? [First["result"]] extends [Result]
      ? true
      : false
    : FirstFitGives<Rest, Case, Result>
  : false;

/**
 * Assignability infers a generic function's type arguments as a call would, but it is too lenient
 * about surplus arguments, and for methods. `Erased` is the parameter list with each type parameter
 * at its constraint, which is too strict about callbacks. So it takes both to settle a case.
 */
type RejectedByGeneric<Fn, Erased, Case extends readonly unknown[], Result> = Case extends unknown
  ? [
      AcceptsCase<Fn, Case, Result>,
      true extends Fits<EachAs<Erased, unknown>, Case> ? true : false,
    ] extends [true, true]
    ? true extends Fits<Erased, Case>
      ? never
      : RejectedOnSecondLook<Fn, Erased, Case>
    : Case
  : never;

/**
 * Several signatures that look like one take anything at all, and cannot be judged. A method, or
 * any function without `strictFunctionTypes`, takes a supertype of its parameter too. An argument
 * with a brand is the supertype of nothing, so it passes only by right.
 */
type RejectedOnSecondLook<Fn, Erased, Case extends readonly unknown[]> = [
  AcceptsCase<Fn, EachAs<Case, Brand>, unknown>,
  IsNever<Fits<Erased, EachAs<Case, Brand>>>,
] extends [true, true]
  ? Refused<Unreadable>
  : AcceptsCase<Fn, { [Index in keyof Case]: Branded<Case[Index]> }, unknown> extends true
    ? never
    : Case;

interface Brand {
  readonly "~brand": true;
}

type Branded<Arg> = Arg extends null | undefined ? Arg : Arg & Brand;

type EachAs<List, Item> = { [Index in keyof List]: Item };

/** The brand in the result keeps the compiler from letting every result pass for `void`. */
type AcceptsCase<Fn, Case extends readonly unknown[], Result> =
  Fn extends Invocable<
    InvocationOf<Fn>,
    AsRest<Case>,
    Result | (IsEqual<Result, void> extends true ? Brand : never)
  >
    ? true
    : false;

/** Against a plain `[]` the compiler would compare no parameters, and so miss a refusal there. */
type AsRest<Case extends readonly unknown[]> = Case extends readonly []
  ? [] & unknown[]
  : [...Case];
