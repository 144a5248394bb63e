import type { IsEqual } from "type-fest";
import type { EachAs } from "../../internal/types/shapes.js";
import type { Fits, FitsLength } from "../../overloads/first-fit.js";
import type { Invocable, InvocationOf } from "../../overloads/signatures.js";

/**
 * The verdict of a function with one generic signature on one case.
 *
 * Assignability infers a generic function's type arguments as a call would, but it is too lenient
 * about surplus arguments, and for methods. `Erased` is the parameter list with each type parameter
 * at its constraint, which is too strict about callbacks. So it takes both to settle a case.
 */
export type GenericVerdict<Fn, Erased, Case extends readonly unknown[], Result> = [
  IsAssignableFor<Fn, Case, Result>,
  FitsLength<Erased, Case>,
] extends [true, true]
  ? Fits<Erased, Case> extends true
    ? "Accepted"
    : VerdictWithBrands<Fn, Erased, Case>
  : "Rejected";

/**
 * A function with several generic signatures is assignable for any arguments, even for `Brand`, so it cannot be
 * judged. A method, or any function without `strictFunctionTypes`, is assignable for a supertype of
 * its parameter too. An argument with a brand is the supertype of nothing, which closes that gap.
 */
type VerdictWithBrands<Fn, Erased, Case extends readonly unknown[]> = [
  IsAssignableFor<Fn, EachAs<Case, Brand>, unknown>,
  Fits<Erased, EachAs<Case, Brand>>,
] extends [true, false]
  ? "unknown"
  : IsAssignableFor<Fn, { [Index in keyof Case]: Branded<Case[Index]> }, unknown> extends true
    ? "Accepted"
    : "Rejected";

export interface Brand {
  readonly "~brand": true;
}

type Branded<Arg> = Arg extends null | undefined ? Arg : Arg & Brand;

/**
 * Whether a function is assignable to one that takes `Case` and gives `Result`. The brand in the result
 * keeps the compiler from letting every result pass for `void`.
 */
export type IsAssignableFor<Fn, Case extends readonly unknown[], Result> =
  Fn extends Invocable<
    InvocationOf<Fn>,
    AsRest<Case>,
    Result | (IsEqual<Result, void> extends true ? Brand : never)
  >
    ? true
    : false;

/**
 * A case as a rest parameter. Against a plain `[]` the compiler would compare no parameters, and so miss
 * a refusal there.
 */
export type AsRest<Case extends readonly unknown[]> = Case extends readonly []
  ? [] & unknown[]
  : [...Case];
