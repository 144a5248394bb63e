import type { IsNever, IsUnion } from "type-fest";
import type { EachLength } from "../../internal/types/optional-elements.js";
import type { Fits } from "../../overloads/first-fit.js";
import type { Signature } from "../../overloads/signatures.js";
import type { KeepsList } from "./compare-lists.js";
import type { IsIdentical } from "./exactly.js";
import type { Primitive } from "./primitive.js";

/**
 * Whether the overload that a call picks gives exactly `Result`. That is mostly the first that fits. If a
 * later one that the compiler may prefer would give another verdict, it is "unsure".
 */
export type ExactVerdictAmong<
  Overloads,
  Case extends readonly unknown[],
  Result,
> = Overloads extends [infer First extends Signature, ...infer Later extends Signature[]]
  ? First["isExact"] extends false
    ? "unknown"
    : Fits<First["parameters"], Case> extends true
      ? IsNever<
          Dissenting<Preferable<Later[number], First, Case>, First, Case, Result>
        > extends true
        ? IsIdentical<First["result"], Result> extends true
          ? "Accepted"
          : "Rejected"
        : "unsure"
      : ExactVerdictAmong<Later, Case, Result>
  : "Rejected";

/**
 * The later overloads that the compiler may pick before `First`. It tries those with a literal parameter
 * first. And unless each argument is plainly a subtype of its parameter, it may find a stricter fit in any.
 */
type Preferable<Later extends Signature, First extends Signature, Case extends readonly unknown[]> =
  true extends KeepsList<[...Case], EachLength<[...First["parameters"]]>>
    ? HasLiteral<First["parameters"]> extends true
      ? never
      : WithLiteral<Later>
    : Later;

type WithLiteral<Overload extends Signature> = Overload extends unknown
  ? HasLiteral<Overload["parameters"]> extends true
    ? Overload
    : never
  : never;

type HasLiteral<Parameters extends readonly unknown[]> = true extends {
  [Index in keyof Parameters]: IsOneLiteral<Exclude<Parameters[Index], undefined>>;
}[number]
  ? true
  : false;

type IsOneLiteral<Type> = [IsUnion<Type>, IsNever<Type>, Type] extends [false, false, Primitive]
  ? IsNever<Extract<string | number | bigint | symbol, Type>>
  : false;

/** The overloads that may take the case, and then give another verdict than `First`. */
type Dissenting<
  Overload extends Signature,
  First extends Signature,
  Case extends readonly unknown[],
  Result,
> = Overload extends unknown
  ? Overload["isExact"] extends false
    ? Overload
    : Fits<Overload["parameters"], Case> extends true
      ? IsIdentical<Overload["result"], Result> extends IsIdentical<First["result"], Result>
        ? never
        : Overload
      : never
  : never;
