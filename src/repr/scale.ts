/** A magnitude, divided by `base ** step` and rounded. */
export interface Scaled {
  /** The digits of the result, with no decimal point. */
  readonly digits: string;
  /** How many of them are decimals. */
  readonly decimals: number;
  readonly step: number;
}

type Base = 1000 | 1024;

const LAST_STEP = 10;

/**
 * Picks the largest step that the rounded magnitude reaches, and rounds half away from zero.
 * `decimals` is `undefined` to keep every digit.
 */
export function scale(
  magnitude: number | bigint,
  base: Base,
  decimals: number | undefined,
): Scaled {
  const quick =
    typeof magnitude === "number" && decimals !== undefined
      ? scaleQuickly(magnitude, base, decimals)
      : undefined;
  return quick ?? scaleExactly(magnitude, base, decimals);
}

const POWERS_OF_TEN: readonly number[] = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6];

/**
 * In floating point, where that is sure to agree with `scaleExactly`. At most 10 digits are asked
 * of it, so it errs by less than 1e-5 of the last. Anything that near a tie is left undecided.
 */
function scaleQuickly(magnitude: number, base: Base, decimals: number): Scaled | undefined {
  if (decimals >= POWERS_OF_TEN.length || magnitude > Number.MAX_SAFE_INTEGER) return undefined;
  let step = 0;
  let divisor = 1;
  for (; magnitude >= divisor * base; divisor *= base) step++;
  const unrounded = (magnitude / divisor) * POWERS_OF_TEN[decimals];
  const rounded = Math.round(unrounded);
  const isNearTie = Math.abs(unrounded - rounded) > 0.4999;
  if (isNearTie || rounded >= base * POWERS_OF_TEN[decimals]) return undefined;
  return { digits: String(rounded), decimals, step };
}

function scaleExactly(magnitude: number | bigint, base: Base, wanted: number | undefined): Scaled {
  const [numerator, ownDecimals] = toDecimal(magnitude, base);
  const factor = BigInt(base);
  let divisor = 10n ** BigInt(ownDecimals);
  for (let step = 0; ; step++, divisor *= factor) {
    // Each division by 1000 or 1024 adds at most ten decimals, so every expansion ends.
    const decimals = wanted ?? ownDecimals + 10 * step;
    const one = 10n ** BigInt(decimals);
    const rounded = (2n * numerator * one + divisor) / (2n * divisor);
    if (rounded < factor * one || step === LAST_STEP)
      return { digits: String(rounded), decimals, step };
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
