import { entriesOf } from "../internal/values/record.js";
import { mustBe } from "../internal/values/refuse.js";

/** A misspelt option would otherwise give a weaker suite, and no sign of it. */
export function checkOptions(options: object, known: readonly PropertyKey[]): void {
  for (const [key] of entriesOf(options, "options")) {
    if (!known.includes(key)) {
      throw new TypeError(`${String(key)} is not an option (${known.join(", ")})`);
    }
  }
}

export function checkStrength(strength: number): void {
  if (!Number.isInteger(strength) || strength < 1) {
    mustBe("strength", "a whole number from 1 up", strength, RangeError);
  }
}
