import { entriesOf } from "../../internal/values/record.js";
import { mustBe } from "../../internal/values/refuse.js";
import { type Recognizer, recognize } from "../matchers/recognizer.js";
import { refuseOlderSlot } from "../other-versions.js";
import { IS_SHALLOW, OTHERWISE, PRECEDENCE } from "../precedence.js";
import type { AnySlot, Form, SlotDefinition } from "../slot-definition.js";

/** A slot, with its place among the others. */
export interface NamedSlot extends SlotDefinition {
  readonly key: PropertyKey;
  /** What an error calls it. */
  readonly name: string;
  readonly index: number;
}

/** A form, with all that matching needs to know of it. */
export interface Candidate extends Form {
  readonly form: Form;
  readonly slot: NamedSlot;
  readonly precedence: number;
}

/** A parser's slots, prepared once for all its calls. */
export interface Layout {
  readonly slots: readonly NamedSlot[];
  readonly required: readonly NamedSlot[];
  readonly candidates: readonly Candidate[];
}

export function layOut(table: object, nameOf: (key: PropertyKey) => string = String): Layout {
  const entries = entriesOf<Partial<AnySlot> | undefined>(table, "slots");
  const slots = entries.map(([key, given], index) => {
    const name = nameOf(key);
    const { forms, presence, fallback, make, most, isOtherwise } =
      given?.["~slot"] ?? mustBe(name, "made by slot()", given);
    refuseOlderSlot(forms, name);
    // All slots get the same keys, and so do all candidates. That doubles the parser's speed.
    return { forms, presence, fallback, make, most, isOtherwise, key, name, index };
  });
  const required = slots.filter(({ presence }) => presence === "required");
  return { slots, required, candidates: slots.flatMap(candidatesOf) };
}

function candidatesOf(slot: NamedSlot): Candidate[] {
  const isLastResort = (form: Form): number => Number(form.kind === "anyObject");
  const forms = [...slot.forms].sort((a, b) => isLastResort(a) - isLastResort(b));
  return forms.map((form, index) => {
    const { kind, typeName, validate, convert } = form;
    const stronger = forms.slice(index + 1).filter((later) => yieldsTo(form, later));
    const test: Recognizer["test"] = stronger.length
      ? (value, owner) => stronger.every((later) => recognize(later, value, owner).issues)
      : form.test;
    const precedence = PRECEDENCE[kind] + (slot.isOtherwise ? OTHERWISE : 0);
    return { kind, typeName, test, validate, convert, form, slot, precedence };
  });
}

/**
 * Within a slot, the first form that matches wins. But a form that does not look inside a value
 * would leave nothing for a later guard, so it gives way to one.
 */
function yieldsTo({ kind }: Form, later: Form): boolean {
  return IS_SHALLOW[kind] && later.kind === "guard";
}
