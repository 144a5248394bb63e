/**
 * The results of an enumeration. It is lazy, can be iterated again, and yields a fresh array or
 * object each time. `count`, `at`, `slice` and `sample` enumerate nothing.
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
  /**
   * The result at an index, or `undefined` if there is none. A negative index counts from the end.
   * Unlike an array's `at`, it throws for a fraction.
   */
  at(index: number | bigint): Result | undefined;
  /**
   * The results from `start` up to, but not including, `end`. A negative index counts from the end.
   * Unlike an array's `slice`, it throws for a fraction.
   */
  slice(start?: number | bigint, end?: number | bigint): Sequence<Result>;
  /**
   * `size` results from different positions (all, if there are fewer), drawn uniformly and in
   * random order. One `seed` always gives the same results; without one, each call differs.
   */
  sample(size: number, seed?: number): Result[];
  /** All results. Throws a `RangeError` if there are more than 10,000,000. */
  toArray(): Result[];
  /** An array of each result, transformed. Throws a `RangeError` if there are more than 10,000,000. */
  map<Mapped>(transform: (result: Result, index: number) => Mapped): Mapped[];
  /** An array of the results that pass a type guard. Only those are held in memory. */
  filter<Kept extends Result>(isKept: (result: Result, index: number) => result is Kept): Kept[];
  /**
   * An array of the results that pass a test. Only those are held in memory. Throws a `RangeError` if
   * there are more than 10,000,000 to test: use `for…of` for those.
   */
  filter(isKept: (result: Result, index: number) => unknown): Result[];
}
