import type { EachAs } from "../internal/types/shapes.js";
import type { Signature } from "./signatures.js";

/** Whether one signature takes a list of arguments. `[boolean]` does not fit `[true]`. */
export type Fits<Parameters, Args extends readonly unknown[]> = [[...Args]] extends [Parameters]
  ? true
  : false;

/** Whether a signature takes as many arguments as `Args` has, whatever their types. */
export type FitsLength<Parameters, Args extends readonly unknown[]> = Fits<
  EachAs<Parameters, unknown>,
  Args
>;

/** The overloads that take as many arguments as `Args` has. A generic one of another length then needs no verdict. */
export type OverloadsOfLength<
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

/**
 * The first signature that takes `Args`, or `"none"`. It is `"unknown"` if a generic overload or a
 * type predicate is reached first, since that one might be the compiler's choice.
 */
export type FirstFit<Signatures, Args extends readonly unknown[]> = Signatures extends [
  infer First extends Signature,
  ...infer Later,
]
  ? First["isExact"] extends false
    ? "unknown"
    : Fits<First["parameters"], Args> extends true
      ? First
      : FirstFit<Later, Args>
  : "none";
