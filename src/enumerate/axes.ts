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
    : entriesOf(axes, "axes");
  const keys = entries.map(([key]): PropertyKey => key);
  return {
    keys,
    lists: entries.map(([key, axis]): unknown[] => copyItems(axis, `axis ${String(key)}`)),
    toRow: Array.isArray(axes) ? (items): unknown[] => items.slice() : recordMaker(keys),
  };
}
