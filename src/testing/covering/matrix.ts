import { type AxisLists, readAxes } from "../../enumerate/axes.js";
import { checkFunction, checkWhole, copyItems } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { mustBe, refuse } from "../../internal/values/refuse.js";
import { keyLabel, label } from "../label.js";
import { Axis, LEFT_OUT } from "./axis.js";
import { type AxisValue, type Cells, FREE } from "./cells.js";
import { type Rule, rowMaker, toRule } from "./constraints/rule.js";
import type { Model } from "./model.js";
import type { Demand } from "./numbering.js";
import type { FullCoveringOptions } from "./options.js";

/** The options that `covering`, `coverage` and `causes` share, as they come from a user. */
export interface ModelOptions {
  readonly strength?: number | undefined;
  readonly groups?:
    | readonly { readonly axes: readonly PropertyKey[]; readonly strength: number }[]
    | undefined;
  readonly optional?: boolean | readonly PropertyKey[] | undefined;
  readonly where?: readonly ((row: object) => boolean)[] | ((row: object) => boolean) | undefined;
}

/** The type demands every key of the options, so that a new one is not refused at run time. */
const OPTIONS: Record<keyof FullCoveringOptions<object>, true> = {
  strength: true,
  where: true,
  include: true,
  seed: true,
  groups: true,
  reuse: true,
  optional: true,
};

export const OPTION_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(OPTIONS);

/** A user's axes. It makes the numeric model of them, and turns cells back into rows. */
export class Matrix {
  readonly axes: readonly Axis[];
  readonly #isArray: boolean;
  readonly #toRow: AxisLists["toRow"];
  /** A row reports its keys as strings, an array's indexes too. */
  readonly #axisOfKey: ReadonlyMap<PropertyKey, number>;

  constructor(axes: object, { optional = false }: ModelOptions) {
    const { keys, lists, toRow } = readAxes(axes);
    this.#isArray = Array.isArray(axes);
    this.#toRow = toRow;
    this.#axisOfKey = new Map(keys.map((key, axis) => [asKey(key), axis]));
    const optionalAxes = this.#readOptional(optional);
    this.axes = keys.map((key, axis) => new Axis(key, lists[axis], optionalAxes.has(axis)));
  }

  model({ strength = 2, groups = [], where = [] }: ModelOptions): Model {
    checkWhole(strength, "strength", 1);
    const sizes = this.axes.map(({ values }) => values.length);
    const whole: Demand = { axes: [...sizes.keys()], strength: Math.min(strength, sizes.length) };
    const higher = copyItems(groups, "groups")
      .map((group, index) => this.#demand(group, strength, `groups[${index}]`))
      .filter((demand) => demand.strength > whole.strength);
    const describe = (partial: Cells): string => this.#describe(partial);
    return { sizes, demands: [whole, ...higher], rules: this.#rules(where), describe };
  }

  toRow(cells: Cells): object {
    const items = this.axes.map(({ values }, axis) => values[cells[axis]]);
    return items.includes(LEFT_OUT)
      ? Object.fromEntries(
          items.flatMap((item, axis) => (item === LEFT_OUT ? [] : [[this.axes[axis].key, item]])),
        )
      : this.#toRow(items);
  }

  /**
   * The cells of some axes alone, as an object or as an array with holes. A key that is left out is
   * shown as `undefined`, unless that is another value of its axis.
   */
  toPartialRow(cells: readonly AxisValue[]): object {
    const entries = cells.flatMap(([axis, position]): [PropertyKey, unknown][] => {
      const { key, values } = this.axes[axis];
      const value = values[position];
      if (value !== LEFT_OUT) return [[key, value]];
      return this.axes[axis].has(undefined) ? [] : [[key, undefined]];
    });
    const row = Object.fromEntries(entries);
    return this.#isArray ? Object.assign(Array(this.axes.length), row) : row;
  }

  /** The number of the axis with this key. `owner` is what an error says has the key. */
  positionOf(key: PropertyKey, owner: string): number {
    const axis = this.#axisOfKey.get(asKey(key));
    if (axis !== undefined) return axis;
    const keys = Array.from(this.#axisOfKey.keys(), keyLabel).join(", ");
    throw new TypeError(`${owner} has ${keyLabel(key)}, which is not an axis (${keys})`);
  }

  #readOptional(optional: NonNullable<ModelOptions["optional"]>): Set<number> {
    if (optional === false) return new Set();
    if (optional !== true && !Array.isArray(optional)) {
      mustBe("optional", "a boolean or an array of names", optional);
    }
    const keys = optional === true ? [...this.#axisOfKey.keys()] : optional;
    if (this.#isArray && keys.length > 0) {
      refuse("optional needs named axes, since an array has no key to leave out");
    }
    return new Set(Array.from(keys, (key) => this.positionOf(key, "optional")));
  }

  #demand(group: NonNullable<ModelOptions["groups"]>[number], least: number, name: string): Demand {
    if (typeof group !== "object" || !group) mustBe(name, "{ axes, strength }", group);
    checkOptions(group, ["axes", "strength"]);
    const { axes: keys, strength } = group;
    if (!Array.isArray(keys)) mustBe(`${name}.axes`, "an array", keys);
    checkWhole(strength, `${name}.strength`, least, `the model's strength, ${least},`);
    const axes = [...new Set(Array.from(keys, (key) => this.positionOf(key, name)))].sort(
      (a, b) => a - b,
    );
    if (axes.length < keys.length) throw new RangeError(`${name} has an axis twice`);
    return { axes, strength: Math.min(strength, axes.length) };
  }

  #rules(where: NonNullable<ModelOptions["where"]>): Rule[] {
    const rows = rowMaker(this.#axisOfKey, (cells) => this.toRow(cells));
    const read = (rule: (row: object) => boolean, name: string): Rule => {
      checkFunction(rule, name);
      return toRule(rule, name, rows);
    };
    if (typeof where === "function") return [read(where, "where")];
    if (!Array.isArray(where)) mustBe("where", "a function or an array of functions", where);
    return Array.from(where, (rule, index) => read(rule, `where[${index}]`));
  }

  #describe(partial: Cells): string {
    const named = this.axes.flatMap(({ key, values }, axis) => {
      if (partial[axis] === FREE) return [];
      const value = values[partial[axis]];
      return [value === LEFT_OUT ? `no ${keyLabel(key)}` : `${keyLabel(key)}: ${label(value)}`];
    });
    return named.length > 0 ? ` with ${named.join(", ")}` : "";
  }
}

function asKey(key: PropertyKey): PropertyKey {
  return typeof key === "number" ? String(key) : key;
}
