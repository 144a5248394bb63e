/**
 * Any value. In a constraint it keeps an inline array mutable at any depth, so that any function can
 * take it. What the caller has marked `as const` stays readonly.
 */
export type Inline = NonNullable<unknown> | null | undefined | Inline[] | { [key: string]: Inline };

/** Any list, with `Inline` as a hint for its items. */
export type InlineList = readonly Inline[] | readonly unknown[];
