/**
 * Any value. In a constraint it keeps an inline array mutable at any depth, so that any function can
 * take it. What the caller has marked `as const` stays readonly.
 */
export type AnyValue =
  NonNullable<unknown> | null | undefined | AnyValue[] | { [key: string]: AnyValue };

/** Any list, with `AnyValue` as a hint for its items. */
export type AnyList = readonly AnyValue[] | readonly unknown[];
