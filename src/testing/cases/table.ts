import type { AnyValue } from "../../internal/types/inline.js";
import { copyItems, isIterable } from "../../internal/values/input.js";
import { isPlainObject, propertyOf } from "../../internal/values/kinds.js";
import { entriesOf } from "../../internal/values/record.js";
import { mustBe, refuse } from "../../internal/values/refuse.js";
import { distinctLabels, keyLabel, label } from "../label.js";
import type { Argument } from "./all-calls.js";

/** The variants of each slot, as a user writes them: in a list, or by name in a plain object. */
export type VariantTable<Slots> = {
  readonly [Name in keyof Slots]: readonly AnyValue[] | Iterable<unknown> | NamedVariants<Name>;
};

/**
 * A parser keeps its slots in a plain object, which would pass for a table of one slot. Ruling out every
 * function takes an intersection, under which TypeScript 5.4 makes an inline array readonly.
 */
type NamedVariants<Name> = Name extends "~slots"
  ? never
  : { readonly [name: string]: AnyValue } | AnyInterface;

/**
 * An index signature of `any` takes an interface too. The other keys rule out a function, a `Date`, a
 * promise, a slot and a schema.
 */
type AnyInterface = {
  // biome-ignore lint/suspicious/noExplicitAny: see above.
  readonly [name: string]: any;
  readonly [Symbol.hasInstance]?: never;
  readonly [Symbol.toPrimitive]?: never;
  readonly [Symbol.toStringTag]?: never;
  readonly defaultBy?: never;
  readonly "~standard"?: never;
} extends infer Shown
  ? Shown
  : never;

/** A slot, with the values to test it with. */
export interface TestSlot {
  readonly key: PropertyKey;
  /** What a test's name calls the slot, and each of its variants. */
  readonly name: string;
  readonly labels: readonly string[];
  readonly variants: readonly unknown[];
  /** The key of each variant, if they were given by name. */
  readonly variantKeys: readonly PropertyKey[] | undefined;
  readonly isRequired: boolean;
}

/** The variants of one slot. `name` is what an error calls them. */
export function readVariants(
  given: unknown,
  name: string,
): Pick<TestSlot, "variants" | "variantKeys"> {
  if (propertyOf(given, "~slot") || propertyOf(given, "~standard")) {
    refuse(
      `${name} must have values to test, not a slot or a schema. To test slots, pass the function that anyOrder makes of them`,
    );
  }
  if (isIterable(given)) return { variants: copyItems(given, name), variantKeys: undefined };
  if (!isPlainObject(given)) mustBe(name, "iterable, or a plain object of names", given);
  const entries = entriesOf(given, name);
  return { variants: entries.map(([, value]) => value), variantKeys: entries.map(([key]) => key) };
}

/** Reads a table of variants. A slot whose variants are `undefined` is left out. */
export function readTable(
  table: object,
  required: boolean | readonly PropertyKey[] = false,
): TestSlot[] {
  const entries = entriesOf(table, "slots").filter(([, given]) => given !== undefined);
  const keys = entries.map(([key]) => key);
  const names = distinctLabels(keys.map(keyLabel));
  const requiredKeys = readRequired(required, keys);
  return entries.map(([key, given], slot) => {
    const name = names[slot];
    const { variants, variantKeys } = readVariants(given, `slot ${name}`);
    if (variants.length === 0) throw new RangeError(`slot ${name} has no variants`);
    const labels = distinctLabels(
      variantKeys?.map(keyLabel) ?? variants.map((variant) => label(variant)),
    );
    return { key, name, labels, variants, variantKeys, isRequired: requiredKeys.includes(key) };
  });
}

function readRequired(
  required: boolean | readonly PropertyKey[],
  keys: PropertyKey[],
): PropertyKey[] {
  if (typeof required === "boolean") return required ? keys : [];
  if (!Array.isArray(required)) mustBe("required", "a boolean or an array of names", required);
  return required.map((name: PropertyKey) => {
    const key = typeof name === "number" ? String(name) : name;
    if (keys.includes(key)) return key;
    throw new RangeError(
      `required names ${label(name)}, which is not a slot (${keys.map(keyLabel).join(", ")})`,
    );
  });
}

export function argsOf(slots: readonly TestSlot[], call: readonly Argument[]): unknown[] {
  return call.map(({ slot, variant }) => slots[slot].variants[variant]);
}

export function labelOf(slots: readonly TestSlot[], call: readonly Argument[]): string {
  const parts = call.map(
    ({ slot, variant }) => `${slots[slot].name}: ${slots[slot].labels[variant]}`,
  );
  return parts.join(", ") || "(no arguments)";
}

/** For each slot of a call whose variants have names, the name of the one that is passed. */
export function variantNamesOf(slots: readonly TestSlot[], call: readonly Argument[]): object {
  return Object.fromEntries(
    call.flatMap(({ slot, variant }) => {
      const { key, variantKeys } = slots[slot];
      return variantKeys ? [[key, variantKeys[variant]]] : [];
    }),
  );
}
