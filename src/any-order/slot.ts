import type { Refused } from "../refused.js";
import type { Matched } from "./matched.js";
import type { Matcher } from "./matchers/matcher.js";
import type { MANY_TOO_LATE } from "./messages.js";
import { type Builder, emptySlot } from "./parse/build-slot.js";
import { readMatcher } from "./schemas/schema.js";
import type { Filling, Form, Presence, SlotDefinition } from "./slot-definition.js";

/** `& {}` makes an editor show the resulting object type, and not the name of this alias. */
type With<Traits, Added> = {
  [Key in keyof Traits | keyof Added]: Key extends keyof Added
    ? Added[Key]
    : Traits[Key & keyof Traits];
} & {};

type WithoutFallback<Traits> = "fallback" extends keyof Traits
  ? { [Key in Exclude<keyof Traits, "fallback">]: Traits[Key] } & {}
  : Traits;

type WithFallback<Traits, Made> = [Made] extends [never]
  ? WithoutFallback<Traits>
  : With<Traits, { fallback: Made }>;

type CheckedMost<Most extends number> = `${Most}` extends "0" | `${string}${"-" | "."}${string}`
  ? Refused<`most must be a whole number from 1 up, not ${Most}`>
  : Most;

/**
 * One option of an `anyOrder` function: each argument is an `Input`, and becomes an `Output`.
 * `Traits` may hold `many: Most`, `otherwise: true`, and `fallback: Made` for `defaultBy`.
 * A slot never changes. Each method returns a new one.
 *
 * @example
 * ```ts
 * import { type Slot, slot } from "anyorder";
 *
 * const port: Slot<number | string, number, "defaulted"> = slot("number").or("string", Number).default(80);
 * const sizes: Slot<number, number, "optional", { many: 2 }> = slot("number").many(2);
 * ```
 */
export interface Slot<
  Input = unknown,
  Output = unknown,
  Need extends Presence = "optional",
  // biome-ignore lint/complexity/noBannedTypes: it is the shortest to read in every slot's type.
  in out Traits = {},
> {
  /** Internal to the library. */
  readonly "~slot": SlotDefinition<Input, Output, Need, Traits>;
  /**
   * Takes another form as well. The first form that matches a value gets it, except that `anyObject` is
   * tried last, and `plainObject` and `callback` give way to a later guard.
   */
  or<const Given extends Matcher>(
    matcher: Given,
  ): Slot<
    Input | Matched<Given, "input", Input, Output>,
    Output | Matched<Given, "output">,
    Need,
    Traits
  >;
  /** Takes another form as well, and converts it. */
  or<const Given extends Matcher, Converted>(
    matcher: Given,
    convert: (value: Matched<Given, "output">) => Converted,
  ): Slot<Input | Matched<Given, "input", Input>, Output | Converted, Need, Traits>;
  /** Gives `value`, as it is, when no argument fills the slot. Undoes `required` and `defaultBy`. */
  default(
    value: Filling<Output, Traits>,
  ): Slot<Input, Output, "defaulted", WithoutFallback<Traits>>;
  /**
   * Calls `make` each time that no argument fills the slot. What it makes may be of another type,
   * which then joins the result. Undoes `required` and `default`.
   */
  defaultBy<Made = never>(
    make: () => Filling<Output, Traits> | Made,
  ): Slot<Input, Output, "defaulted", WithFallback<Traits, Exclude<Made, Filling<Output, Traits>>>>;
  /** Rejects a call in which no argument fills the slot. Undoes `default` and `defaultBy`. */
  required(): Slot<Input, Output, "required", WithoutFallback<Traits>>;
  /** Takes any number of arguments, or up to `most`, and gives a fresh array of them in order. */
  many<Most extends number = number>(
    this: Need extends "defaulted" ? Refused<typeof MANY_TOO_LATE> : unknown,
    most?: CheckedMost<Most>,
  ): Slot<Input, Output, Need, With<Traits, { many: Most }>>;
  /** Takes only the arguments that no ordinary slot takes, so its type may overlap theirs. */
  otherwise(): Slot<Input, Output, Need, With<Traits, { otherwise: true }>>;
}

/**
 * Describes one option of an `anyOrder` function, by the values that fill it.
 *
 * @param matcher - Which values the slot takes, such as `"number"`, `["GET", "POST"]`, a type guard or a schema.
 * @example
 * ```ts
 * import { anyOrder, slot } from "anyorder";
 *
 * const options = anyOrder({
 *   method: slot(["GET", "POST"]).default("GET"),
 *   timeout: slot("number", (seconds) => seconds * 1000),
 * });
 * options(2); // => { method: "GET", timeout: 2000 }
 * ```
 */
export function slot<const Given extends Matcher>(
  matcher: Given,
): Slot<Matched<Given, "input">, Matched<Given, "output">>;
/**
 * Describes one option by the values that fill it, and converts the value.
 *
 * @param convert - Turns the argument into the value that the slot gives.
 */
export function slot<const Given extends Matcher, Converted>(
  matcher: Given,
  convert: (value: Matched<Given, "output">) => Converted,
): Slot<Matched<Given, "input">, Converted>;
export function slot(matcher: Matcher, convert?: Form["convert"]): Builder {
  return emptySlot(readMatcher).or(matcher, convert);
}
