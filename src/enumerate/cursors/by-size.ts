import { checkWhole } from "../../internal/values/input.js";
import { isPlainObject } from "../../internal/values/kinds.js";
import { checkNoOptions, checkOptions } from "../../internal/values/options.js";
import { refuse } from "../../internal/values/refuse.js";
import type { Cursor, Seek } from "../lazy-sequence.js";
import type { SizeRange } from "../types/size-range.js";

/** The smallest and the largest size of a result. There are no results if `min` is above `max`. */
type SizeBounds = Readonly<Record<keyof SizeRange, number>>;

/** An enumeration that goes by size, smallest first. */
export interface BySize<Result> extends SizeBounds {
  /** How many results there are of the size `min`. */
  readonly firstCount: bigint;
  /** How many results there are of `size + 1`, when there are `count` of `size`. */
  readonly nextCount: (count: bigint, size: number) => bigint;
  readonly seek: (size: number, rank: bigint) => Cursor<Result>;
}

/**
 * Reads `{ min, max }` for a list of `length` items. `extra` has the arguments after the items. A
 * callback's index, as in `lists.map(subsets)`, is no size range.
 */
export function readSizeRange(extra: unknown[], length: number): SizeBounds {
  const isCallback = typeof extra[0] === "number" || (extra.length > 1 && !isPlainObject(extra[0]));
  if (!isCallback || extra[0] === undefined) checkNoOptions(extra[1]);
  const [given = {}] = isCallback ? [] : extra;
  checkOptions(given as object, ["min", "max"]);
  const { min = 0, max = Infinity } = given as SizeRange;
  checkWhole(min, "min");
  if (max !== Infinity) checkWhole(max, "max");
  if (min > max) refuse(`min must not be above max, but ${min} is above ${max}`, RangeError);
  return { min, max: Math.min(max, length) };
}

export function countBySize({
  min,
  max,
  firstCount,
  nextCount,
}: Omit<BySize<never>, "seek">): bigint {
  let total = 0n;
  for (let size = min, count = firstCount; size <= max; count = nextCount(count, size++)) {
    total += count;
  }
  return total;
}

export function seekBySize<Result>({
  min,
  firstCount,
  nextCount,
  seek,
}: BySize<Result>): Seek<Result> {
  return (rank) => {
    let size = min;
    let count = firstCount;
    let rest = rank;
    for (; rest >= count; count = nextCount(count, size++)) rest -= count;

    let cursor = seek(size, rest);
    let left = Number(count - rest);
    return () => {
      if (left === 0) {
        count = nextCount(count, size++);
        cursor = seek(size, 0n);
        left = Number(count);
      }
      left--;
      return cursor();
    };
  };
}
