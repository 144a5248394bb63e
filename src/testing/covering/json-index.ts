import { propertyOf } from "../../internal/values/kinds.js";
import { groupBy } from "../group-by.js";
import { EqualIndex } from "./equal-index.js";
import { mayBeParsedFrom, revivedPaths, toJson } from "./json.js";

/** Finds the values that JSON could have turned into a cell, without comparing the cell with each. */
export class JsonIndex {
  readonly #values: readonly unknown[];
  readonly #byText: ReadonlyMap<string | undefined, readonly number[]>;
  /** For a text and some paths, what each value with that text has at those paths. */
  readonly #byParts = new Map<string, EqualIndex>();

  /** `textOf` gives the JSON that a value has in a stored row. */
  constructor(values: readonly unknown[], textOf: (value: unknown) => string | undefined) {
    this.#values = values;
    this.#byText = groupBy(values.keys(), (at) => textOf(values[at]));
  }

  /** The positions of those values. */
  sourcesOf(cell: unknown): number[] {
    const text = toJson(cell);
    if (text === undefined) return [];
    return this.#withPartsOf(cell, text).filter((at) => mayBeParsedFrom(cell, this.#values[at]));
  }

  /** Many values may have one text, as all `Map`s do. The parts that a reviver put back tell them apart. */
  #withPartsOf(cell: unknown, text: string): readonly number[] {
    const alike = this.#byText.get(text) ?? [];
    if (alike.length < 2) return alike;
    const paths = revivedPaths(cell);
    const partsIn = (value: unknown): unknown[] =>
      paths.map((path) => path.reduce(propertyOf, value));
    const key = JSON.stringify([text, paths]);
    const index =
      this.#byParts.get(key) ?? new EqualIndex(alike.map((at) => partsIn(this.#values[at])));
    this.#byParts.set(key, index);
    return index.positionsOf(partsIn(cell), alike.length).map((nth) => alike[nth]);
  }
}
