// Option values are plain data, recognised by their tag and not by their identity or class.
// So they survive JSON, `structuredClone`, and a crossing between two copies of this package.

export function hasTag<Tag extends string>(
  value: unknown,
  tag: Tag,
): value is { readonly tag: Tag; readonly [key: string]: unknown } {
  return typeof value === "object" && value !== null && "tag" in value && value.tag === tag;
}
