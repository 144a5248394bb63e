const MINUS_ZERO = Symbol("-0");

/** A value as the key of a `Map` or a `Set`, which alone would take `-0` for `0`. */
export function identityOf(value: unknown): unknown {
  return Object.is(value, -0) ? MINUS_ZERO : value;
}
