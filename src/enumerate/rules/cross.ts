import type { IsNever } from "type-fest";
import type { IsEndlessKey, ListMembers } from "../../internal/types/members.js";
import type { Refused } from "../../internal/types/refused.js";
import type { IsPlainArray, ShapeProblem, Shapes } from "../../internal/types/shapes.js";
import type { One, Tally, Times, Zero } from "../../internal/types/tally.js";
import type { Budget, InputsProblem, Job, ResultsProblem, Yield } from "./budget.js";

// What `Product` and `Variants` share: taking one choice at each position of a tuple, or at each
// key of an object. They differ only in what the choices at a position are.

/** How to read one position, as a function on types: `Read` fills in `value`. */
export interface Reading {
  /** In a 1-tuple, or `any` and `never` would absorb the rest. */
  value: unknown;
  /** A union of 1-tuples. The wrapping keeps an element such as `boolean` whole. */
  choices: unknown[];
  count: Tally;
  /** Why the position cannot be read, or `never`. */
  problem: unknown;
}

type Read<Reader extends Reading, Value, Answer extends keyof Reading> = (Reader & {
  value: [Value];
})[Answer];

type CrossTuple<Reader extends Reading, Values, Rows extends unknown[] = []> = Values extends [
  infer Value,
  ...infer Rest,
]
  ? CrossTuple<Reader, Rest, [...Rows, ...Read<Reader, Value, "choices">]>
  : Rows;

type CountRows<Reader extends Reading, Values> = Multiply<{
  [Index in keyof Values]: Read<Reader, Values[Index], "count">;
}>;

type Multiply<Factors, Product extends Tally = One> = Factors extends [
  infer Factor extends Tally,
  ...infer Rest,
]
  ? Multiply<Rest, Times<Product, Factor>>
  : Product;

/** One row in which every position holds any of its choices. */
export type Unsplit<Reader extends Reading, Source> = {
  -readonly [Key in keyof Source]: Read<Reader, Source[Key], "choices">[number];
};

// An object is crossed as the tuple of its values. The order of that tuple is the compiler's
// choice, but each value goes back under its own key, so the result does not depend on it.

type KeysWithCount<Reader extends Reading, Source, Count> = {
  [Key in keyof Source]-?: Read<Reader, Required<Source>[Key], "count"> extends Count ? Key : never;
}[keyof Source];

/** An optional key may have no choices: it is just left out. */
type HasEmptyKey<Reader extends Reading, Source> =
  Record<never, never> extends Pick<Source, KeysWithCount<Reader, Source, Zero>> ? false : true;

/** The keys with several choices. Sixteen of them are past the ceiling, so more need no listing. */
type SplitKeys<Reader extends Reading, Source> = ListMembers<
  KeysWithCount<Reader, Source, `||${string}`>,
  16
>;

type ValuesAt<Source, Keys> = {
  [Index in keyof Keys]: Required<Source>[Keys[Index] & keyof Source];
};

type IndexOfKey<Keys> = { [Index in keyof Keys & `${number}` as Keys[Index] & PropertyKey]: Index };

type ToObjects<Source, Row, Indexes> = Row extends unknown
  ? {
      -readonly [Key in keyof Source]: Key extends keyof Indexes
        ? Row[Indexes[Key] & keyof Row]
        : Source[Key];
    }
  : never;

/** The tuples to cross. There are none if the source has no rows. */
type ValueLists<Reader extends Reading, Source> = Source extends readonly unknown[]
  ? Shapes<Source>
  : HasEmptyKey<Reader, Source> extends true
    ? never
    : ValuesAt<Source, SplitKeys<Reader, Source>>;

/** An array or an index signature has no fixed positions to split. */
type IsLoose<Source> = Source extends readonly unknown[]
  ? IsPlainArray<Source>
  : true extends IsEndlessKey<keyof Source>
    ? true
    : false;

type JobsFor<Reader extends Reading, Values, Source> = Values extends { length: infer Length }
  ? Job<Yield<CountRows<Reader, Values>, Length>, Source>
  : never;

type Jobs<Reader extends Reading, Source> = Source extends object
  ? IsLoose<Source> extends true
    ? never
    : JobsFor<Reader, ValueLists<Reader, Source>, Source>
  : never;

type PositionProblem<Reader extends Reading, Source> = Source extends readonly unknown[]
  ? ShapeProblem<Source> | Read<Reader, Source[number], "problem">
  : Read<Reader, Source[keyof Source], "problem">;

/** Why the rows cannot be listed, or `never` if they can. */
export type CrossProblem<Reader extends Reading, Source, Allowed extends Budget> =
  IsNever<InputsProblem<Source, Allowed>> extends false
    ? InputsProblem<Source, Allowed>
    : IsNever<PositionProblem<Reader, Source>> extends false
      ? PositionProblem<Reader, Source>
      : ResultsProblem<Jobs<Reader, Source>, Allowed>;

/** A late empty position must be noticed before the early ones are multiplied out. */
type CrossEach<Reader extends Reading, Values> = Values extends unknown
  ? CountRows<Reader, Values> extends Zero
    ? never
    : CrossTuple<Reader, Values>
  : never;

type Rows<Reader extends Reading, Source> = Source extends readonly unknown[]
  ? CrossEach<Reader, Shapes<Source>>
  : ToObjects<
      Unsplit<Reader, Source>,
      CrossEach<Reader, ValueLists<Reader, Source>>,
      IndexOfKey<SplitKeys<Reader, Source>>
    >;

type CrossMembers<Reader extends Reading, Source, Problem> =
  Source extends Refused<string>
    ? Source
    : IsLoose<Source> extends true
      ? Unsplit<Reader, Source>
      : IsNever<Problem> extends true
        ? Rows<Reader, Source>
        : Problem;

/** The union of all rows, or a refusal. A refusal that comes in goes out unchanged. */
export type Cross<Reader extends Reading, Source, Allowed extends Budget> = unknown extends Source
  ? Source
  : CrossMembers<Reader, Source, CrossProblem<Reader, Source, Allowed>>;
