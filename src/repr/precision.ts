import { hasTag } from "./tagged.js";

/** How many decimals to write, as an option value. */
export interface Precision {
  readonly tag: "precision";
  readonly decimals: number | "full";
}

/**
 * Makes precisions. A plain number will do as well.
 *
 * @example
 * ```ts
 * import { format, Precision } from "anyorder/repr";
 *
 * format(1500, Precision.from(3)); // => "1.500k"
 * format(1500, Precision.from(-3)); // => "1.5k"
 * format(1234567, Precision.Full); // => "1.234567M"
 * ```
 */
export const Precision: {
  /** Exactly `decimals` decimals; or, if it is negative, at most that many. From -128 to 127. */
  readonly from: (decimals: number) => Precision;
  /** Drops no digit. */
  readonly Full: Precision;
} = /* @__PURE__ */ Object.freeze({
  from(decimals: number): Precision {
    if (typeof decimals !== "number") {
      throw new TypeError(`a precision must be a number, not ${typeof decimals}`);
    }
    checkDecimals(decimals);
    // Adding zero turns -0, which JSON cannot hold, into 0.
    return Object.freeze({ tag: "precision", decimals: decimals + 0 });
  },
  Full: /* @__PURE__ */ Object.freeze({ tag: "precision", decimals: "full" }),
});

export function checkDecimals(decimals: Precision["decimals"]): void {
  if (decimals !== "full" && (!Number.isInteger(decimals) || decimals < -128 || decimals > 127)) {
    throw new RangeError(`a precision must be an integer from -128 to 127, not ${decimals}`);
  }
}

export function isPrecision(value: unknown): value is Precision {
  return (
    hasTag(value, "precision") && (typeof value.decimals === "number" || value.decimals === "full")
  );
}
