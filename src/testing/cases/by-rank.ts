import { LazySequence } from "../../enumerate/lazy-sequence.js";

/** A sequence whose every result is worked out from its rank alone. */
export function sequenceByRank<Result>(
  count: bigint,
  resultAt: (rank: bigint) => Result,
  recipe: () => unknown[],
): LazySequence<Result> {
  function seek(first: bigint): () => Result {
    let rank = first;
    return () => resultAt(rank++);
  }
  return new LazySequence({ count, seek, recipe });
}
