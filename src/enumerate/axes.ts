import type { AnyValue } from "../internal/types/inline.js";
import { copyItems } from "../internal/values/input.js";
import { entriesOf, recordMaker } from "../internal/values/record.js";

/**
 * What `product` takes: a tuple or an object of iterables. Written in terms of the axes themselves,
 * so that an interface will do as well as an object literal.
 *
 * @example
 * ```ts
 * import { type Axes, product } from "anyorder";
 *
 * const size = <const Given extends Axes<Given>>(axes: Given) => product(axes).count;
 * size({ os: ["linux", "mac"], node: [20, 22] }); // => 4n
 * ```
 */
export type Axes<Given> = object & { readonly [Key in keyof Given]: Iterable<unknown> };

/**
 * `product` and `covering` have an overload for each of the next types. Those with a second
 * type parameter are out of reach where a row's type is named, so a bare string is rejected there.
 */

/**
 * Axes that are all arrays. The compiler checks them against this at a tenth of the cost of a mapped
 * type.
 */
type InlineAxes =
  readonly (readonly AnyValue[])[] | { readonly [key: string]: readonly AnyValue[] };

/** Axes with no bare string. */
export type ListAxes<Given> =
  | InlineAxes
  | (object & {
      readonly [Key in keyof Given]: readonly AnyValue[] | (Iterable<unknown> & object);
    });

/** The axes that give rows of a type. */
export type AxesOfRow<Row> = {
  readonly [Key in keyof Row]: readonly Row[Key][] | (Iterable<Row[Key]> & object);
};

/**
 * `unknown` if some named axis is a bare string, and otherwise `never`. It selects the deprecated
 * overload.
 */
export type WithBareString<Given> = Given extends readonly unknown[]
  ? never
  : [Extract<Given[keyof Given], string>] extends [never]
    ? never
    : unknown;

/** The same as `Axes`. It also mentions `AnyValue`, which keeps an inline array in an axis mutable. */
export type AnyAxes<Given> =
  | InlineAxes
  | (object & { readonly [Key in keyof Given]: readonly AnyValue[] | Iterable<unknown> });

/** Axes of either form, as lists. */
export interface AxisLists {
  /** The key of each axis, or its index. */
  readonly keys: PropertyKey[];
  readonly lists: unknown[][];
  /** Makes a fresh row, in the form that the axes came in, from one item for each axis. */
  readonly toRow: (items: readonly unknown[]) => object;
}

export function readAxes(axes: object): AxisLists {
  const entries: [PropertyKey, Iterable<unknown>][] = Array.isArray(axes)
    ? [...axes.entries()]
    : entriesOf<Iterable<unknown>>(axes, "axes").filter(([, axis]) => axis !== undefined);
  // An optional axis that is `undefined` is left out. In an array, only the last ones can be.
  while (entries.length > 0 && entries[entries.length - 1][1] === undefined) entries.pop();
  const keys = entries.map(([key]) => key);
  return {
    keys,
    lists: entries.map(([key, axis]) => copyItems(axis, `axis ${String(key)}`)),
    toRow: Array.isArray(axes) ? (items): unknown[] => items.slice() : recordMaker(keys),
  };
}
