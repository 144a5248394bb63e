import { keyLabel, label } from "../label.js";
import { FREE } from "./cells.js";

/** One axis of a model. It finds the value that a cell stands for, even after a trip through JSON. */
export class Axis {
  readonly key: PropertyKey;
  /** Equal values are one value. */
  readonly values: readonly unknown[];
  #texts: (string | undefined)[] | undefined;

  /** In an array, `key` is a number. */
  constructor(key: PropertyKey, values: readonly unknown[]) {
    if (values.length === 0) throw new RangeError(`axis ${keyLabel(key)} is empty`);
    const seen = new Set<unknown>();
    this.key = key;
    this.values = values.filter((value) => !seen.has(value) && seen.add(value));
  }

  /** The position of this very value, compared as `includes` does, or `FREE`. */
  indexOf(cell: unknown): number {
    return this.values.findIndex((value) => [value].includes(cell));
  }

  /** As `indexOf`, and failing that, by JSON. `owner` names the row in an error. */
  indexOfStored(cell: unknown, owner: string): number {
    const exact = this.indexOf(cell);
    const text = exact === FREE ? toJson(cell) : undefined;
    if (text === undefined) return exact;
    // JSON leaves `undefined` and functions out of an object, and writes them in an array as `null`.
    this.#texts ??= this.values.map((value) =>
      typeof this.key === "number" ? toJson([value])?.slice(1, -1) : toJson(value),
    );
    const first = this.#texts.indexOf(text);
    if (first === this.#texts.lastIndexOf(text)) return first;
    throw new RangeError(
      `${owner} has ${label(cell)}, and several values of axis ${keyLabel(this.key)} have that JSON`,
    );
  }
}

/** A `bigint` has no JSON, and nor has a value that holds itself. */
function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}
