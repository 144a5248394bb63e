import { identityOf } from "../identity.js";
import { keyLabel, label } from "../label.js";
import { FREE } from "./cells.js";
import { isEqual } from "./equal.js";
import { mayBeParsedFrom, toJson } from "./json.js";

/** The first value of an optional axis. It stands for a row without that key, and no user ever sees it. */
export const LEFT_OUT: unique symbol = Symbol("left out");

/** One axis of a model: its key, and the values that a cell may stand for. */
export class Axis {
  /** In an array of axes, this is a number. */
  readonly key: PropertyKey;
  /** No two are the same by `Object.is`. */
  readonly values: readonly unknown[];
  #texts: (string | undefined)[] | undefined;

  constructor(key: PropertyKey, values: readonly unknown[], isOptional: boolean) {
    if (values.length === 0) throw new RangeError(`axis ${keyLabel(key)} is empty`);
    this.key = key;
    this.values = distinct(isOptional ? [LEFT_OUT, ...values] : values);
  }

  get isOptional(): boolean {
    return this.values[0] === LEFT_OUT;
  }

  /**
   * The position of this very value, or `FREE`. Failing that, `0` and `-0` stand for each other, and so
   * do `undefined` and a key that is left out.
   */
  indexOf(cell: unknown): number {
    const exact = this.values.findIndex((value) => Object.is(value, cell));
    if (exact !== FREE) return exact;
    if (cell === undefined) return this.values.indexOf(LEFT_OUT);
    return this.values.indexOf(cell === LEFT_OUT ? undefined : cell);
  }

  /**
   * The position of the value that a cell of a given row stands for, or `FREE`. That is the value itself,
   * or else the one that it equals, or else the one with its JSON. `owner` names the row in an error.
   */
  indexOfGiven(cell: unknown, owner: string): number {
    const exact = this.indexOf(cell);
    if (exact !== FREE) return exact;
    const equal = [...this.values.keys()].filter((at) => isEqual(cell, this.values[at]));
    if (equal.length === 1) return equal[0];
    // JSON also tells apart equal objects whose keys are in another order.
    const alike = this.#withJsonOf(cell).filter((at) => equal.length === 0 || equal.includes(at));
    if (alike.length === 1) return alike[0];
    if (alike.length === 0 && equal.length === 0) return FREE;
    const tie = equal.length > 0 ? "are equal to it" : "have that JSON";
    throw new RangeError(
      `${owner} has ${label(cell)}, and several values of axis ${keyLabel(this.key)} ${tie}. Put names for them on the axis`,
    );
  }

  /** The positions of the values that JSON could have turned into this cell. */
  #withJsonOf(cell: unknown): number[] {
    const text = toJson(cell);
    if (text === undefined) return [];
    // JSON leaves `undefined` and functions out of an object, and writes them in an array as `null`.
    this.#texts ??= this.values.map((value) =>
      typeof this.key === "number" ? toJson([value])?.slice(1, -1) : toJson(value),
    );
    return this.#texts.flatMap((own, at) =>
      own === text && mayBeParsedFrom(cell, this.values[at]) ? [at] : [],
    );
  }

  /** What an error says of a cell that is not one of the values. */
  describeUnknown(cell: unknown): string {
    return `${label(cell)}, which is not on axis ${keyLabel(this.key)}`;
  }
}

function distinct(values: readonly unknown[]): unknown[] {
  return [...new Map(values.map((value) => [identityOf(value), value])).values()];
}
