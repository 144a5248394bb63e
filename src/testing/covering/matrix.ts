import { type AxisLists, readAxes } from "../../enumerate/axes.js";
import { checkFunction, checkWhole, copyItems, isIterable } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { mustBe } from "../../internal/values/refuse.js";
import { keyLabel, label } from "../label.js";
import { Axis } from "./axis.js";
import { type Cells, FREE, type StoredRow } from "./cells.js";
import { type Rule, toRule } from "./constraints/rule.js";
import type { Model } from "./model.js";
import type { Demand } from "./numbering.js";

/** The options that `covering` and `coverage` share, as they come from a user. */
export interface ModelOptions {
  readonly strength?: number | undefined;
  readonly groups?:
    | readonly { readonly axes: readonly PropertyKey[]; readonly strength: number }[]
    | undefined;
  readonly where?: readonly ((row: object) => boolean)[] | ((row: object) => boolean) | undefined;
}

export const OPTION_NAMES: readonly string[] = [
  "strength",
  "where",
  "include",
  "seed",
  "groups",
  "reuse",
];

/** A user's axes. It turns their rows into cells, and back. */
export class Matrix {
  readonly #axes: readonly Axis[];
  readonly #toRow: AxisLists["toRow"];
  /** A row reports its keys as strings, an array's indexes too. */
  readonly #axisOfKey: ReadonlyMap<PropertyKey, number>;

  constructor(axes: object) {
    const { keys, lists, toRow } = readAxes(axes);
    this.#axes = keys.map((key, axis) => new Axis(key, lists[axis]));
    this.#toRow = toRow;
    this.#axisOfKey = new Map(keys.map((key, axis) => [asKey(key), axis]));
  }

  model({ strength = 2, groups = [], where = [] }: ModelOptions): Model {
    checkWhole(strength, "strength", 1);
    const sizes = this.#axes.map(({ values }) => values.length);
    const whole: Demand = { axes: [...sizes.keys()], strength: Math.min(strength, sizes.length) };
    const higher = copyItems(groups, "groups")
      .map((group, index) => this.#demand(group, strength, `groups[${index}]`))
      .filter((demand) => demand.strength > whole.strength);
    const describe = (partial: Cells): string => this.#describe(partial);
    return { sizes, demands: [whole, ...higher], rules: this.#rules(where), describe };
  }

  toRow(cells: Cells): object {
    return this.#toRow(this.#axes.map(({ values }, axis) => values[cells[axis]]));
  }

  /** An object with no key for a free cell, or an array with a hole there. */
  toPartialRow(cells: Cells): object {
    const row = this.toRow(cells);
    for (const [axis, { key }] of this.#axes.entries()) {
      if (cells[axis] === FREE) Reflect.deleteProperty(row, key);
    }
    return row;
  }

  /** A key that is missing stands for `undefined`, if its axis has that. Other keys are passed over. */
  readStored(rows: Iterable<object>, name: string): StoredRow[] {
    return copyItems(rows, name).map((row, index) => {
      const owner = `${name}[${index}]`;
      const given = ownValues(row, owner);
      const values = this.#axes.map(({ key }) =>
        Object.hasOwn(given, key) ? given[key] : undefined,
      );
      const cells = Int32Array.from(this.#axes, (axis, at) =>
        axis.indexOfStored(values[at], owner),
      );
      const at = cells.findIndex((cell, axis) => cell === FREE && values[axis] !== undefined);
      return { cells, loss: at < 0 ? undefined : notOnAxis(values[at], this.#axes[at].key) };
    });
  }

  /** Every key must be an axis, and every value the very one on it, or else `undefined`. */
  toExactCells(row: object, name: string): Cells {
    const given = ownValues(row, name);
    const cells = Int32Array.from(this.#axes, (axis) =>
      Object.hasOwn(given, axis.key) ? axis.indexOf(given[axis.key]) : FREE,
    );
    for (const key of Reflect.ownKeys(given)) {
      if (given[key] === undefined || cells[this.#axisOf(key, name)] !== FREE) continue;
      throw new RangeError(`${name} has ${notOnAxis(given[key], key)}`);
    }
    return cells;
  }

  #axisOf(key: PropertyKey, owner: string): number {
    const axis = this.#axisOfKey.get(asKey(key));
    if (axis !== undefined) return axis;
    const keys = this.#axes.map((axis) => keyLabel(axis.key)).join(", ");
    throw new TypeError(`${owner} has ${keyLabel(key)}, which is not an axis (${keys})`);
  }

  #demand(group: NonNullable<ModelOptions["groups"]>[number], least: number, name: string): Demand {
    if (typeof group !== "object" || !group) mustBe(name, "{ axes, strength }", group);
    checkOptions(group, ["axes", "strength"]);
    const { axes: keys, strength } = group;
    if (!Array.isArray(keys)) mustBe(`${name}.axes`, "an array", keys);
    checkWhole(strength, `${name}.strength`, least, `the model's strength, ${least},`);
    const axes = [...new Set(Array.from(keys, (key) => this.#axisOf(key, name)))].sort(
      (a, b) => a - b,
    );
    if (axes.length < keys.length) throw new RangeError(`${name} has an axis twice`);
    return { axes, strength: Math.min(strength, axes.length) };
  }

  #rules(where: NonNullable<ModelOptions["where"]>): Rule[] {
    const read = (rule: (row: object) => boolean, name: string): Rule => {
      checkFunction(rule, name);
      return toRule(rule, name, this.#axisOfKey, (cells) => this.toRow(cells));
    };
    if (typeof where === "function") return [read(where, "where")];
    if (!Array.isArray(where)) mustBe("where", "a function or an array of functions", where);
    return Array.from(where, (rule, index) => read(rule, `where[${index}]`));
  }

  #describe(partial: Cells): string {
    const named = this.#axes.flatMap(({ key, values }, axis) =>
      partial[axis] === FREE ? [] : [`${keyLabel(key)}: ${label(values[partial[axis]])}`],
    );
    return named.length > 0 ? ` with ${named.join(", ")}` : "";
  }
}

function notOnAxis(value: unknown, key: PropertyKey): string {
  return `${label(value)}, which is not on axis ${keyLabel(key)}`;
}

function asKey(key: PropertyKey): PropertyKey {
  return typeof key === "number" ? String(key) : key;
}

function ownValues(row: object, name: string): Record<PropertyKey, unknown> {
  if (typeof row !== "object" || !row || (isIterable(row) && !Array.isArray(row))) {
    mustBe(name, "a row, as a plain object or an array", row);
  }
  return { ...row };
}
