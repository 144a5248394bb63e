import type { IsNever, TupleOf } from "type-fest";
import type { Exceeds, ToTally } from "../../internal/types/tally.js";
import type { Refused } from "../../refused.js";

/** The "whole" list's length, or "every" length up to that. */
export type NamedSize = "whole" | "every";

/** The length of each result. */
export type SizeArgument = number | NamedSize;

/**
 * A size, with "whole" in place of `undefined`, which without `strictNullChecks` would pass for a
 * number.
 */
export type SizeOrWhole<Size extends number | undefined> = Size extends undefined ? "whole" : Size;

/** A size as a tally. No list has 1,000 elements, so every larger size counts as 1,000. */
export type SizeTally<Size extends number> =
  `${Size}` extends `${infer _1}${infer _2}${infer _3}${infer _4}${string}`
    ? ToTally<1000>
    : ToTally<Size>;

export type IsTooLong<Size> = Size extends number ? Exceeds<SizeTally<Size>, ToTally<500>> : false;

export type SizeTooLong = "A result may have at most 500 elements. Use a plain array type.";

export type SizeProblem<Size> = Size extends number
  ? number extends Size
    ? never
    : `${Size}` extends `${string}${"-" | "."}${string}`
      ? Refused<`The size must be a whole number from 0 up, not ${Size}.`>
      : never
  : never;

/** A tuple of `Size` items, an array if the size is open, or a refusal if it is bad. */
export type ListOfSize<Item, Size> = Size extends number
  ? IsNever<SizeProblem<Size>> extends false
    ? SizeProblem<Size>
    : IsTooLong<Size> extends true
      ? Refused<SizeTooLong>
      : TupleOf<Size, Item>
  : Item[];

/** As `ListOfSize`, for a function: an array in place of a refusal. */
export type TupleOrArray<Item, Size> = Size extends number
  ? ListOfSize<Item, Size> extends unknown[]
    ? TupleOf<Size, Item>
    : Item[]
  : Item[];
