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

/**
 * Returns a function that makes a fresh object of these keys from a list of values.
 * The template already owns every key, so assigning to `__proto__` stores plain data.
 */
export function recordMaker(keys: readonly PropertyKey[]): (values: readonly unknown[]) => object {
  const template = Object.fromEntries(keys.map((key): [PropertyKey, unknown] => [key, undefined]));
  return (values: readonly unknown[]) => {
    const record: Record<PropertyKey, unknown> = { ...template };
    for (let index = 0; index < keys.length; index++) record[keys[index]] = values[index];
    return record;
  };
}

/** Every realm has an `Object.prototype` of its own, which is known by having no prototype. */
export function isPlainObject(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
