import { describeCount } from "../internal/values/describe.js";
import { checkFunction, checkLength, checkWhole } from "../internal/values/input.js";
import { randomBelow, seededRandom } from "../internal/values/random.js";
import { mustBe } from "../internal/values/refuse.js";
import type { Sequence } from "./sequence.js";

/** Each call gives the next result. It is never called past the last one. */
export type Cursor<Result> = () => Result;

/** Makes a cursor that begins at a rank, which is always below the count. */
export type Seek<Result> = (rank: bigint) => Cursor<Result>;

/** What an enumeration supplies. All the rest of a `Sequence` follows from it. */
export interface Source<Result> {
  readonly count: bigint;
  readonly seek: Seek<Result>;
  /** One result, if that costs less than a cursor does. */
  readonly resultAt?: (rank: bigint) => Result;
  /** A fresh copy of all that decides the results: the operation, and its input. */
  readonly recipe: () => unknown[];
}

/**
 * The symbol key under which a sequence shows its contents. A strict deep comparison reads an enumerable
 * symbol key, and `structuredClone` passes over it.
 */
const COMPARED = "anyorder.contents";

/** The method that `console.log` calls in Node. */
const INSPECT = "nodejs.util.inspect.custom";

/** Up to this count, two sequences are compared by their results, and past it by their recipes. */
const MOST_COMPARED = 1000;

const RESULTS_SHOWN = 5;

/**
 * The one implementation of `Sequence`. Nothing here is `#private`, since a method that is called
 * through a `Proxy` could not reach it.
 */
export class LazySequence<Result> implements Sequence<Result> {
  declare readonly count: bigint;
  declare private readonly window: () => [source: Source<Result>, first: bigint];

  /** It has `count` results of `source`, from the rank `first` on. */
  constructor(source: Source<Result>, first: bigint = 0n, count: bigint = source.count) {
    this.count = count;
    Object.defineProperties(this, {
      window: { value: () => [{ ...source }, first] },
      [Symbol.for(INSPECT)]: { value: inspectSequence },
      [Symbol.for(COMPARED)]: {
        get: () => (count > MOST_COMPARED ? [source.recipe(), first] : [...this]),
        enumerable: true,
      },
    });
  }

  [Symbol.iterator](): Iterator<Result> {
    if (!this.count) return [].values();
    const [source, first] = this.window();
    const cursor = source.seek(first);
    // Past 2 ** 53 the countdown is inexact, but no loop lives long enough to reach its end.
    let left = Number(this.count);
    // A generator would be shorter, and half as fast. This prototype makes an iterator iterable, and
    // on newer runtimes it has `map`, `take` and the rest.
    const iterator = Object.create(Object.getPrototypeOf(Object.getPrototypeOf([].values())));
    iterator.next = () => {
      // One object literal, not one for each outcome, lets the engine optimise it away.
      const done = left-- <= 0;
      return { done, value: done ? undefined : cursor() };
    };
    return iterator;
  }

  at(index: number | bigint): Result | undefined {
    const rank = toRank(index, this.count);
    return rank >= 0n && rank < this.count ? this.resultAt(rank) : undefined;
  }

  slice(start: number | bigint = 0, end: number | bigint = this.count): Sequence<Result> {
    const { count } = this;
    const [source, offset] = this.window();
    const first = clamp(toRank(start, count), 0n, count);
    const last = clamp(toRank(end, count), first, count);
    return new LazySequence(source, offset + first, last - first);
  }

  sample(size: number, seed: number = Math.random()): Result[] {
    checkWhole(size, "size");
    const random = seededRandom(seed);
    const length = clamp(BigInt(size), 0n, this.count);
    checkLength(length, "results");
    // The first steps of a Fisher-Yates shuffle of all ranks, storing only those that moved.
    const moved = new Map<bigint, bigint>();
    const results: Result[] = [];
    for (let place = 0n; place < length; place++) {
      const drawn = place + randomBelow(this.count - place, random);
      results.push(this.resultAt(moved.get(drawn) ?? drawn));
      moved.set(drawn, moved.get(place) ?? place);
    }
    return results;
  }

  toArray(): Result[] {
    checkLength(this.count, "results");
    return [...this];
  }

  map<Mapped>(transform: (result: Result, index: number) => Mapped): Mapped[] {
    checkFunction(transform, "the argument of map");
    checkLength(this.count, "results");
    return Array.from(this, transform);
  }

  filter(isKept: (result: Result, index: number) => unknown): Result[] {
    checkFunction(isKept, "the argument of filter");
    checkLength(this.count, "results");
    const kept: Result[] = [];
    let index = 0;
    for (const result of this) if (isKept(result, index++)) kept.push(result);
    return kept;
  }

  toJSON(): Result[] {
    return this.toArray();
  }

  private resultAt(rank: bigint): Result {
    const [{ seek, resultAt }, first] = this.window();
    return resultAt ? resultAt(first + rank) : seek(first + rank)();
  }
}

/** The count, and the first few results. */
function inspectSequence(
  this: Sequence<unknown>,
  depth: number,
  options: object,
  inspect: (value: unknown, options: object) => string,
): string {
  const shown = inspect(this.slice(0, RESULTS_SHOWN).toArray(), { ...options, depth });
  const more = this.count > RESULTS_SHOWN ? " …" : "";
  return `Sequence(${describeCount(this.count)}) ${shown}${more}`;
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
