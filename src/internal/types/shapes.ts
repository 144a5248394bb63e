import type { Refused } from "./refused.js";

/** True for `X[]`; false for every tuple, with or without a rest element. */
export type IsPlainArray<List extends readonly unknown[]> = number extends List["length"]
  ? "0" extends keyof List
    ? false
    : List extends readonly [...unknown[], unknown]
      ? false
      : true
  : false;

/** Walking a tuple takes a step an element, and the compiler allows 1,000 steps. */
export type TooLong = "A tuple may have at most 500 elements here. Use a plain array type.";

export type HasRest =
  "A tuple with a rest element has no fixed length. Use a fixed tuple or a plain array.";

/** Why `Shapes` cannot take a tuple, or `never` if it can. */
export type ShapeProblem<List extends readonly unknown[]> = List extends unknown
  ? number extends List["length"]
    ? IsPlainArray<List> extends true
      ? never
      : Refused<HasRest>
    : "500" extends keyof List
      ? Refused<TooLong>
      : never
  : never;

type Prefixes<List, Prefix extends unknown[], Shorter = never> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? Prefixes<Rest, [...Prefix, First], Shorter | Prefix>
  : Shorter | Prefix;

/**
 * The plain tuples that a tuple type stands for: mutable, unlabelled and with nothing optional.
 * `readonly [a: A, b?: B]` gives `[A] | [A, B]`.
 */
export type Shapes<List, Copied extends unknown[] = []> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? Shapes<Rest, [...Copied, First]>
  : Prefixes<Required<List>, Copied>;

/** Each element of a list in a 1-tuple of its own, which keeps it whole in the union. */
export type Singles<List> = { [Index in keyof List]: [List[Index]] }[number & keyof List];
