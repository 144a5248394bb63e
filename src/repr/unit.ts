import { hasTag } from "./tagged.js";

/** What a number measures, as an option value. */
export interface Unit {
  readonly tag: "unit";
  readonly text: string;
}

/**
 * Makes units. A plain string will do as well.
 *
 * @example
 * ```ts
 * import { format, Unit } from "anyorder/repr";
 *
 * format(2500, Unit.from("Hz")); // => "2.5kHz"
 * ```
 */
export const Unit: { readonly from: (text: string) => Unit } = /* @__PURE__ */ Object.freeze({
  from(text: string): Unit {
    if (typeof text !== "string")
      throw new TypeError(`a unit must be a string, not ${typeof text}`);
    return Object.freeze({ tag: "unit", text });
  },
});

export function isUnit(value: unknown): value is Unit {
  return hasTag(value, "unit") && typeof value.text === "string";
}
