import { describe } from "../internal/values/describe.js";
import { checkLength, checkSize } from "../internal/values/input.js";
import { randomBelow, seededRandom } from "../internal/values/random.js";

/**
 * The results of an enumeration. It is lazy, can be iterated again, and yields a fresh array or
 * object each time. Only iteration and `toArray` visit every result.
 *
 * @example
 * ```ts
 * import { permutations } from "anyorder";
 *
 * const orders = permutations(["a", "b", "c"]);
 * orders.count; // => 6n
 * orders.at(-1); // => ["c", "b", "a"]
 * orders.slice(1, 3).toArray(); // => [["a", "c", "b"], ["b", "a", "c"]]
 * ```
 */
export interface Sequence<Result> extends Iterable<Result> {
  /** The exact number of results. */
  readonly count: bigint;
  /** The result at an index, or `undefined` outside. A negative index counts from the end. */
  at(index: number | bigint): Result | undefined;
  /** The results from `start` up to `end`, which is left out. Negative ones count from the end. */
  slice(start?: number | bigint, end?: number | bigint): Sequence<Result>;
  /**
   * `size` results from different positions (all, if there are fewer), drawn uniformly and in
   * random order. One `seed` always gives the same results; without one, each call differs.
   */
  sample(size: number, seed?: number): Result[];
  /** All results. Throws a `RangeError` if there are more than 10,000,000. */
  toArray(): Result[];
}

/** Each call gives the next result. It is never called past the last one. */
export type Cursor<Result> = () => Result;

/** Makes a cursor that begins at a rank, which is always below the count. */
export type Seek<Result> = (rank: bigint) => Cursor<Result>;

/** An enumeration supplies its count and a way to seek. All the rest follows from those two. */
export class LazySequence<Result> implements Sequence<Result> {
  readonly count: bigint;
  readonly #seek: Seek<Result>;

  constructor(count: bigint, seek: Seek<Result>) {
    this.count = count;
    this.#seek = seek;
  }

  [Symbol.iterator](): Iterator<Result> {
    // Past 2 ** 53 the countdown is inexact, but no loop lives long enough to reach its end.
    return this.count ? new Countdown(this.#seek(0n), Number(this.count)) : [].values();
  }

  at(index: number | bigint): Result | undefined {
    const rank = this.#rank(index);
    return rank >= 0n && rank < this.count ? this.#seek(rank)() : undefined;
  }

  slice(start: number | bigint = 0, end: number | bigint = this.count): Sequence<Result> {
    const first = clamp(this.#rank(start), 0n, this.count);
    const last = clamp(this.#rank(end), first, this.count);
    return new LazySequence(last - first, (rank): Cursor<Result> => this.#seek(first + rank));
  }

  sample(size: number, seed: number = Math.random()): Result[] {
    checkSize(size);
    const random = seededRandom(seed);
    const length = clamp(BigInt(size), 0n, this.count);
    checkLength(length, "results");
    // The first steps of a Fisher-Yates shuffle of all ranks, storing only those that moved.
    const moved = new Map<bigint, bigint>();
    const results: Result[] = [];
    for (let place = 0n; place < length; place++) {
      const drawn = place + randomBelow(this.count - place, random);
      results.push(this.#seek(moved.get(drawn) ?? drawn)());
      moved.set(drawn, moved.get(place) ?? place);
    }
    return results;
  }

  toArray(): Result[] {
    checkLength(this.count, "results");
    return [...this];
  }

  #rank(index: number | bigint): bigint {
    if (index === Infinity) return this.count;
    if (index === -Infinity) return -1n;
    if (typeof index !== "bigint" && !Number.isInteger(index)) {
      throw new RangeError(`index must be a whole number, not ${describe(index)}`);
    }
    return BigInt(index) + (index < 0 ? this.count : 0n);
  }
}

/** A generator would be shorter, and half as fast. */
class Countdown<Result> implements IterableIterator<Result> {
  readonly #cursor: Cursor<Result>;
  #left: number;

  constructor(cursor: Cursor<Result>, left: number) {
    this.#cursor = cursor;
    this.#left = left;
  }

  next(): IteratorResult<Result> {
    // One object literal, not one for each outcome, lets the engine optimise it away.
    const done = this.#left-- <= 0;
    return { done, value: done ? undefined : this.#cursor() } as IteratorResult<Result>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

function clamp(value: bigint, low: bigint, high: bigint): bigint {
  if (value < low) return low;
  return value > high ? high : value;
}
