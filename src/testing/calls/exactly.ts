/**
 * As the third argument of `Rejected` or `Accepted`, it demands that a call's result be this very type, as
 * tsd's `expectType` does. A plain result type demands only that the result be assignable to it, which `any`,
 * `never` and a narrower type are.
 *
 * @example
 * ```ts
 * import type { Permutations } from "anyorder";
 * import type { Exactly, Rejected } from "anyorder/testing";
 *
 * declare function repeat(text: string, times: number): string;
 * declare function repeat(times: number, text: string): any;
 *
 * type Missed = Rejected<typeof repeat, Permutations<[string, number]>, string>; // => never
 * type Found = Rejected<typeof repeat, Permutations<[string, number]>, Exactly<string>>; // => [number, string]
 * ```
 */
export interface Exactly<in out Result> {
  /** Exists only for the compiler. */
  readonly "~exactly": Result;
}

/** The compiler's own test of identity, which tsd uses too. type-fest's `IsEqual` merges some intersections first. */
export type IsIdentical<One, Other> =
  (<Probe>() => Probe extends One ? 1 : 2) extends <Probe>() => Probe extends Other ? 1 : 2
    ? true
    : false;
