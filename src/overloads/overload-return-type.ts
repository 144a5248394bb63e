import type { IsAny, IsNever } from "type-fest";
import type { FirstFit, FitsLength } from "../internal/types/first-fit.js";
import type { EachLength } from "../internal/types/optional-elements.js";
import type { Signature, Signatures } from "../internal/types/signatures.js";
import type { Refused } from "../refused.js";

/**
 * The result of the first overload of a function that takes the arguments `Args`, where
 * `ReturnType` gives that of the last. A union of argument lists gives the union of their results.
 *
 * It is `Refused` if no overload takes them, or if the one that does may be generic or a type
 * predicate: only a real call can infer a type argument.
 *
 * @example
 * ```ts
 * import type { OverloadReturnType } from "anyorder";
 *
 * declare function read(path: string): Uint8Array;
 * declare function read(path: string, encoding: "utf8"): string;
 *
 * type Bytes = OverloadReturnType<typeof read, [string]>; // => Uint8Array
 * type Text = OverloadReturnType<typeof read, [string, "utf8"]>; // => string
 * ```
 */
export type OverloadReturnType<Fn, Args extends readonly unknown[]> = (
  IsAny<Args> extends true
    ? Refused<"OverloadReturnType cannot judge arguments of type any.">
    : IsNever<Args> extends true
      ? Refused<"OverloadReturnType has no arguments to judge: their type is never.">
      : ResultFor<Signatures<Fn, "OverloadReturnType">, EachLength<Args>>
) extends infer Result
  ? Result
  : never;

type ResultFor<Read, Args> = Read extends Signature[]
  ? Args extends readonly unknown[]
    ? ResultOf<FirstFit<OverloadsOfLength<Read, Args>, Args>>
    : never
  : Refused<Read & string>;

/** Leaves out the overloads with too few or too many parameters, which settles some generic ones. */
type OverloadsOfLength<
  Read,
  Args extends readonly unknown[],
  Kept extends Signature[] = [],
> = Read extends [infer First extends Signature, ...infer Later]
  ? OverloadsOfLength<
      Later,
      Args,
      FitsLength<First["parameters"], Args> extends true ? [...Kept, First] : Kept
    >
  : Kept;

type ResultOf<Found> = Found extends Signature
  ? Found["result"]
  : Found extends "none"
    ? Refused<"No overload takes these arguments.">
    : Refused<"OverloadReturnType cannot judge overloads that are generic or are type predicates.">;
