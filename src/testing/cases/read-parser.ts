import { strongest } from "../../any-order/parse/choose.js";
import { type Layout, layOut, type NamedSlot } from "../../any-order/parse/layout.js";
import { matchArgument } from "../../any-order/parse/match-argument.js";
import type { Form } from "../../any-order/slot-definition.js";
import { isObject, propertyOf } from "../../internal/values/kinds.js";
import { entriesOf } from "../../internal/values/record.js";
import { mustBe, refuse } from "../../internal/values/refuse.js";
import { keyLabel, label } from "../label.js";
import { readTable, readVariants, type TestSlot } from "./table.js";

/** A parser's slots with their examples, each checked to go where it is listed. Both have one order. */
export function readParser(
  parser: object,
  examples: object,
): { layout: Layout; slots: TestSlot[] } {
  const table = propertyOf(parser, "~slots");
  if (!isObject(table))
    refuse(
      "the function must be one that anyOrder made from an object of slots; for any other, pass a table of variants",
    );
  const layout = layOut(table, keyLabel);
  const given = new Map(entriesOf(examples, "examples"));
  for (const key of given.keys()) {
    if (layout.slots.some((slot) => slot.key === key)) continue;
    const names = layout.slots.map(({ name }) => name).join(", ");
    refuse(`examples has ${keyLabel(key)}, which is not a slot (${names})`);
  }
  const variants = layout.slots.map((slot) => [
    slot.key,
    examplesOf(layout, slot, given.get(slot.key)),
  ]);
  const required = layout.required.map(({ key }) => key);
  return { layout, slots: readTable(Object.fromEntries(variants), required) };
}

/** A slot's examples, once they are checked, in a form that `readTable` takes. */
function examplesOf(layout: Layout, slot: NamedSlot, given: unknown = allValuesOf(slot)): unknown {
  const name = `the examples of ${slot.name}`;
  if (typeof given === "string") mustBe(name, "in an array", given);
  const { variants: examples, variantKeys } = readVariants(given, name);
  const shown = new Set(examples.map((example) => formOf(layout, slot, example)));
  const unshown = slot.forms.findIndex(
    (form, index) => !shown.has(form) && !isShadowed(slot.forms, index),
  );
  if (unshown >= 0) refuse(`form ${unshown + 1} of slot ${slot.name} has no example`);
  // An iterator can be read only once.
  return variantKeys ? given : examples;
}

function allValuesOf({ forms, name }: NamedSlot): unknown[] {
  const lists = forms.map(({ typeName, values }) =>
    typeName === "boolean" ? [true, false] : values,
  );
  if (lists.includes(undefined)) refuse(`slot ${name} needs examples`);
  return [...new Set(lists.flat())];
}

/** The form that takes an example, which must be one of its own slot's. */
function formOf(layout: Layout, slot: NamedSlot, example: unknown): Form {
  const fail = (fault: string): never =>
    refuse(`the example ${label(example)} of slot ${slot.name} ${fault}`);
  if (example === undefined) return fail("would be skipped");
  const match = matchArgument(layout, example);
  if (!match.candidate) return fail("fits no slot");
  const [{ candidate }, tied] = strongest(match, example);
  if (tied) return fail(`fits both ${candidate.slot.name} and ${tied.candidate.slot.name}`);
  return candidate.slot === slot ? candidate.form : fail(`goes to ${candidate.slot.name}`);
}

/**
 * Whether no example could reach a form, because an earlier form of the slot has the same kind and does
 * not look inside a value.
 */
function isShadowed(forms: readonly Form[], index: number): boolean {
  const { kind, depth } = forms[index];
  const isShallow = kind === "callback" || kind === "plainObject" || kind === "anyObject";
  return isShallow && forms.findIndex((form) => form.kind === kind && form.depth === depth) < index;
}
