import type { IsNever } from "type-fest";
import type {
  At,
  IndexOfKey,
  IsEndlessKey,
  IsTop,
  ListMembers,
} from "../../internal/types/members.js";
import type { Cell, IsPlainArray, ShapeProblem, Shapes } from "../../internal/types/shapes.js";
import type { One, Tally, Times, Zero } from "../../internal/types/tally.js";
import type { Refused } from "../../refused.js";
import type { Budget, CountedInput, InputsProblem, ResultCount, ResultsProblem } from "./budget.js";

/**
 * What `Product` and `Variants` share: taking one choice at each position of a tuple, or at each
 * key of an object. They differ only in what the choices at a position are.
 *
 * For `Variants<[boolean, 1 | 2]>`, the reader gives each cell's `choices` (`[true] | [false]`, and
 * `[1] | [2]`) and their `count`. `CountRows` multiplies the counts to 4, which is within the budget.
 * `CrossCells` then spreads each union of choices onto the rows so far.
 */

/** How to read one position, as a function on types: `ReadPosition` fills in `cell`. */
export interface PositionReader {
  /** What stands at the position. Outside a cell, `any` and `never` would absorb the rest. */
  cell: unknown;
  /** A union of cells. */
  choices: Cell;
  count: Tally;
  /** Why the position cannot be read, or `never`. */
  problem: unknown;
}

type ReadPosition<
  Reader extends PositionReader,
  Given,
  Answer extends keyof PositionReader,
> = (Reader & {
  cell: Given;
})[Answer];

type CrossAdvice =
  "Split fewer positions, loop over product(), or take a few rows with covering().";

type CrossCells<Reader extends PositionReader, Cells, Rows extends unknown[] = []> = Cells extends [
  infer First,
  ...infer Rest,
]
  ? CrossCells<Reader, Rest, [...Rows, ...ReadPosition<Reader, First, "choices">]>
  : Rows;

type CountRows<Reader extends PositionReader, Cells> = Multiply<{
  [Index in keyof Cells]: ReadPosition<Reader, Cells[Index], "count">;
}>;

type Multiply<Factors, Product extends Tally = One> = Factors extends [
  infer Factor extends Tally,
  ...infer Rest,
]
  ? Multiply<Rest, Times<Product, Factor>>
  : Product;

/** One row in which every position holds any of its choices. */
export type Unsplit<Reader extends PositionReader, Source> = Source extends unknown
  ? { -readonly [Key in keyof Source]: ReadPosition<Reader, [Source[Key]], "choices">[number] }
  : never;

/**
 * An object is crossed as the tuple of its values. The order of that tuple is the compiler's
 * choice, but each value goes back under its own key, so the result does not depend on it.
 */

type KeysWithCount<Reader extends PositionReader, Source, Count> = {
  [Key in keyof Source]-?: ReadPosition<Reader, [Required<Source>[Key]], "count"> extends Count
    ? Key
    : never;
}[keyof Source];

/**
 * Whether a required key has no choices, which leaves no rows. An optional key with none is just left
 * out.
 */
type HasEmptyKey<Reader extends PositionReader, Source> =
  Record<never, never> extends Pick<Source, KeysWithCount<Reader, Source, Zero>> ? false : true;

/**
 * The keys that have two or more choices, as a tuple of at most 16. Sixteen such keys give at least 65,536
 * rows, which is past the limit of 50,000, so an object with more is refused just the same.
 */
type KeysWithChoices<Reader extends PositionReader, Source> = ListMembers<
  KeysWithCount<Reader, Source, `||${string}`>,
  16
>;

type CellsAt<Source, Keys> = {
  [Index in keyof Keys]: [Required<Source>[Keys[Index] & keyof Source]];
};

export type ToObjects<Source, Row, Indexes> = Row extends unknown
  ? {
      -readonly [Key in keyof Source]: Key extends keyof Indexes
        ? At<Row, Indexes[Key]>
        : Source[Key];
    }
  : never;

/** The lists of cells to cross. There are none if the source has no rows. */
type CellLists<Reader extends PositionReader, Source> = Source extends readonly unknown[]
  ? Shapes<Source>
  : HasEmptyKey<Reader, Source> extends true
    ? never
    : CellsAt<Source, KeysWithChoices<Reader, Source>>;

/** Whether the source is an array or has an index signature, and so has no fixed positions to split. */
type HasNoPositions<Source> = Source extends readonly unknown[]
  ? IsPlainArray<Source>
  : true extends IsEndlessKey<keyof Source>
    ? true
    : false;

type WithRowCounts<Reader extends PositionReader, Cells, Source> = Cells extends {
  length: infer Length;
}
  ? CountedInput<ResultCount<CountRows<Reader, Cells>, Length>, Source>
  : never;

type CountedSources<Reader extends PositionReader, Source> = Source extends object
  ? HasNoPositions<Source> extends true
    ? never
    : WithRowCounts<Reader, CellLists<Reader, Source>, Source>
  : never;

type PositionProblem<Reader extends PositionReader, Source> = Source extends readonly unknown[]
  ? ShapeProblem<Source> | ReadPosition<Reader, [Source[number]], "problem">
  : ReadPosition<Reader, [Source[keyof Source]], "problem">;

/** Why the rows cannot be listed, or `never` if they can. */
export type CrossProblem<Reader extends PositionReader, Source, Allowed extends Budget> =
  IsNever<InputsProblem<Source, Allowed, CrossAdvice>> extends false
    ? InputsProblem<Source, Allowed, CrossAdvice>
    : IsNever<PositionProblem<Reader, Source>> extends false
      ? PositionProblem<Reader, Source>
      : ResultsProblem<CountedSources<Reader, Source>, Allowed, CrossAdvice>;

/**
 * The rows of one list of cells. They are counted first, so that an empty position at the end is noticed
 * before the earlier ones are multiplied out.
 */
type CrossEach<Reader extends PositionReader, Cells> = Cells extends unknown
  ? CountRows<Reader, Cells> extends Zero
    ? never
    : CrossCells<Reader, Cells>
  : never;

type Rows<Reader extends PositionReader, Source> = Source extends readonly unknown[]
  ? CrossEach<Reader, Shapes<Source>>
  : ToObjects<
      Unsplit<Reader, Source>,
      CrossEach<Reader, CellLists<Reader, Source>>,
      IndexOfKey<KeysWithChoices<Reader, Source>>
    >;

type CrossMembers<Reader extends PositionReader, Source, Problem> =
  Source extends Refused<string>
    ? Source
    : HasNoPositions<Source> extends true
      ? Unsplit<Reader, Source>
      : IsNever<Problem> extends true
        ? Rows<Reader, Source>
        : Problem;

/** The union of all rows, or a refusal. A refusal that comes in goes out unchanged. */
export type Cross<Reader extends PositionReader, Source, Allowed extends Budget> =
  IsTop<Source> extends true
    ? Source
    : CrossMembers<Reader, Source, CrossProblem<Reader, Source, Allowed>>;
