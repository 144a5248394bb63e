import type { Precision } from "./precision.js";

/** A magnitude, divided by `base ** step`, rounded and written out. */
export interface Scaled {
  readonly text: string;
  readonly step: number;
}

type Base = 1000 | 1024;

const LAST_STEP = 10;

/** Picks the largest step that the rounded magnitude reaches, and rounds half away from zero. */
export function scale(
  magnitude: number | bigint,
  base: Base,
  precision: Precision["decimals"],
): Scaled {
  const quick =
    typeof magnitude === "number" && typeof precision === "number"
      ? scaleQuickly(magnitude, base, precision)
      : undefined;
  return quick ?? scaleExactly(magnitude, base, precision);
}

const POWERS_OF_TEN: readonly number[] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000];

/** In floating point, where that is sure to agree with `scaleExactly`. */
function scaleQuickly(magnitude: number, base: Base, precision: number): Scaled | undefined {
  let decimals = Math.abs(precision);
  if (decimals >= POWERS_OF_TEN.length || magnitude > Number.MAX_SAFE_INTEGER) return undefined;
  let step = 0;
  let divisor = 1;
  for (; magnitude >= divisor * base; divisor *= base) step++;

  const one = POWERS_OF_TEN[decimals];
  const rounded = roundedQuotient(magnitude * one, divisor, Number.isInteger(magnitude));
  if (rounded === undefined || rounded >= base * one) return undefined;

  const whole = (rounded / one) | 0;
  let fraction = rounded - whole * one;
  for (; precision < 0 && decimals > 0 && fraction % 10 === 0; decimals--)
    fraction = (fraction / 10) | 0;
  if (decimals === 0) return { text: `${whole}`, step };
  const digits = `${fraction}`;
  return {
    text: `${whole}.${digits.length < decimals ? digits.padStart(decimals, "0") : digits}`,
    step,
  };
}

/**
 * At most 10 digits are asked of it, so it errs by less than 1e-5 of the last. Anything that near a tie
 * is left undecided, unless the dividend is exact.
 */
function roundedQuotient(dividend: number, divisor: number, isExact: boolean): number | undefined {
  const quotient = dividend / divisor;
  const rounded = Math.round(quotient) | 0;
  if (Math.abs(quotient - rounded) <= 0.4999) return rounded;
  if (!isExact || dividend > Number.MAX_SAFE_INTEGER) return undefined;
  return (quotient | 0) + (2 * (dividend % divisor) >= divisor ? 1 : 0);
}

function scaleExactly(
  magnitude: number | bigint,
  base: Base,
  precision: Precision["decimals"],
): Scaled {
  const [numerator, ownDecimals] = toDecimal(magnitude, base);
  const factor = BigInt(base);
  let divisor = 10n ** BigInt(ownDecimals);
  for (let step = 0; ; step++, divisor *= factor) {
    // Each division by 1000 or 1024 adds at most ten decimals, so every expansion ends.
    const decimals = precision === "full" ? ownDecimals + 10 * step : Math.abs(precision);
    const one = 10n ** BigInt(decimals);
    const rounded = (2n * numerator * one + divisor) / (2n * divisor);
    if (rounded >= factor * one && step < LAST_STEP) continue;

    const padded = `${one + (rounded % one)}`.slice(1);
    const fraction = precision === "full" || precision < 0 ? padded.replace(/0+$/, "") : padded;
    return { text: `${rounded / one}${fraction && `.${fraction}`}`, step };
  }
}

/**
 * A magnitude as an integer and a count of decimals.
 *
 * A `number` means the decimal that it prints as: 0.1 is a tenth, and 1e23 is 100Z. In steps of
 * 1024 a whole number means its binary value, which differs only past 2 ** 53: 2 ** 70 is 1Zi.
 */
function toDecimal(magnitude: number | bigint, base: Base): [numerator: bigint, decimals: number] {
  if (typeof magnitude === "bigint") return [magnitude, 0];
  if (base === 1024 && Number.isInteger(magnitude)) return [BigInt(magnitude), 0];
  const [mantissa, exponent = "0"] = String(magnitude).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const decimals = fraction.length - Number(exponent);
  const digits = BigInt(whole + fraction);
  return decimals < 0 ? [digits * 10n ** BigInt(-decimals), 0] : [digits, decimals];
}
