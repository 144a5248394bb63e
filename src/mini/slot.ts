import type { Matched, Matcher, Slot } from "anyorder";
import { type Builder, emptySlot } from "../any-order/parse/build-slot.js";
import type { Form } from "../any-order/slot-definition.js";
import { type NoSchema, readMatcher } from "./no-schema.js";

/**
 * Describes one option of an `anyOrder` function, by the values that fill it.
 * For a schema, here or in `.or`, import it from `anyorder`.
 *
 * @example
 * ```ts
 * import { anyOrder, slot } from "anyorder/mini";
 *
 * const options = anyOrder({
 *   method: slot(["GET", "POST"]).default("GET"),
 *   timeout: slot("number", (seconds) => seconds * 1000),
 * });
 * options(2); // => { method: "GET", timeout: 2000 }
 * ```
 */
export function slot<const Given extends Matcher>(
  matcher: Given & NoSchema<Given>,
): Slot<Matched<Given, "input">, Matched<Given, "output">>;
/** Describes one option by the values that fill it, and converts the value. */
export function slot<const Given extends Matcher, Converted>(
  matcher: Given & NoSchema<Given>,
  convert: (value: Matched<Given, "output">) => Converted,
): Slot<Matched<Given, "input">, Converted>;
export function slot(matcher: Matcher, convert?: Form["convert"]): Builder {
  return emptySlot(readMatcher).or(matcher, convert);
}
