import type { Cursor } from "../sequence.js";

/** A family of enumerations, one for each size. Size 0 has one result. */
export interface Sizes<Result> {
  /** How many results there are of `size + 1`, when there are `count` of `size`. */
  nextCount(count: bigint, size: number): bigint;
  cursor(size: number, rank: bigint): Cursor<Result>;
}

/** Steps through the results of size 0, then those of size 1, and so on. */
export function bySizeCursor<Result>(sizes: Sizes<Result>, rank: bigint): Cursor<Result> {
  let size = 0;
  let count = 1n;
  let rest = rank;
  for (; rest >= count; count = sizes.nextCount(count, size++)) rest -= count;

  let cursor = sizes.cursor(size, rest);
  let left = Number(count - rest);
  return (): Result => {
    if (left === 0) {
      count = sizes.nextCount(count, size++);
      cursor = sizes.cursor(size, 0n);
      left = Number(count);
    }
    left--;
    return cursor();
  };
}
