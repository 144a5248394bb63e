/** Names a value in an error message: briefly, and without running any of the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(shorten(value, 40));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value ? "an object" : String(value);
}

export function shorten(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}

/** A count in full, or as `1.23e+456` if it has more than 21 digits. */
export function describeCount(count: number | bigint): string {
  return `${count}`.replace(
    /^(\d)(\d\d)\d{19,}/,
    (all, first, next) => `${first}.${next}e+${all.length - 1}`,
  );
}
