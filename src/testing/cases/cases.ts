import type { Sequence } from "anyorder";
import { type Cursor, LazySequence } from "../../enumerate/sequence.js";
import { copyItems } from "../../internal/values/input.js";
import { entriesOf } from "../../internal/values/record.js";
import { mustBe } from "../../internal/values/refuse.js";
import { distinctLabels, keyLabel, label } from "../label.js";
import { checkOptions, checkStrength } from "../options.js";
import { type Argument, allCalls, type SlotSize } from "./all-calls.js";
import type { Case } from "./case.js";
import { coveringCalls } from "./covering-calls.js";

/**
 * The options of `cases`.
 *
 * @example
 * ```ts
 * import { type CasesOptions, cases } from "anyorder/testing";
 *
 * const complete: CasesOptions<true> = { required: true };
 * cases({ a: [1], b: [2] }, complete).count; // => 2n
 * ```
 */
export interface CasesOptions<Needed = boolean | readonly PropertyKey[]> {
  /** The slots that are in every case: `true` for all of them, or a list of names. */
  readonly required?: Needed | undefined;
  /**
   * Keeps only enough cases to hold every choice for any `strength` slots (being absent is a
   * choice), and every relative order of them. Above the number of slots, it keeps all cases.
   */
  readonly strength?: number | undefined;
}

/**
 * The slots that a value of `required` is sure to name.
 *
 * @example
 * ```ts
 * import type { RequiredSlots } from "anyorder/testing";
 *
 * type Names = RequiredSlots<{ a: [1]; b: [2] }, true>; // => "a" | "b"
 * ```
 */
export type RequiredSlots<Slots, Needed> = keyof {
  [Name in keyof Slots as [IsNamed<Name, Needed>] extends [true] ? Name : never]: unknown;
} &
  keyof Slots;

/** A list of unknown length, or a name that is a union, promises nothing. */
type IsNamed<Name, Needed> = Needed extends readonly [infer First, ...infer Rest]
  ? [First] extends [Name]
    ? true
    : IsNamed<Name, Rest>
  : Needed extends true
    ? true
    : false;

/** Any value. As a hint, it keeps an array in a variant mutable, so that any function can take it. */
type Writable = NonNullable<unknown> | null | undefined | Writable[] | { [key: string]: Writable };

/**
 * Yields every subset of the slots, in every order, with every variant: each way to call a
 * function that takes its arguments in any order.
 *
 * @example
 * ```ts
 * import { cases } from "anyorder/testing";
 *
 * const all = cases({ unit: ["B"], precision: [1, 2] });
 * all.count; // => 8n
 * all.at(-1)?.name; // => 'precision: 2, unit: "B"'
 * all.at(-1)?.args; // => [2, "B"]
 * all.at(-1)?.given; // => { unit: "B", precision: 2 }
 * ```
 */
export function cases<
  const Slots extends { readonly [Name in keyof Slots]: readonly Writable[] | Iterable<unknown> },
  const Needed extends boolean | readonly (keyof Slots)[] = false,
>(
  slots: Slots,
  options?: CasesOptions<Needed>,
): Sequence<Case<Slots, RequiredSlots<Slots, Needed>>>;
export function cases(slots: object, options: CasesOptions = {}): Sequence<unknown> {
  checkOptions(options, ["required", "strength"]);
  const { required = false, strength } = options;
  if (strength !== undefined) checkStrength(strength);

  const entries = entriesOf<Iterable<unknown>>(slots, "slots");
  const keys = entries.map(([key]): PropertyKey => key);
  const slotLabels = distinctLabels(keys.map(keyLabel));
  const variants = entries.map(([, given], slot): unknown[] => {
    const list = copyItems(given, `slot ${slotLabels[slot]}`);
    if (list.length === 0) throw new RangeError(`slot ${slotLabels[slot]} has no variants`);
    return list;
  });
  const labels = variants.map((list): string[] =>
    distinctLabels(list.map((variant): string => label(variant))),
  );

  const requiredKeys = readRequired(required, keys);
  const sizes = keys.map(
    (key, slot): SlotSize => ({
      variants: variants[slot].length,
      isRequired: requiredKeys.includes(key),
    }),
  );
  const calls =
    strength === undefined || strength > keys.length
      ? allCalls(sizes)
      : coveringCalls(sizes, strength);

  const toCase = (call: Argument[]): Record<keyof Case<object>, unknown> => ({
    name:
      call
        .map(({ slot, variant }): string => `${slotLabels[slot]}: ${labels[slot][variant]}`)
        .join(", ") || "(no arguments)",
    args: call.map(({ slot, variant }): unknown => variants[slot][variant]),
    given: Object.fromEntries(
      call.map(({ slot, variant }): [PropertyKey, unknown] => [
        keys[slot],
        variants[slot][variant],
      ]),
    ),
  });
  return new LazySequence(
    calls.count,
    [cases, keys, variants, sizes, strength],
    (first): Cursor<unknown> => {
      let rank = first;
      return (): unknown => toCase(calls.at(rank++));
    },
  );
}

function readRequired(
  required: boolean | readonly PropertyKey[],
  keys: PropertyKey[],
): PropertyKey[] {
  if (typeof required === "boolean") return required ? keys : [];
  if (!Array.isArray(required)) mustBe("required", "a boolean or an array of names", required);
  return required.map((name: PropertyKey): PropertyKey => {
    const key = typeof name === "number" ? String(name) : name;
    if (keys.includes(key)) return key;
    throw new RangeError(
      `required names ${label(name)}, which is not a slot (${keys.map(keyLabel).join(", ")})`,
    );
  });
}
