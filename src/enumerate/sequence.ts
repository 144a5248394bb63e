import { checkLength, checkSize } from "../internal/values/input.js";
import { randomBelow, seededRandom } from "../internal/values/random.js";
import { mustBe } from "../internal/values/refuse.js";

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

/**
 * An enumeration supplies its count and a way to seek. All the rest follows from those two.
 * Nothing here is `#private`, since a method that is called through a `Proxy` could not reach it.
 */
export class LazySequence<Result> implements Sequence<Result> {
  declare readonly count: bigint;
  declare private readonly seek: Seek<Result>;
  declare private readonly recipe: unknown[];

  /** `recipe` holds all that decides the results: the operation, and its input. */
  constructor(count: bigint, recipe: unknown[], seek: Seek<Result>) {
    this.count = count;
    Object.defineProperties(this, {
      seek: { value: seek },
      recipe: { get: (): unknown[] => recipe },
      // What a deep comparison sees: the results, or for a long sequence how they are made.
      contents: { get: (): unknown[] => (count > 1000 ? recipe : [...this]), enumerable: true },
    });
  }

  [Symbol.iterator](): Iterator<Result> {
    if (!this.count) return [].values();
    const cursor = this.seek(0n);
    // Past 2 ** 53 the countdown is inexact, but no loop lives long enough to reach its end.
    let left = Number(this.count);
    // A generator would be shorter, and half as fast. This prototype makes an iterator iterable, and
    // on newer runtimes it has `map`, `take` and the rest.
    const iterator = Object.create(Object.getPrototypeOf(Object.getPrototypeOf([].values())));
    iterator.next = (): object => {
      // One object literal, not one for each outcome, lets the engine optimise it away.
      const done = left-- <= 0;
      return { done, value: done ? undefined : cursor() };
    };
    return iterator;
  }

  at(index: number | bigint): Result | undefined {
    const rank = toRank(index, this.count);
    return rank >= 0n && rank < this.count ? this.seek(rank)() : undefined;
  }

  slice(start: number | bigint = 0, end: number | bigint = this.count): Sequence<Result> {
    const { count, recipe, seek } = this;
    const first = clamp(toRank(start, count), 0n, count);
    const last = clamp(toRank(end, count), first, count);
    return new LazySequence(
      last - first,
      first ? [recipe, first] : recipe,
      (rank): Cursor<Result> => seek(first + rank),
    );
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
      results.push(this.seek(moved.get(drawn) ?? drawn)());
      moved.set(drawn, moved.get(place) ?? place);
    }
    return results;
  }

  toArray(): Result[] {
    checkLength(this.count, "results");
    return [...this];
  }

  toJSON(): Result[] {
    return this.toArray();
  }
}

function toRank(index: number | bigint, count: bigint): bigint {
  if (index === Infinity) return count;
  if (index === -Infinity) return -1n;
  if (typeof index !== "bigint" && !Number.isInteger(index)) {
    mustBe("index", "a whole number", index, RangeError);
  }
  return BigInt(index) + (index < 0 ? count : 0n);
}

function clamp(value: bigint, low: bigint, high: bigint): bigint {
  if (value < low) return low;
  return value > high ? high : value;
}
