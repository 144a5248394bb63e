import type { AnyOrderArgs, CheckedArgs } from "anyorder";
import { type Options, readOptions } from "./options-cache.js";
import { checkDecimals } from "./precision.js";
import { isRepr, type Repr, type repr } from "./repr.js";
import { scale } from "./scale.js";
import type { System } from "./system.js";

const PREFIXES: Record<System["name"], readonly string[]> = {
  SI: ["", "k", "M", "G", "T", "P", "E", "Z", "Y", "R", "Q"],
  SI2: ["", "K", "M", "G", "T", "P", "E", "Z", "Y", "R", "Q"],
  IEC: ["", "Ki", "Mi", "Gi", "Ti", "Pi", "Ei", "Zi", "Yi", "Ri", "Qi"],
};

type IsOneRepr<Args> = [Args] extends [[Repr | undefined]] ? true : false;

const DEFAULT_DECIMALS = -2;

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
  // With `CheckedArgs` in both branches, a generic wrapper can forward its own.
  ...options: IsOneRepr<Args> extends false
    ? CheckedArgs<typeof repr, Args>
    : [Repr | undefined] | NoInfer<CheckedArgs<typeof repr, Args>>
): string;
export function format(value: number | bigint, ...args: AnyOrderArgs<typeof repr>): string {
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw new TypeError(`the value must be a number or a bigint, not ${typeof value}`);
  }
  const first = args[0];
  return write(value, args.length === 1 && isRepr(first) ? first : readOptions(args));
}

function write(value: number | bigint, { unit, system, precision, separator }: Options): string {
  const decimals = precision?.decimals ?? DEFAULT_DECIMALS;
  // A stored `Repr` comes here without passing the parser.
  checkDecimals(decimals);
  let number: string;
  let suffix = unit;
  if (typeof value === "number" && !Number.isFinite(value)) {
    number = String(value);
  } else {
    const name = system?.name ?? "SI";
    const base = name === "SI" ? 1000 : 1024;
    const { text, step } = scale(value < 0 ? -value : value, base, decimals);
    number = value < 0 && /[1-9]/.test(text) ? `-${text}` : text;
    suffix = PREFIXES[name][step] + unit;
  }
  return separator?.space && suffix ? `${number} ${suffix}` : number + suffix;
}
