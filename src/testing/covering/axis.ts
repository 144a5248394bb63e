import { identityOf } from "../identity.js";
import { keyLabel, label } from "../label.js";
import { FREE } from "./cells.js";
import { isEqual } from "./equal.js";
import { EqualIndex } from "./equal-index.js";
import { toJson } from "./json.js";
import { JsonIndex } from "./json-index.js";

/** The first value of an optional axis. It stands for a row without that key, and no user ever sees it. */
export const LEFT_OUT: unique symbol = Symbol("left out");

/** One axis of a model: its key, and the values that a cell may stand for. */
export class Axis {
  /** In an array of axes, this is a number. */
  readonly key: PropertyKey;
  /** No two are the same by `Object.is`. */
  readonly values: readonly unknown[];
  readonly #byIdentity: ReadonlyMap<unknown, number>;
  #byEquality: EqualIndex | undefined;
  #byJson: JsonIndex | undefined;

  constructor(key: PropertyKey, values: readonly unknown[], isOptional: boolean) {
    if (values.length === 0) throw new RangeError(`axis ${keyLabel(key)} is empty`);
    this.key = key;
    this.values = distinct(isOptional ? [LEFT_OUT, ...values] : values);
    this.#byIdentity = new Map(this.values.map((value, at) => [identityOf(value), at]));
  }

  get isOptional(): boolean {
    return this.values[0] === LEFT_OUT;
  }

  has(value: unknown): boolean {
    return this.#positionOf(value) !== undefined;
  }

  /**
   * The position of this very value, or `FREE`. Failing that, `0` and `-0` stand for each other, and so
   * do `undefined` and a key that is left out.
   */
  indexOf(cell: unknown): number {
    return this.#positionOf(cell) ?? this.#positionOf(standInFor(cell)) ?? FREE;
  }

  /**
   * The position of the value that a cell of a given row stands for, or `FREE`. That is the value itself,
   * or else the one that it equals, or else the one with its JSON. `owner` names the row in an error.
   */
  indexOfGiven(cell: unknown, owner: string): number {
    const exact = this.indexOf(cell);
    if (exact !== FREE) return exact;
    this.#byEquality ??= new EqualIndex(this.values);
    const equal = this.#byEquality.positionsOf(cell, 2);
    if (equal.length === 1) return equal[0];
    // JSON also tells apart equal objects whose keys are in another order.
    const alike = this.#withJsonOf(cell).filter(
      (at) => equal.length === 0 || isEqual(cell, this.values[at]),
    );
    if (alike.length === 1) return alike[0];
    if (alike.length === 0 && equal.length === 0) return FREE;
    const tie = equal.length > 0 ? "are equal to it" : "have that JSON";
    throw new RangeError(
      `${owner} has ${label(cell)}, and several values of axis ${keyLabel(this.key)} ${tie}. Put names for them on the axis`,
    );
  }

  #positionOf(value: unknown): number | undefined {
    return this.#byIdentity.get(identityOf(value));
  }

  #withJsonOf(cell: unknown): number[] {
    // JSON leaves `undefined` and functions out of an object, and writes them in an array as `null`.
    this.#byJson ??= new JsonIndex(this.values, (value) =>
      typeof this.key === "number" ? toJson([value])?.slice(1, -1) : toJson(value),
    );
    return this.#byJson.sourcesOf(cell);
  }

  /** What an error says of a cell that is not one of the values. */
  describeUnknown(cell: unknown): string {
    return `${label(cell)}, which is not on axis ${keyLabel(this.key)}`;
  }
}

function standInFor(cell: unknown): unknown {
  if (cell === 0) return -cell;
  if (cell === undefined) return LEFT_OUT;
  return cell === LEFT_OUT ? undefined : cell;
}

function distinct(values: readonly unknown[]): unknown[] {
  return [...new Map(values.map((value) => [identityOf(value), value])).values()];
}
