import { type AnyOrder, type AnyOrderArgs, anyOrder, type CheckedArgs } from "anyorder";
import { isRepr, primitiveSlots, type Repr, type repr, slots } from "./repr.js";
import { scale } from "./scale.js";
import type { System } from "./system.js";

const PREFIXES: Record<System["name"], readonly string[]> = {
  SI: ["", "k", "M", "G", "T", "P", "E", "Z", "Y", "R", "Q"],
  SI2: ["", "K", "M", "G", "T", "P", "E", "Z", "Y", "R", "Q"],
  IEC: ["", "Ki", "Mi", "Gi", "Ti", "Pi", "Ei", "Zi", "Yi", "Ri", "Qi"],
};

const DEFAULT_DECIMALS = -2;

type Options = Omit<Repr, "system"> & Partial<Pick<Repr, "system">>;

// Unlike `repr`, these do not freeze a result that nobody else sees.
const anyOptions: AnyOrder<typeof slots, Options> = anyOrder(slots);
const primitiveOptions: AnyOrder<typeof primitiveSlots, Options> = anyOrder(primitiveSlots);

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
  return write(value, readOptions(args));
}

function readOptions(args: AnyOrderArgs<typeof repr>): Options {
  // Every guard of every slot sees every argument. Sparing them saves a fifth of a usual call.
  if (args.every(isPrimitive)) return primitiveOptions(...args);
  const first = args[0];
  return args.length === 1 && isRepr(first)
    ? anyOptions(first.unit, first.system, first.precision, first.separator)
    : anyOptions(...args);
}

function isPrimitive(arg: unknown): arg is string | number | boolean {
  return typeof arg === "string" || typeof arg === "number" || typeof arg === "boolean";
}

function write(value: number | bigint, { unit, system, precision, separator }: Options): string {
  let number: string;
  let suffix = unit;
  if (typeof value === "number" && !Number.isFinite(value)) {
    number = String(value);
  } else {
    const name = system?.name ?? "SI";
    const base = name === "SI" ? 1000 : 1024;
    const { text, step } = scale(
      value < 0 ? -value : value,
      base,
      precision?.decimals ?? DEFAULT_DECIMALS,
    );
    number = value < 0 && /[1-9]/.test(text) ? `-${text}` : text;
    suffix = PREFIXES[name][step] + unit;
  }
  return separator?.space && suffix ? `${number} ${suffix}` : number + suffix;
}
