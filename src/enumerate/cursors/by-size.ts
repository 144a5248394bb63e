import type { Cursor } from "../sequence.js";

/**
 * Steps through the one result of size 0, then those of size 1, and so on. `nextCount` says how many
 * results there are of `size + 1`, when there are `count` of `size`.
 */
export function bySizeCursor<Result>(
  nextCount: (count: bigint, size: number) => bigint,
  seek: (size: number, rank: bigint) => Cursor<Result>,
  rank: bigint,
): Cursor<Result> {
  let size = 0;
  let count = 1n;
  let rest = rank;
  for (; rest >= count; count = nextCount(count, size++)) rest -= count;

  let cursor = seek(size, rest);
  let left = Number(count - rest);
  return (): Result => {
    if (left === 0) {
      count = nextCount(count, size++);
      cursor = seek(size, 0n);
      left = Number(count);
    }
    left--;
    return cursor();
  };
}
