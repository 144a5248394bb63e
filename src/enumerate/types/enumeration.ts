import type { IsAny, IsNever } from "type-fest";
import type { Unbranded, UnbrandedSize } from "../../internal/types/brands.js";
import type { IsSmall } from "../../internal/types/count-large.js";
import type { IsSingle } from "../../internal/types/members.js";
import type { IsPlainArray, ShapeProblem, Shapes } from "../../internal/types/shapes.js";
import type { Exceeds, Tally, ToTally, Zero } from "../../internal/types/tally.js";
import type { Refused } from "../../refused.js";
import type {
  Budget,
  CountedInput,
  FunctionBudget,
  InputsProblem,
  ResultCount,
  ResultsProblem,
  TooMany,
  TypeBudget,
  Weighed,
} from "./budget.js";
import type {
  IsTooLong,
  ListOfSize,
  NamedSize,
  SizeArgument,
  SizeProblem,
  SizeTally,
  SizeTooLong,
  TupleOrArray,
} from "./size.js";

/**
 * The rules that all enumerations of one list share: which inputs are taken, when a type refuses
 * and when a function widens. Each operation adds only its count and its results.
 *
 * Take `Subsets<[a: 1, b?: 2] | [3]>`:
 *
 * 1. `ExactOrRefused` sees a union, and goes to `CountAndBuild`. One tuple of up to four items would go
 *    to `ByPosition`, uncounted.
 * 2. `UnionProblem` would count the members of a large union. This one has only two.
 * 3. `ResultCounts` asks the operation's `count` for each length. `[a: 1, b?: 2]` gets 2 for length 1
 *    and 4 for length 2, and `[3]` gets 2. Each count is paired with its input, as a `CountedInput`.
 * 4. `ResultsProblem` multiplies each count by the number of inputs that have it: 2 × 2 + 4 × 1 = 8.
 * 5. `Shapes` splits each input into cells: `[[a: 1]]`, `[[a: 1], [b: 2]]` and `[[3]]`. A cell keeps its
 *    label when it is spread. The operation's `results` spreads them into the five subsets.
 *
 * `ExactOrWidened`, for a function, takes the same steps with a smaller budget, and widens where a type
 * would be an error.
 *
 * A large union is costly because the compiler works out every array method for each tuple that it
 * inspects, even by `["length"]` or `infer Rest`. So results are built by spreading, and not looked at again.
 */

/**
 * An operation, as a function on types. The first three members are its parameters: `Apply` fills
 * them in, and the operation reads them through `this`.
 */
export interface Enumeration {
  /** The items, each in a cell: `[[a: A], [b: B]]`. */
  cells: unknown;
  length: Tally;
  size: Tally;
  count: Tally;
  results: unknown;
  /** What to use when there are too many results. */
  advice: string;
}

type Apply<Operation, Length extends number, Size, Cells = unknown> = Operation & {
  cells: Cells;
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

/** A count for each length that the input may have, and each size that is asked for. */
type ResultCounts<Operation extends Enumeration, Length, Size> = Length extends number
  ? Size extends unknown
    ? Count<Operation, Length, Size> extends Zero
      ? never
      : ResultCount<WeighedBySize<Count<Operation, Length, Size>, Size>, [Length, Size]>
    : never
  : never;

/**
 * A count of results, weighed by their length if a size is given. Without a size, results that are long
 * are too many anyway.
 */
type WeighedBySize<Results extends Tally, Size> = Size extends number
  ? Weighed<Results, SizeTally<Size>>
  : Results;

type WithEachCount<Input, Counts> = Counts extends ResultCount
  ? CountedInput<Counts, Input>
  : never;

type CountedInputs<
  Operation extends Enumeration,
  Items extends readonly unknown[],
  Size,
> = Items extends unknown
  ? IsLoose<Items, Size> extends true
    ? never
    : WithEachCount<Items, ResultCounts<Operation, Items["length"], Size>>
  : never;

/** Why a large union of inputs is refused. If one input alone has too many results, it is not even counted. */
type UnionProblem<
  Operation extends Enumeration,
  Items extends readonly unknown[],
  Size,
  Allowed extends Budget,
> =
  IsSmall<Items> extends true
    ? never
    : true extends Exceeds<
          ResultCounts<Operation, FixedLength<Items>, SizeToCount<Size>>["results"],
          Allowed["results"]
        >
      ? Refused<TooMany<Operation["advice"]>>
      : InputsProblem<Items, Allowed, Operation["advice"]>;

type SizeToCount<Size> = IsNever<SizeProblem<Size>> extends true ? Size : never;

type FixedLength<Items extends readonly unknown[]> = Items extends unknown
  ? WithinLimit<Items["length"]>
  : never;

type WithinLimit<Length> = number extends Length
  ? never
  : IsTooLong<Length> extends true
    ? never
    : Length;

/** Why the results cannot be listed, or `never` if they can. Each check makes the next one safe. */
export type Problem<
  Operation extends Enumeration,
  Items extends readonly unknown[],
  Size,
  Allowed extends Budget,
> =
  IsNever<UnionProblem<Operation, Items, Size, Allowed>> extends false
    ? UnionProblem<Operation, Items, Size, Allowed>
    : IsNever<ShapeProblem<Items> | SizeProblem<Size>> extends false
      ? ShapeProblem<Items> | SizeProblem<Size>
      : ResultsProblem<CountedInputs<Operation, Items, Size>, Allowed, Operation["advice"]>;

type Results<Operation extends Enumeration, Cells, Size> = Cells extends {
  length: infer Length extends number;
}
  ? Size extends unknown
    ? Count<Operation, Length, Size> extends Zero
      ? never
      : IsTooLong<Size> extends true
        ? Refused<SizeTooLong>
        : Apply<Operation, Length, Size, Cells>["results"]
    : never
  : never;

/** Counts the results of any input, and then builds them. `All` is the input, not distributed. */
type CountAndBuild<
  Operation extends Enumeration,
  Items extends readonly unknown[],
  Size,
  All extends readonly unknown[] = Items,
> = Items extends unknown
  ? IsLoose<Items, Size> extends true
    ? ListOfSize<Items[number], IsAny<Size> extends true ? number : Size>
    : IsNever<Problem<Operation, All, Size, TypeBudget>> extends true
      ? Results<Operation, Shapes<Items>, Size>
      : Problem<Operation, All, Size, TypeBudget>
  : never;

/**
 * A short tuple is within every budget, so it is not counted. Its positions are enumerated in its
 * place, which the compiler does once for all tuples of that length, and each is then looked up.
 * For longer ones, the look-ups would cost more than they save.
 */

type Short = 0 | 1 | 2 | 3 | 4;

type IsShort<Items extends readonly unknown[], Size> =
  AreShort<Items["length"], Size> extends true ? IsSingle<Items> : false;

type AreShort<Length, Size> = number extends Length | Size
  ? false
  : [Length, Size] extends [Short, Short | NamedSize]
    ? true
    : false;

type Positions<Items extends readonly unknown[]> = { -readonly [Index in keyof Items]: Index };

/**
 * The items at the positions in `Order`. It is a conditional type, so that an editor has no private name
 * to show.
 */
type LookUp<Items, Order> = Order extends unknown
  ? { [Place in keyof Order]: Items[Order[Place] & keyof Items] }
  : never;

/**
 * Enumerates the positions of a short tuple, and looks the items up. The constraint on `Found` is what
 * generic code knows of a result.
 */
type ByPosition<Operation extends Enumeration, Items extends readonly unknown[], Size> =
  LookUp<
    Required<Unbranded<Items>>,
    Results<Operation, Shapes<Positions<Unbranded<Items>>>, Size>
  > extends infer Found extends Items[number][]
    ? Found
    : never;

/**
 * What a type gives: the union of all results, or a refusal.
 *
 * Most public types pair this with their own names. In generic code, the compiler then tells them
 * from any other enumeration at once. Otherwise it compares step by step, and with a generic size that is too deep.
 */
export type ExactOrRefused<
  Operation extends Enumeration,
  Items extends readonly unknown[],
  GivenSize extends SizeArgument,
  Size = UnbrandedSize<GivenSize>,
> =
  IsShort<Items, Size> extends true
    ? ByPosition<Operation, Items, Size>
    : CountAndBuild<Operation, Items, Size>;

type Widened<Items extends readonly unknown[], Size> = Size extends "whole"
  ? TupleOrArray<Items[number], Items["length"]>
  : TupleOrArray<Items[number], Size>;

/** What a function yields: the same union while it is small, and a tuple or an array after that. */
export type ExactOrWidened<
  Operation extends Enumeration,
  Items extends readonly unknown[],
  GivenSize extends SizeArgument,
  Size = UnbrandedSize<GivenSize>,
> =
  IsShort<Items, Size> extends true
    ? ByPosition<Operation, Items, Size>
    : IsAny<Size> extends true
      ? Items[number][]
      : [Problem<Operation, Items, Size, FunctionBudget>, IsTooLong<Size>] extends [never, false]
        ? CountAndBuild<Operation, Items, Size>
        : Widened<Items, Size>;
