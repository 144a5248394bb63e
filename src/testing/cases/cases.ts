import type { Sequence } from "anyorder";
import type { IsEqual } from "type-fest";
import { checkWhole } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { allCalls } from "./all-calls.js";
import { sequenceByRank } from "./by-rank.js";
import type { Case, WithVariantNames } from "./case.js";
import { coveringCalls } from "./covering-calls.js";
import type {
  OnlyForParser,
  OnlySlots,
  RequiredIn,
  TableOf,
  VariantsFor,
} from "./parser-variants.js";
import { readParser } from "./read-parser.js";
import {
  argsOf,
  labelOf,
  readTable,
  type TestSlot,
  type VariantTable,
  variantNamesOf,
} from "./table.js";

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
   * Keeps only a few cases. For pairwise testing, set it to 2. Above the number of slots, it keeps all.
   *
   * Guaranteed, for any `strength` slots: they occur together in every choice of their variants, where
   * being left out is one more choice. And they occur in every order, perhaps with others between them.
   *
   * Not guaranteed: every choice in every order. Without adding cases, it only tries to put each slot
   * right after each other slot, and each variant both before and after each variant of another slot.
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

/**
 * Whether `required` is sure to name a slot. A list of unknown length, or a name that is a union,
 * promises nothing.
 */
type IsNamed<Name, Needed> = Needed extends readonly [infer First, ...infer Rest]
  ? [First] extends [Name]
    ? true
    : IsNamed<Name, Rest>
  : Needed extends true
    ? true
    : false;

/**
 * Yields every subset of the slots, in every order, with every variant: each way to call a
 * function that takes its arguments in any order. A slot's variants are a list, or a plain object
 * that names them.
 *
 * @param slots - For each slot, the values to try: a list, or an object that names them.
 * @example
 * ```ts
 * import { cases } from "anyorder/testing";
 *
 * const all = cases({ unit: ["B"], precision: [1, 2] });
 * all.count; // => 8n
 * all.at(-1)?.name; // => 'precision: 2, unit: "B"'
 * all.at(-1)?.args; // => [2, "B"]
 * all.at(-1)?.given; // => { unit: "B", precision: 2 }
 *
 * const named = cases({ port: { short: "-p80", long: "--port=80" } }).at(1);
 * named?.name; // => "port: short"
 * named?.variants; // => { port: "short" }
 * ```
 */
export function cases<
  const Slots extends VariantTable<Slots>,
  const Needed extends boolean | readonly (keyof Slots)[] = false,
>(
  slots: Slots,
  options?: CasesOptions<Needed>,
): Sequence<
  Case<Slots, RequiredSlots<Slots, Needed>> & WithVariantNames<Slots, RequiredSlots<Slots, Needed>>
>;
/**
 * Yields every way to call a function that `anyOrder` made from an object of slots. The required slots come
 * from the function. A slot of literals or booleans needs no variants. Any other needs one of each form.
 *
 * @param variants - The same, for the slots of `parser`.
 * @example
 * ```ts
 * import { anyOrder, slot } from "anyorder";
 * import { cases } from "anyorder/testing";
 *
 * const connect = anyOrder({ host: slot("string").required(), tls: slot("boolean") });
 *
 * cases(connect, { host: ["a"] }).map(({ args }) => connect(...args).tls); // => [undefined, true, false, true, false]
 * ```
 */
export function cases<Fn, const Variants extends VariantsFor<Fn>>(
  parser: Fn,
  variants: Variants & OnlySlots<Fn, Variants>,
  options?: Pick<CasesOptions, "strength">,
  ...none: OnlyForParser<Fn>
): Sequence<
  Case<TableOf<Fn, Variants>, RequiredIn<Fn, Variants>> &
    WithVariantNames<Variants, RequiredIn<Fn, Variants>>
>;
/** `Parameters<typeof cases>` reads the last overload. This one takes no call but those that it describes. */
export function cases<Slots extends object>(
  slots: Slots,
  options?: CasesOptions,
  ...none: IsEqual<Slots, object> extends true ? [] : [never, never]
): Sequence<Case<Record<PropertyKey, unknown[]>>>;
export function cases(
  source: object,
  second: object = {},
  third: object = {},
  ..._none: never[]
): Sequence<unknown> {
  const isParser = typeof source === "function";
  const options: CasesOptions = isParser ? third : second;
  checkOptions(options, isParser ? ["strength"] : ["required", "strength"]);
  const { required, strength } = options;
  if (strength !== undefined) checkWhole(strength, "strength", 1);
  return casesOf(
    isParser ? readParser(source, second).slots : readTable(source, required),
    strength,
  );
}

function casesOf(slots: TestSlot[], strength: number | undefined): Sequence<unknown> {
  const sizes = slots.map(({ variants, isRequired }) => ({
    variants: variants.length,
    isRequired,
  }));
  const calls =
    strength === undefined || strength > slots.length
      ? allCalls(sizes)
      : coveringCalls(sizes, strength);

  const hasNames = slots.some(({ variantKeys }) => variantKeys !== undefined);

  function caseAt(rank: bigint): object {
    const call = calls.at(rank);
    const args = argsOf(slots, call);
    const given = Object.fromEntries(call.map(({ slot }, place) => [slots[slot].key, args[place]]));
    const made = { name: labelOf(slots, call), args, given };
    return hasNames ? { ...made, variants: variantNamesOf(slots, call) } : made;
  }
  return sequenceByRank(calls.count, caseAt, () => [
    cases,
    slots.map(({ key, labels, variants, isRequired }) => [
      key,
      [...labels],
      [...variants],
      isRequired,
    ]),
    strength,
  ]);
}
