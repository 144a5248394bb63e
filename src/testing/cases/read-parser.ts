import { type Layout, layOut, type NamedSlot } from "../../any-order/parse/layout.js";
import type { Router } from "../../any-order/parse/router.js";
import { IS_SHALLOW } from "../../any-order/precedence.js";
import { routerFor } from "../../any-order/schemas/routing/router.js";
import type { Form } from "../../any-order/slot-definition.js";
import { isObject, propertyOf } from "../../internal/values/kinds.js";
import { entriesOf } from "../../internal/values/record.js";
import { mustBe, refuse } from "../../internal/values/refuse.js";
import { keyLabel, label } from "../label.js";
import { readTable, readVariants, type TestSlot } from "./table.js";

/** A parser's slots with their variants, each checked to go where it is listed. `layout.slots` and `slots` are in the same order. */
export function readParser(
  parser: object,
  variants: object,
): { layout: Layout; router: Router; slots: TestSlot[] } {
  const table = propertyOf(parser, "~slots");
  if (!isObject(table))
    refuse(
      "the function must be one that anyOrder made from an object of slots; for any other, pass a table of variants",
    );
  const layout = layOut(table, keyLabel);
  const router = routerFor(layout);
  const given = new Map(entriesOf(variants, "variants"));
  for (const key of given.keys()) {
    if (layout.slots.some((slot) => slot.key === key)) continue;
    const names = layout.slots.map(({ name }) => name).join(", ");
    refuse(`variants has ${keyLabel(key)}, which is not a slot (${names})`);
  }
  const checked = layout.slots.map((slot) => [
    slot.key,
    variantsOf(router, slot, given.get(slot.key)),
  ]);
  const required = layout.required.map(({ key }) => key);
  return { layout, router, slots: readTable(Object.fromEntries(checked), required) };
}

/** A slot's variants, once they are checked, in a form that `readTable` takes. */
function variantsOf(router: Router, slot: NamedSlot, given: unknown = allValuesOf(slot)): unknown {
  const name = `the variants of ${slot.name}`;
  if (typeof given === "string") mustBe(name, "in an array", given);
  const { variants, variantKeys } = readVariants(given, name);
  const shown = new Set(variants.map((variant) => formOf(router, slot, variant)));
  const unshown = slot.forms.findIndex(
    (form, index) => !shown.has(form) && !isShadowed(slot.forms, index),
  );
  if (unshown >= 0) refuse(`form ${unshown + 1} of slot ${slot.name} has no variant`);
  // An iterator can be read only once.
  return variantKeys ? given : variants;
}

function allValuesOf({ forms, name }: NamedSlot): unknown[] {
  const lists = forms.map(({ typeName, values }) =>
    typeName === "boolean" ? [true, false] : values,
  );
  if (lists.includes(undefined)) refuse(`slot ${name} needs variants`);
  return [...new Set(lists.flat())];
}

/** The form that takes a variant, which must be one of its own slot's. */
function formOf(router: Router, slot: NamedSlot, variant: unknown): Form {
  const fail = (fault: string): never =>
    refuse(`the variant ${label(variant)} of slot ${slot.name} ${fault}`);
  if (variant === undefined) return fail("would be skipped");
  const match = router.match(variant);
  if (!match.candidate) return fail("fits no slot");
  const [{ candidate }, tied] = router.winners(match, variant);
  if (tied) return fail(`fits both ${candidate.slot.name} and ${tied.candidate.slot.name}`);
  return candidate.slot === slot ? candidate.form : fail(`goes to ${candidate.slot.name}`);
}

/**
 * Whether no variant could reach a form, because an earlier form of the slot has the same kind and does
 * not look inside a value.
 */
function isShadowed(forms: readonly Form[], index: number): boolean {
  const { kind, depth } = forms[index];
  return (
    IS_SHALLOW[kind] &&
    forms.findIndex((form) => form.kind === kind && form.depth === depth) < index
  );
}
