/** Whether a value is no primitive. A function is an object too. */
export function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

/**
 * Whether a value is an object literal or has no prototype. It works across realms, whose
 * `Object.prototype` is known by having no prototype itself.
 */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isEmptyArray(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

/** A property of any value, or `undefined` if it has none. */
export function propertyOf(value: unknown, key: PropertyKey): unknown {
  return (value as Record<PropertyKey, unknown> | null | undefined)?.[key];
}

/** An object as it is, or a primitive in its wrapper. It is `Object(value)` without the `any`. */
export function boxed(value: unknown): object {
  return Object(value);
}

/** The tag that `Object.prototype.toString` prints, such as `"Date"`. For a user's class it is `"Object"`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}
