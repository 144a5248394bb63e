import { isIterable } from "./input.js";
import { isPlainObject } from "./kinds.js";
import { entriesOf } from "./record.js";
import { refuse } from "./refuse.js";

/** Throws for an unknown option. A misspelt one would otherwise give other results, and no sign of it. */
export function checkOptions(options: object, known: readonly PropertyKey[]): void {
  for (const [key] of entriesOf(options, "options")) {
    if (!known.includes(key)) refuse(`${String(key)} is not an option (${known.join(", ")})`);
  }
}

/**
 * Throws if a function that has no options is given some. `extra` is its first surplus argument. A
 * callback's index, as in `lists.map(product)`, passes.
 */
export function checkNoOptions(extra: unknown, advice = ""): void {
  if (isPlainObject(extra)) refuse(`this function takes no options here${advice}`);
}

/**
 * Throws for `product(a, b)`, where `product([a, b])` was meant. A callback's index, as in
 * `lists.map(product)`, passes.
 */
export function checkOneArray(extra: unknown[], what: string, name: string): void {
  if (extra.length > 0 && extra.every(isIterable)) {
    refuse(`${what} must be in one array: ${name}([a, b]), not ${name}(a, b)`);
  }
}
