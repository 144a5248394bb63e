import { isIterable } from "./input.js";
import { mustBe, refuse } from "./refuse.js";

/**
 * The own enumerable entries of a caller's object, those with symbol keys too.
 * A `Map` or an array is refused, since reading its properties would lose its contents.
 */
export function entriesOf<Value>(record: object, name: string): [PropertyKey, Value][] {
  if (isIterable(record)) refuse(`${name} must be a plain object, not an iterable`);
  if (typeof record !== "object" || !record) mustBe(name, "a plain object", record);
  const own: Record<PropertyKey, Value> = { ...record };
  return Reflect.ownKeys(own).map((key): [PropertyKey, Value] => [key, own[key]]);
}

/** Returns a function that makes a fresh object of these keys from a list of values. */
export function recordMaker(keys: readonly PropertyKey[]): (values: readonly unknown[]) => object {
  // Assigning is several times as fast, but it would not store an inherited key such as `__proto__`.
  if (keys.some((key) => key in {})) {
    return (values) => Object.fromEntries(keys.map((key, index) => [key, values[index]]));
  }
  return (values) => {
    const record: Record<PropertyKey, unknown> = {};
    for (let index = 0; index < keys.length; index++) record[keys[index]] = values[index];
    return record;
  };
}
