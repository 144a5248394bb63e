import { describeCount } from "./describe.js";
import { mustBe, refuse } from "./refuse.js";

/** The most elements that the library will put in one array. */
const MAX_LENGTH = 10_000_000;

interface Sized {
  readonly length?: number;
  readonly size?: number;
  /** A `Sequence` has this. */
  readonly count?: unknown;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === "function";
}

/** Copies a caller's items, so that a later change to them has no effect. */
export function copyItems<Item>(items: Iterable<Item> & Sized, name = "items"): Item[] {
  if (!isIterable(items)) mustBe(name, "iterable", items);
  if (typeof items.count === "bigint") checkLength(items.count, `results in ${name}`);
  const list: Item[] = [];
  for (const item of items) {
    // Items that do not say how many they are may never end.
    if (list.push(item) > MAX_LENGTH && !(list.length <= (items.length ?? items.size ?? 0))) {
      refuse(`${name} may be endless: the limit is 10,000,000`, RangeError);
    }
  }
  return list;
}

export function copyLists<Item>(lists: Iterable<Iterable<Item>>): Item[][] {
  return copyItems(lists, "lists").map((list, index) => copyItems(list, `list ${index}`));
}

export function checkWhole(value: number, name: string, least = 0, shown = `${least}`): void {
  if (!Number.isInteger(value) || value < least) {
    mustBe(name, `a whole number from ${shown} up`, value, RangeError);
  }
}

export function checkLength(length: number | bigint, unit: string): void {
  if (length > MAX_LENGTH) {
    refuse(
      `${describeCount(length)} ${unit} are too many for one array: the limit is 10,000,000`,
      RangeError,
    );
  }
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== "function") mustBe(name, "a function", value);
}
