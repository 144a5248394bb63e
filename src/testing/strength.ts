import { mustBe } from "../internal/values/refuse.js";

export function checkStrength(strength: number): void {
  if (!Number.isInteger(strength) || strength < 1) {
    mustBe("strength", "a whole number from 1 up", strength, RangeError);
  }
}
