import type { IsAny, IsNever } from "type-fest";
import type { IsBranded } from "../../internal/types/brands.js";
import type { CountInterleavings } from "../../internal/types/count-interleavings.js";
import type { CountLarge } from "../../internal/types/count-large.js";
import type { FirstCell } from "../../internal/types/optional-elements.js";
import type {
  EachInCell,
  IsFixedTuple,
  IsPlainArray,
  Joined,
  ShapeProblem,
  Shapes,
} from "../../internal/types/shapes.js";
import type { Exceeds, One, Tally, Times, ToTally, Zero } from "../../internal/types/tally.js";
import type { Refused } from "../../refused.js";
import type {
  Budget,
  CountedInput,
  FunctionBudget,
  InputsProblem,
  ResultCount,
  ResultsProblem,
  TooLargeInput,
  TooMany,
  TypeBudget,
  Weighed,
} from "./budget.js";
import type { Cross, CrossProblem, PositionReader } from "./cross.js";
import type { SizeTooLong, TupleOrArray } from "./size.js";

/**
 * The rules of `Enumeration`, for the interleavings of several lists. Lists that are unions, or have
 * optional elements, are first split: `[[A, B?], [C]]` into `[[A], [C]] | [[A, B], [C]]`.
 */

export type ListOfLists = readonly (readonly unknown[])[];

type MergeAdvice = "Loop over interleavings(), or use anyOrder with .many() for arguments.";

/** What the type gives: the union of all merges, or a refusal. `All` is the input, not distributed. */
export type MergesOrRefused<
  Lists extends ListOfLists,
  All extends ListOfLists = Lists,
> = Lists extends unknown
  ? true extends HasArray<Lists>
    ? Lists[number][number][]
    : IsNever<MergeProblem<All, TypeBudget>> extends true
      ? MergeAll<Splits<Lists>>
      : MergeProblem<All, TypeBudget>
  : never;

/** What the function yields: the same union while it is small, and a tuple or an array after that. */
export type MergesOrWidened<Lists extends ListOfLists> =
  IsNever<MergeProblem<Lists, FunctionBudget>> extends true
    ? MergesOrRefused<Lists>
    : [HasArray<Lists>, Unsplittable<Lists>] extends [false, never]
      ? TupleOrArray<Lists[number][number], Joined<Splits<Lists>>["length"]>
      : Lists[number][number][];

type HasArray<Lists extends ListOfLists> = IsArray<Lists> | IsArray<Lists[number]>;

type IsArray<List> =
  IsAny<List> extends true ? true : List extends readonly unknown[] ? IsPlainArray<List> : false;

interface ReadingLists extends PositionReader {
  choices: FixedShapes<this["cell"]>;
  count: CountLarge<FixedShapes<this["cell"]>[0], FunctionBudget["inputs"]>;
  problem: never;
}

/** Each fixed tuple that a list may be, in a cell. */
type FixedShapes<Cell> = Cell extends [infer List extends readonly unknown[]]
  ? EachInCell<Joined<Shapes<List>>>
  : never;

/** Whether the input is one tuple of tuples, each of one length and with no brand. Most are, and need no splitting. */
type IsFixed<Lists extends ListOfLists> =
  | IsUnbrandedTuple<Lists>
  | { [Index in keyof Lists]: IsUnbrandedTuple<Lists[Index]> }[number] extends true
  ? true
  : false;

type IsUnbrandedTuple<List extends readonly unknown[]> =
  IsBranded<List> extends true ? false : IsFixedTuple<List>;

type Splits<Lists extends ListOfLists> =
  IsFixed<Lists> extends true ? Lists : Cross<ReadingLists, Lists, TypeBudget>;

/** Why the lists cannot be split into few tuples that are short enough to walk, or `never`. */
type Unsplittable<Lists extends ListOfLists> =
  IsNever<TooManyLists<Lists>> extends false
    ? TooManyLists<Lists>
    : IsNever<ShapeProblem<Lists> | ShapeProblem<Lists[number]>> extends false
      ? ShapeProblem<Lists> | ShapeProblem<Lists[number]>
      : IsFixed<Lists> extends true
        ? LengthProblem<Lists>
        : IsNever<CrossProblem<ReadingLists, Lists, FunctionBudget>> extends true
          ? LengthProblem<Splits<Lists>>
          : Refused<TooLargeInput<MergeAdvice>>;

/** Counting a large union costs far less than reading the shape of each of its members, so it comes first. */
type TooManyLists<Lists extends ListOfLists> =
  | InputsProblem<Lists, FunctionBudget, MergeAdvice>
  | { [Index in keyof Lists]: InputsProblem<Lists[Index], FunctionBudget, MergeAdvice> }[number];

type LengthProblem<Lists> = Lists extends unknown
  ? Exceeds<Measure<Lists>["length"], ToTally<500>> extends true
    ? Refused<SizeTooLong>
    : never
  : never;

type MergeProblem<Lists extends ListOfLists, Allowed extends Budget> =
  IsNever<Unsplittable<WithoutArrays<Lists>>> extends false
    ? Unsplittable<WithoutArrays<Lists>>
    : IsFixed<Lists> extends true
      ? Exceeds<CountMerges<Lists>, Allowed["results"]> extends true
        ? Refused<TooMany<MergeAdvice>>
        : never
      : ResultsProblem<CountedSplits<Splits<WithoutArrays<Lists>>>, Allowed, MergeAdvice>;

type WithoutArrays<Lists extends ListOfLists> = Lists extends unknown
  ? true extends HasArray<Lists>
    ? never
    : Lists
  : never;

type CountedSplits<Lists> = Lists extends unknown
  ? CountedInput<ResultCount<CountMerges<Lists>, "merged">, Flattened<Lists>>
  : never;

/** The lists as one tuple, which `CountLarge` can group by element. The lists at its end keep it distinct. */
type Flattened<Lists> = [...Joined<Lists>, Lists];

type CountMerges<Lists> = Weighed<Measure<Lists>["count"], Measure<Lists>["length"]>;

/** How long each merge is, and how many there are. Each list is interleaved with those before it. */
type Measure<
  Lists,
  Length extends Tally = Zero,
  Count extends Tally = One,
> = Lists extends readonly [{ length: infer Own extends number }, ...infer Rest]
  ? Measure<
      Rest,
      `${Length}${ToTally<Own>}`,
      Times<Count, CountInterleavings<Length, ToTally<Own>>>
    >
  : { length: Length; count: Count };

/** Sets the longest list apart. Within the budget, the others have at most nine items between them. */
type MergeAll<
  Lists,
  Longest extends readonly unknown[] = [],
  Others extends unknown[] = [],
> = Lists extends readonly [infer First extends readonly unknown[], ...infer Rest]
  ? `${Longest["length"]}` extends keyof First
    ? MergeAll<Rest, First, AndList<Others, Longest>>
    : MergeAll<Rest, Longest, AndList<Others, First>>
  : Merge<[...Longest], Others>;

type AndList<Lists extends unknown[], List extends readonly unknown[]> = List extends readonly []
  ? Lists
  : [...Lists, [...List]];

/** Loops over how much of the long list comes first, so that only the others' items add to the depth. */
type Merge<
  Long extends unknown[],
  Others,
  Before extends unknown[] = [],
  Found = never,
> = Others extends []
  ? Long
  : Long extends [unknown, ...infer Rest]
    ? Merge<
        Rest,
        Others,
        [...Before, ...FirstCell<Long>],
        Found | [...Before, ...OtherFirst<Long, Others>]
      >
    : Found | [...Before, ...OtherFirst<[], Others>];

/** The merges that begin with the first item of each of the other lists. */
type OtherFirst<Long extends unknown[], After, Before extends unknown[] = []> = After extends [
  infer List,
  ...infer Later,
]
  ? List extends [unknown, ...infer Rest]
    ?
        | [...FirstCell<List>, ...Merge<Long, [...AndList<Before, Rest>, ...Later]>]
        | OtherFirst<Long, Later, [...Before, List]>
    : never
  : never;
