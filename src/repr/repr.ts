import type { AnyOrder, Slot } from "anyorder";
import { anyOrder, instanceOf, slot } from "anyorder/mini";
import { isPrecision, Precision } from "./precision.js";
import { isSeparator, Separator } from "./separator.js";
import { isSystem, System } from "./system.js";
import { isUnit, type Unit } from "./unit.js";

/**
 * How a number is to be written. It is frozen plain data, and may be stored as JSON.
 *
 * @example
 * ```ts
 * import { format, type Repr, repr } from "anyorder/repr";
 *
 * const stored = JSON.stringify(repr("B", true));
 * const bytes: Repr = JSON.parse(stored);
 * format(1500, bytes); // => "1.5 kB"
 * ```
 */
export interface Repr {
  readonly unit: string;
  readonly system: System | undefined;
  readonly precision: Precision | undefined;
  readonly separator: Separator | undefined;
}

// biome-ignore lint/complexity/noBannedTypes: a `String` object is one of the forms of a unit.
type StringObject = String & object;

export type ReprSlots = {
  unit: Slot<string | StringObject | Unit, string, "defaulted">;
  system: Slot<System, System>;
  precision: Slot<number | Precision, Precision>;
  separator: Slot<boolean | Separator, Separator>;
};

export type PrimitiveSlots = {
  unit: Slot<string, string, "defaulted">;
  precision: Slot<number, Precision>;
  separator: Slot<boolean, Separator>;
};

/** The slots of the options that can be given as primitives, with only those forms. */
export function primitiveSlots(): PrimitiveSlots {
  return {
    unit: slot("string").default(""),
    precision: slot("number", Precision.from),
    separator: slot("boolean", Separator.from),
  };
}

/** The slots with every form. A tagged value may be a loose copy, so each is swapped for a frozen one. */
function allSlots(): ReprSlots {
  const { unit, precision, separator } = primitiveSlots();
  return {
    unit: unit.or(instanceOf(String), (text) => text.valueOf()).or(isUnit, ({ text }) => text),
    system: slot(isSystem, ({ name }) => System[name]),
    precision: precision.or(isPrecision, ({ decimals }) =>
      decimals === "full" ? Precision.Full : Precision.from(decimals),
    ),
    separator: separator.or(isSeparator, ({ space }) => Separator.from(space)),
  };
}

/**
 * Makes a `Repr` from a unit, a system, a precision and a separator: in any order, any left out.
 *
 * @example
 * ```ts
 * import { repr, Separator, System } from "anyorder/repr";
 *
 * const bytes = repr(true, System.IEC, "B");
 * bytes; // => { unit: "B", system: System.IEC, precision: undefined, separator: Separator.Yes }
 * repr("B", "bit"); // error: unit is given twice
 * ```
 */
export const repr: AnyOrder<ReprSlots, Repr> = /* @__PURE__ */ anyOrder(
  /* @__PURE__ */ allSlots(),
  (options) => Object.freeze(options),
);

/** Whether a value is a `Repr`, or a copy of one from which JSON has dropped the `undefined`s. */
export function isRepr(value: unknown): value is Repr {
  if (typeof value !== "object" || value === null || !("unit" in value)) return false;
  const { unit, system, precision, separator }: Partial<Record<keyof Repr, unknown>> = value;
  for (const key in value) {
    const isKnown =
      key === "unit" || key === "system" || key === "precision" || key === "separator";
    if (!isKnown && Object.hasOwn(value, key)) return false;
  }
  return (
    typeof unit === "string" &&
    (system === undefined || isSystem(system)) &&
    (precision === undefined || isPrecision(precision)) &&
    (separator === undefined || isSeparator(separator))
  );
}
