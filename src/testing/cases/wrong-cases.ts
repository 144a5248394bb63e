import type { AnyOrderArgs, Sequence } from "anyorder";
import type { Router } from "../../any-order/parse/router.js";
import type { HasSlots } from "../../any-order/signature.js";
import type { Choices } from "../../internal/types/axis.js";
import { checkLength } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { label } from "../label.js";
import type { Argument } from "./all-calls.js";
import { sequenceByRank } from "./by-rank.js";
import type { CasesOptions } from "./cases.js";
import type { OnlyForParser, OnlySlots, VariantsFor } from "./parser-variants.js";
import { readParser } from "./read-parser.js";
import { argsOf, readTable, type TestSlot, type VariantTable } from "./table.js";

/** A call with one fault. `args` makes a fresh array. */
interface WrongCall {
  readonly name: string;
  readonly args: () => unknown[];
}

/**
 * Yields the calls that give a slot twice, or leave a required one out, from a table of variants. With
 * source text as the variants, it writes tsd's `expectError` lines.
 *
 * @example
 * ```ts
 * import { wrongCases } from "anyorder/testing";
 *
 * const wrong = wrongCases({ host: ['"a"'] }, { required: true });
 * wrong.map(({ args }) => `expectError(connect(${args}));`); // => ['expectError(connect("a","a"));', "expectError(connect());"]
 * ```
 */
export function wrongCases<const Slots extends VariantTable<Slots>>(
  slots: Slots,
  options?: Pick<CasesOptions<boolean | readonly NoInfer<keyof Slots>[]>, "required">,
): Sequence<{ name: string; args: Choices<Slots[keyof Slots]>[0][] }>;
/**
 * Yields the calls that a function that `anyOrder` made from an object of slots must reject: each slot given
 * too often, each required slot left out, and a value that fits no slot. Each has just that one fault.
 * The variants are those of `cases`.
 *
 * @example
 * ```ts
 * import { anyOrder, slot } from "anyorder";
 * import { wrongCases } from "anyorder/testing";
 *
 * const connect = anyOrder({ host: slot("string").required(), tls: slot("boolean") });
 * const wrong = wrongCases(connect, { host: ["a"] });
 *
 * wrong.at(0); // => { name: "host is given twice", args: ["a", "a"] }
 * wrong.slice(2).map(({ args }) => connect(...args)); // throws: host is required and missing
 * ```
 */
export function wrongCases<Fn, const Variants extends VariantsFor<Fn>>(
  parser: Fn,
  variants: Variants & OnlySlots<Fn, Variants>,
  ...none: OnlyForParser<Fn>
): Sequence<{ name: string; args: Fn extends HasSlots ? AnyOrderArgs<Fn> : never }>;
export function wrongCases(
  source: object,
  second: object = {},
  ..._none: never[]
): Sequence<unknown> {
  const calls =
    typeof source === "function" ? fromParser(source, second) : fromTable(source, second);
  const caseOf = ({ name, args }: WrongCall): object => ({ name, args: args() });
  return sequenceByRank(
    BigInt(calls.length),
    (rank) => caseOf(calls[Number(rank)]),
    () => calls.map(caseOf),
  );
}

function fromTable(table: object, options: CasesOptions): WrongCall[] {
  checkOptions(options, ["required"]);
  const slots = readTable(table, options.required);
  return [...slots.flatMap((_, slot) => withSurplus(slots, slot, 1)), ...leftOut(slots)];
}

function fromParser(parser: object, variants: object): WrongCall[] {
  const { layout, router, slots } = readParser(parser, variants);
  return [
    ...layout.slots.flatMap(({ index, most = 1 }) => withSurplus(slots, index, most)),
    ...leftOut(slots),
    ...withMisfit(router, slots),
  ];
}

/** The first variant of each required slot, but for one. */
function requiredBut(slots: TestSlot[], except?: number): Argument[] {
  return slots.flatMap(({ isRequired }, slot) =>
    isRequired && slot !== except ? [{ slot, variant: 0 }] : [],
  );
}

/**
 * A call that gives a slot one argument more than its `most`. The repeats take the slot's variants in
 * turn, so that two forms of one slot meet.
 */
function withSurplus(slots: TestSlot[], slot: number, most: number): WrongCall[] {
  if (most === Infinity) return [];
  checkLength(most + 1, "arguments");
  const { name, variants } = slots[slot];
  const args = (): unknown[] => [
    ...argsOf(slots, requiredBut(slots, slot)),
    ...Array.from({ length: most + 1 }, (_, turn) => variants[turn % variants.length]),
  ];
  return [{ name: `${name} is given ${most > 1 ? `more than ${most} times` : "twice"}`, args }];
}

function leftOut(slots: TestSlot[]): WrongCall[] {
  return requiredBut(slots).map(({ slot }) => ({
    name: `${slots[slot].name} is required and missing`,
    args: () => argsOf(slots, requiredBut(slots, slot)),
  }));
}

/** A call with a value that fits no slot. There is none if the slots take every value that it tries. */
function withMisfit(router: Router, slots: TestSlot[]): WrongCall[] {
  const values = [null, Symbol("misfit"), -1n, "misfit", -0.5, false, {}, new Date(0), () => {}];
  return values
    .filter((value) => isMisfit(router, value))
    .slice(0, 1)
    .map((value) => ({
      name: `${label(value)} fits no slot`,
      args: () => [...argsOf(slots, requiredBut(slots)), value],
    }));
}

function isMisfit(router: Router, value: unknown): boolean {
  try {
    return !router.match(value).candidate;
  } catch {
    // A guard that cannot bear the value would fail the call for another reason.
    return false;
  }
}
