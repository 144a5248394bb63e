import type { IsEqual } from "type-fest";

/**
 * For a public type of the form `X extends infer Result ? KnownAs<Result, Kind> : never`, which gives `X`.
 *
 * While `X` is unresolved, that condition keeps the public name on it, so that a user's declaration
 * files can spell it. The compiler then takes `Result` for `unknown`, and so generic code sees a `Kind`.
 * It may turn out to be a refusal instead, but no value has that type, so none is misjudged.
 *
 * The first test spares a large union. `unknown extends Result` would read every key of every member.
 */
export type KnownAs<Result, Kind> = [Result] extends [object | string]
  ? Result
  : IsEqual<Result, unknown> extends true
    ? Kind
    : Result;

/** One kind if `Source` is a list, and another if not. Generic code goes by the constraint of `Source`. */
export type ListOr<Source, ListKind, OtherKind> = Source extends readonly unknown[]
  ? ListKind
  : OtherKind;
