import { isIterable } from "./input.js";
import { isPlainObject } from "./kinds.js";
import { entriesOf } from "./record.js";
import { refuse } from "./refuse.js";

/** A misspelt option would otherwise give other results, and no sign of it. */
export function checkOptions(options: object, known: readonly PropertyKey[]): void {
  for (const [key] of entriesOf(options, "options")) {
    if (!known.includes(key)) refuse(`${String(key)} is not an option (${known.join(", ")})`);
  }
}

/** For the first argument past a function's own. A callback's index, as in `lists.map(product)`, passes. */
export function checkNoOptions(extra: unknown, advice = ""): void {
  if (isPlainObject(extra)) refuse(`this function takes no options here${advice}`);
}

/** A callback's extra arguments are not all iterable. */
export function checkOneArray(extra: unknown[], what: string, name: string): void {
  if (extra.length > 0 && extra.every(isIterable)) {
    refuse(`${what} must be in one array: ${name}([a, b]), not ${name}(a, b)`);
  }
}
