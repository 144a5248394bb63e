import { describe } from "./describe.js";

/** The most elements that the library will put in one array. */
const MAX_LENGTH = 10_000_000;

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof Object(value)[Symbol.iterator] === "function";
}

/** Copies a caller's items, so that a later change to them has no effect. */
export function copyItems<Item>(items: Iterable<Item>, name = "items"): Item[] {
  if (!isIterable(items)) throw new TypeError(`${name} must be iterable, not ${describe(items)}`);
  return [...items];
}

export function checkSize(size: number): void {
  if (!Number.isInteger(size) || size < 0) {
    throw new RangeError(`size must be a whole number from 0 up, not ${describe(size)}`);
  }
}

export function checkLength(length: number | bigint, unit: string): void {
  if (length > MAX_LENGTH) {
    throw new RangeError(`${length} ${unit} are too many for one array: the limit is 10,000,000`);
  }
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== "function") {
    throw new TypeError(`${name} must be a function, not ${describe(value)}`);
  }
}
