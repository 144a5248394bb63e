import { type AnyOrder, type AnyOrderArgs, anyOrder, type CheckedArgs } from "anyorder";
import { isRepr, type Repr, type repr, slots } from "./repr.js";
import { type Scaled, scale } from "./scale.js";
import type { System } from "./system.js";

const PREFIXES: Record<System["name"], readonly string[]> = {
  SI: ["", "k", "M", "G", "T", "P", "E", "Z", "Y", "R", "Q"],
  SI2: ["", "K", "M", "G", "T", "P", "E", "Z", "Y", "R", "Q"],
  IEC: ["", "Ki", "Mi", "Gi", "Ti", "Pi", "Ei", "Zi", "Yi", "Ri", "Qi"],
};

const DEFAULT_DECIMALS = -2;

/** `repr` without the freezing, which would be wasted on a value that nobody else sees. */
const options: AnyOrder<typeof slots, Repr> = anyOrder(slots);

/**
 * Writes a number with a prefix and a unit. It takes the options of `repr` in any order, or one
 * `Repr`. The defaults are no unit, `System.SI`, at most two decimals and no separator.
 *
 * @example
 * ```ts
 * import { format, repr, System } from "anyorder/repr";
 *
 * format(1234567, "B"); // => "1.23MB"
 * format(1536, true, System.IEC, "B"); // => "1.5 KiB"
 * format(1500n, repr(3)); // => "1.500k"
 * ```
 */
export function format<const Args extends AnyOrderArgs<typeof repr>>(
  value: number | bigint,
  ...options: [Args] extends [[Repr | undefined]] ? Args : CheckedArgs<typeof repr, Args>
): string;
export function format(value: number | bigint, ...args: AnyOrderArgs<typeof repr>): string {
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw new TypeError(`the value must be a number or a bigint, not ${typeof value}`);
  }
  const [first] = args;
  return write(
    value,
    args.length === 1 && isRepr(first)
      ? options(first.unit, first.system, first.precision, first.separator)
      : options(...args),
  );
}

function write(value: number | bigint, { unit, system, precision, separator }: Repr): string {
  const space = separator?.space ? " " : "";
  if (typeof value === "number" && !Number.isFinite(value)) return join(String(value), space, unit);

  const name = system?.name ?? "SI";
  const decimals = precision?.decimals ?? DEFAULT_DECIMALS;
  const scaled = scale(
    value < 0 ? -value : value,
    name === "SI" ? 1000 : 1024,
    decimals === "full" ? undefined : Math.abs(decimals),
  );
  const sign = value < 0 && scaled.digits !== "0" ? "-" : "";
  const number = withPoint(scaled, decimals === "full" || decimals < 0);
  return join(sign + number, space, PREFIXES[name][scaled.step] + unit);
}

function withPoint({ digits, decimals }: Scaled, dropZeros: boolean): string {
  const padded = digits.length > decimals ? digits : digits.padStart(decimals + 1, "0");
  const point = padded.length - decimals;
  let end = padded.length;
  while (dropZeros && end > point && padded[end - 1] === "0") end--;
  return end === point
    ? padded.slice(0, point)
    : `${padded.slice(0, point)}.${padded.slice(point, end)}`;
}

function join(number: string, space: string, suffix: string): string {
  return suffix ? number + space + suffix : number;
}
