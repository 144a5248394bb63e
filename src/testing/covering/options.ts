import type { Choices } from "../../internal/types/axis.js";

/**
 * One row of `covering`: a tuple or an object, with any item of each axis at its position.
 *
 * @example
 * ```ts
 * import type { CoveringRow } from "anyorder/testing";
 *
 * type Row = CoveringRow<{ os: ["linux", "mac"] }>; // => { os: "linux" | "mac" }
 * ```
 */
export type CoveringRow<Given> = { -readonly [Key in keyof Given]: Choices<Given[Key]>[0] } & {};

/**
 * The options of `covering`.
 *
 * @example
 * ```ts
 * import { covering, type FullCoveringOptions } from "anyorder/testing";
 *
 * const options: FullCoveringOptions<[number, number]> = {
 *   where: [([a, b]) => a !== b, ([a]) => a > 1],
 *   include: [[2]],
 * };
 * const numbers: number[] = [1, 2];
 * covering([numbers, numbers], options); // => [[2, 1]]
 * ```
 */
export interface FullCoveringOptions<Row> {
  /** How many values must occur together. The default is 2: every pair. */
  readonly strength?: number | undefined;
  /** A higher strength among some of the axes. */
  readonly groups?:
    | readonly { readonly axes: readonly (keyof Row)[]; readonly strength: number }[]
    | undefined;
  /**
   * The constraints: a list of rules that a row must all pass, or one rule. Each gets a whole row, and
   * must give the same answer for the same values. The fewer axes each reads, the better the search.
   */
  readonly where?: readonly ((row: Row) => boolean)[] | ((row: Row) => boolean) | undefined;
  /**
   * The axes whose keys may be left out: `true` for all of them, or a list of names. Leaving the key
   * out is one more value of such an axis. `Row` must have those keys as optional.
   */
  readonly optional?: OptionalIn<Row> | undefined;
  /** Rows that must appear, first. An axis that one leaves out is filled in, unless it is optional. */
  readonly include?: readonly (Readonly<Row> | Readonly<Partial<Row>>)[] | undefined;
  /**
   * An earlier suite, as it was or through JSON. A row that is still whole and allowed is kept. One that
   * has lost a value is filled in anew, and kept only if it adds coverage that new rows would not give in fewer.
   */
  readonly reuse?: Iterable<object> | undefined;
  /** Picks among the many possible answers. The default is 0. */
  readonly seed?: number | undefined;
}

/** The values of `optional` that leave out no key which `Row` requires. */
type OptionalIn<Row> =
  | false
  | (Partial<Row> extends Row ? true : never)
  | readonly {
      [Key in keyof Row]-?: Partial<Pick<Row, Key>> extends Pick<Row, Key> ? Key : never;
    }[keyof Row][];

/**
 * Some options of `covering`, with one rule and whole rows.
 *
 * @deprecated Use `FullCoveringOptions`, which has every option and every form.
 * @example
 * ```ts
 * import { type CoveringOptions, covering } from "anyorder/testing";
 *
 * const unequal: CoveringOptions<[number, number]> = { where: ([a, b]) => a !== b };
 * const numbers: number[] = [1, 2];
 * covering([numbers, numbers], unequal); // => [[1, 2], [2, 1]]
 * ```
 */
export interface CoveringOptions<Row> extends Pick<FullCoveringOptions<Row>, "strength" | "seed"> {
  /** Returns `false` for a row that is not allowed. */
  readonly where?: ((row: Row) => boolean) | undefined;
  /** Rows that must appear. They come first, and count towards the coverage. */
  readonly include?: readonly Readonly<Row>[] | undefined;
}

/** What `optional` may be for these axes. */
export type OptionalAxes<Given> = boolean | readonly (keyof Given)[] | undefined extends infer Shown
  ? Shown
  : never;

type KeysLeftOut<Row, Optional> = Optional extends readonly (infer Key)[]
  ? Key & keyof Row
  : Optional extends true
    ? keyof Row
    : never;

/** A row in which the keys that `optional` names may be left out. */
export type WithOptional<Row, Optional> = [KeysLeftOut<Row, Optional>] extends [never]
  ? Row
  : Omit<Row, KeysLeftOut<Row, Optional>> &
        Partial<Pick<Row, KeysLeftOut<Row, Optional>>> extends infer Both
    ? { [Key in keyof Both]: Both[Key] }
    : never;
