import { type AxisLists, readAxes } from "../../enumerate/axes.js";
import { checkFunction, checkWhole, copyItems, isIterable } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { mustBe } from "../../internal/values/refuse.js";
import { keyLabel, label } from "../label.js";
import { type Cells, FREE } from "./cells.js";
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

/** A user's axes. It turns their rows into cells, and back. */
export class Matrix {
  readonly #axes: AxisLists;
  /** A row reports its keys as strings, an array's indexes too. */
  readonly #axisOfKey: ReadonlyMap<PropertyKey, number>;

  constructor(axes: object) {
    this.#axes = readAxes(axes);
    const { keys, lists } = this.#axes;
    const empty = lists.findIndex((list) => list.length === 0);
    if (empty >= 0) throw new RangeError(`axis ${keyLabel(keys[empty])} is empty`);
    this.#axisOfKey = new Map(keys.map((key, axis) => [asKey(key), axis]));
  }

  model({ strength = 2, groups = [], where = [] }: ModelOptions): Model {
    checkWhole(strength, "strength", 1);
    const sizes = this.#axes.lists.map((list) => list.length);
    const whole: Demand = { axes: [...sizes.keys()], strength: Math.min(strength, sizes.length) };
    const higher = copyItems(groups, "groups")
      .map((group, index) => this.#demand(group, strength, `groups[${index}]`))
      .filter((demand) => demand.strength > whole.strength);
    const describe = (partial: Cells): string => this.#describe(partial);
    return { sizes, demands: [whole, ...higher], rules: this.#rules(where), describe };
  }

  toRow(cells: Cells): object {
    const { lists, toRow } = this.#axes;
    return toRow(lists.map((list, axis) => list[cells[axis]]));
  }

  /** An object with no key for a free cell, or an array with a hole there. */
  toPartialRow(cells: Cells): object {
    const row = this.toRow(cells);
    for (const [axis, key] of this.#axes.keys.entries()) {
      if (cells[axis] === FREE) Reflect.deleteProperty(row, key);
    }
    return row;
  }

  /** A cell is free if the row has none of its axis's values. Other keys are passed over. */
  toCells(row: object, name: string): Cells {
    const given = ownValues(row, name);
    const { keys, lists } = this.#axes;
    return Int32Array.from(keys, (key, axis) =>
      Object.hasOwn(given, key)
        ? lists[axis].findIndex((item) => [item].includes(given[key]))
        : FREE,
    );
  }

  /** As `toCells`, but every key must be an axis, and every value on it or else `undefined`. */
  toExactCells(row: object, name: string): Cells {
    const given = ownValues(row, name);
    const cells = this.toCells(given, name);
    for (const key of Reflect.ownKeys(given)) {
      if (given[key] === undefined || cells[this.#axisOf(key, name)] !== FREE) continue;
      throw new RangeError(
        `${name} has ${label(given[key])}, which is not on axis ${keyLabel(key)}`,
      );
    }
    return cells;
  }

  #axisOf(key: PropertyKey, owner: string): number {
    const axis = this.#axisOfKey.get(asKey(key));
    if (axis !== undefined) return axis;
    const keys = this.#axes.keys.map(keyLabel).join(", ");
    throw new TypeError(`${owner} has ${keyLabel(key)}, which is not an axis (${keys})`);
  }

  #demand(group: NonNullable<ModelOptions["groups"]>[number], least: number, name: string): Demand {
    if (typeof group !== "object" || !group) mustBe(name, "{ axes, strength }", group);
    checkOptions(group, ["axes", "strength"]);
    const { axes: keys, strength } = group;
    if (!Array.isArray(keys)) mustBe(`${name}.axes`, "an array", keys);
    checkWhole(strength, `${name}.strength`, least);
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
    const { keys, lists } = this.#axes;
    const values = keys.flatMap((key, axis) =>
      partial[axis] === FREE ? [] : [`${keyLabel(key)}: ${label(lists[axis][partial[axis]])}`],
    );
    return values.length > 0 ? ` with ${values.join(", ")}` : "";
  }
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
