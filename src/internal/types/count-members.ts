import type { IsNever, TupleOf } from "type-fest";
import type { Intersect, Invariant } from "./members.js";

/**
 * A union is counted by turning its members into overloads and taking them off in batches.
 * The compiler matches a pattern's signatures against the last overloads, one to one, and an
 * interface inherits every signature of every base. So `Last100<infer Batch>` takes 100 at once.
 */

type Last1<Batch> = () => Batch;

interface Last2<Batch> extends Last1<Batch>, Last1<Batch> {}
interface Last4<Batch> extends Last2<Batch>, Last2<Batch> {}
interface Last10<Batch> extends Last4<Batch>, Last4<Batch>, Last2<Batch> {}
interface Last30<Batch> extends Last10<Batch>, Last10<Batch>, Last10<Batch> {}
interface Last100<Batch> extends Last30<Batch>, Last30<Batch>, Last30<Batch>, Last10<Batch> {}
interface Last300<Batch> extends Last100<Batch>, Last100<Batch>, Last100<Batch> {}
interface Last1000<Batch> extends Last300<Batch>, Last300<Batch>, Last300<Batch>, Last100<Batch> {}

type Overloads<Union> = Intersect<Union extends unknown ? () => Union : never>;

/** `| infer _` spares the compiler a quadratic check, as it does in `Intersect`. */
interface BatchOfSize<Union> {
  1: Overloads<Union> extends Last1<infer Batch> | infer _ ? Batch : never;
  10: Overloads<Union> extends Last10<infer Batch> | infer _ ? Batch : never;
  30: Overloads<Union> extends Last30<infer Batch> | infer _ ? Batch : never;
  100: Overloads<Union> extends Last100<infer Batch> | infer _ ? Batch : never;
  1000: Overloads<Union> extends Last1000<infer Batch> | infer _ ? Batch : never;
}

type BatchSize = keyof BatchOfSize<never>;

type WithoutBatch<Union, Size extends BatchSize> = Exclude<Union, BatchOfSize<Union>[Size]>;

type FitsOneBatch<Union, Size extends BatchSize> = IsNever<WithoutBatch<Union, Size>>;

/** A batch is known to be full only if members remain, so the last member is left for the end. */
type CountInBatches<Union, Sizes, Counted extends unknown[] = []> = Sizes extends [
  infer Size extends BatchSize,
  ...infer Smaller,
]
  ? FitsOneBatch<Union, Size> extends true
    ? CountInBatches<Union, Smaller, Counted>
    : CountInBatches<WithoutBatch<Union, Size>, Sizes, [...Counted, ...TupleOf<Size>]>
  : [...Counted, unknown]["length"];

type CountWrapped<Union> =
  IsNever<Union> extends true
    ? 0
    : FitsOneBatch<Union, 10> extends true
      ? CountInBatches<Union, [1]>
      : FitsOneBatch<Union, 30> extends true
        ? CountInBatches<Union, [10, 1]>
        : FitsOneBatch<Union, 1000> extends true
          ? CountInBatches<Union, [100, 10, 1]>
          : Uncounted;

/** What `CountMembers` gives for every union of more than 1,000 members. */
export type Uncounted = 1001;

/** How many members a union has. `boolean` has two. */
export type CountMembers<Union> =
  CountWrapped<Union extends object ? Invariant<Union> : Union> extends infer Total extends number
    ? Total
    : never;
