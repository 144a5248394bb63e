import type { IsAny, IsNever } from "type-fest";
import type { Refused } from "../../internal/types/refused.js";
import type { IsPlainArray, ShapeProblem, Shapes } from "../../internal/types/shapes.js";
import type { Exceeds, Tally, Times, ToTally, Zero } from "../../internal/types/tally.js";
import type {
  Budget,
  FunctionBudget,
  InputsProblem,
  Job,
  ResultsProblem,
  TypeBudget,
  Yield,
} from "./budget.js";
import type {
  Filled,
  IsTooLong,
  SizeArgument,
  SizeProblem,
  SizeTally,
  SizeTooLong,
  TupleOrArray,
} from "./size.js";

// The rules that all enumerations of one list share: which inputs are taken, when a type refuses
// and when a function widens. Each operation adds only its count and its results.

/**
 * An operation, as a function on types. The first three members are its parameters: `Apply` fills
 * them in, and the operation reads them through `this`.
 */
export interface Enumeration {
  /** One plain tuple. */
  list: unknown;
  length: Tally;
  size: Tally;
  count: Tally;
  results: unknown;
}

type Apply<Operation, Length extends number, Size, List = unknown> = Operation & {
  list: List;
  length: ToTally<Length>;
  size: SizeTally<Size extends number ? Size : Length>;
};

/** `true` where only an array can describe the results, as no tuple is known to enumerate. */
type IsLoose<Items extends readonly unknown[], Size> = number extends Size
  ? true
  : IsAny<Items> extends true
    ? true
    : IsPlainArray<Items>;

type Count<Operation extends Enumeration, Length extends number, Size> = Apply<
  Operation,
  Length,
  Size
>["count"];

/** A result of over 100 elements counts as ten: 50,000 of those would exhaust the compiler's memory. */
type Weighed<Results extends Tally, Size> = Size extends number
  ? Exceeds<SizeTally<Size>, ToTally<100>> extends true
    ? Times<Results, ToTally<10>>
    : Results
  : Results;

type Yields<Operation extends Enumeration, Length, Size> = Length extends number
  ? Size extends unknown
    ? Count<Operation, Length, Size> extends Zero
      ? never
      : Yield<Weighed<Count<Operation, Length, Size>, Size>, [Length, Size]>
    : never
  : never;

type JobsOf<Shares, Input> = Shares extends Yield ? Job<Shares, Input> : never;

type Jobs<
  Operation extends Enumeration,
  Items extends readonly unknown[],
  Size,
> = Items extends unknown
  ? IsLoose<Items, Size> extends true
    ? never
    : JobsOf<Yields<Operation, Items["length"], Size>, Items>
  : never;

/** Why the results cannot be listed, or `never` if they can. Each check makes the next one safe. */
type Problem<
  Operation extends Enumeration,
  Items extends readonly unknown[],
  Size,
  Allowed extends Budget,
> =
  IsNever<InputsProblem<Items, Allowed>> extends false
    ? InputsProblem<Items, Allowed>
    : IsNever<ShapeProblem<Items> | SizeProblem<Size>> extends false
      ? ShapeProblem<Items> | SizeProblem<Size>
      : ResultsProblem<Jobs<Operation, Items, Size>, Allowed>;

type Results<Operation extends Enumeration, List, Size> = List extends {
  length: infer Length extends number;
}
  ? Size extends unknown
    ? Count<Operation, Length, Size> extends Zero
      ? never
      : IsTooLong<Size> extends true
        ? Refused<SizeTooLong>
        : Apply<Operation, Length, Size, List>["results"]
    : never
  : never;

/**
 * The union of all results, or a refusal. `All` is the input before it is distributed.
 *
 * Each public type wraps this in a condition that is always true. That keeps the public name on it
 * while an argument is still generic, so that a user's declaration files can spell it.
 */
export type Enumerate<
  Operation extends Enumeration,
  Items extends readonly unknown[],
  Size extends SizeArgument,
  All extends readonly unknown[] = Items,
> = Items extends unknown
  ? IsLoose<Items, Size> extends true
    ? Filled<Items[number], IsAny<Size> extends true ? number : Size>
    : IsNever<Problem<Operation, All, Size, TypeBudget>> extends true
      ? Results<Operation, Shapes<Items>, Size>
      : Problem<Operation, All, Size, TypeBudget>
  : never;

type Widened<Items extends readonly unknown[], Size> = Size extends undefined
  ? TupleOrArray<Items[number], Items["length"]>
  : TupleOrArray<Items[number], Size>;

/** What a function yields: the same union while it is small, and a tuple or an array after that. */
export type Yielded<
  Operation extends Enumeration,
  Items extends readonly unknown[],
  Size extends SizeArgument,
> =
  IsAny<Size> extends true
    ? Items[number][]
    : [Problem<Operation, Items, Size, FunctionBudget>, IsTooLong<Size>] extends [never, false]
      ? Enumerate<Operation, Items, Size>
      : Widened<Items, Size>;
