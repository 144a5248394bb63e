import { entriesOf } from "./record.js";
import { refuse } from "./refuse.js";

/** A misspelt option would otherwise give other results, and no sign of it. */
export function checkOptions(options: object, known: readonly PropertyKey[]): void {
  for (const [key] of entriesOf(options, "options")) {
    if (!known.includes(key)) refuse(`${String(key)} is not an option (${known.join(", ")})`);
  }
}
