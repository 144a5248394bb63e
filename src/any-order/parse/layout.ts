import { entriesOf } from "../../internal/values/record.js";
import { mustBe } from "../../internal/values/refuse.js";
import { type Recognizer, recognize, type Validation } from "../matchers/recognizer.js";
import { TYPE_NAMES } from "../matchers/type-name.js";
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

/** A slot's form that takes an argument. */
export interface Match {
  readonly candidate: Candidate;
  /** The form's output for the argument, or `undefined` if that is the argument itself. */
  readonly validation: Validation | undefined;
  /** The next best match, in another slot. */
  readonly runnerUp: Match | undefined;
}

/** An argument that no slot takes, with what each schema said of it, so that none is asked twice. */
export interface Mismatch {
  readonly candidate?: undefined;
  readonly validations: ReadonlyMap<Candidate, Validation> | undefined;
}

/** The forms that may take a value of one `typeof`, in the order in which they are tried. */
export interface FormsForType {
  readonly candidates: readonly Candidate[];
  /** The match for every such value, if there is one form and it asks nothing more of the value. */
  readonly match: Match | undefined;
}

/** A parser's slots, prepared once for all its calls. */
export interface Layout {
  readonly slots: readonly NamedSlot[];
  readonly required: readonly NamedSlot[];
  readonly candidates: readonly Candidate[];
  readonly byTypeName: Readonly<Record<string, FormsForType>>;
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
  const candidates = slots.flatMap(candidatesOf);
  const inTurn = [...candidates].sort((a, b) => turnOf(a.slot) - turnOf(b.slot));
  const byTypeName = Object.fromEntries(
    [...TYPE_NAMES, "object"].map((name) => [name, formsForType(inTurn, name)]),
  );
  const required = slots.filter(({ presence }) => presence === "required");
  return { slots, required, candidates, byTypeName };
}

/**
 * When a slot is tried: ordinary slots before `otherwise` ones, and among each, slots with a schema
 * last. A schema then need not see an argument that another slot takes.
 */
function turnOf({ isOtherwise, forms }: NamedSlot): number {
  return (isOtherwise ? 2 : 0) + Number(forms.some(({ kind }) => kind === "schema"));
}

function formsForType(all: Candidate[], name: string): FormsForType {
  const candidates = all.filter(({ typeName }) => typeName === undefined || typeName === name);
  const [candidate] = candidates;
  const isSure = candidates.length === 1 && !candidate.test && !candidate.validate;
  return {
    candidates,
    match: isSure ? { candidate, validation: undefined, runnerUp: undefined } : undefined,
  };
}

function candidatesOf(slot: NamedSlot): Candidate[] {
  const isLastResort = (form: Form): number => Number(form.kind === "anyObject");
  const forms = [...slot.forms].sort((a, b) => isLastResort(a) - isLastResort(b));
  return forms.map((form, index) => {
    const { kind, typeName, validate, hasType, convert } = form;
    const stronger = forms.slice(index + 1).filter((later) => yieldsTo(form, later));
    const test: Recognizer["test"] = stronger.length
      ? (value, owner) => stronger.every((later) => recognize(later, value, owner).issues)
      : form.test;
    const precedence = PRECEDENCE[kind] + (slot.isOtherwise ? OTHERWISE : 0);
    return { kind, typeName, test, validate, hasType, convert, form, slot, precedence };
  });
}

/**
 * Within a slot, the first form that matches wins. But a form that does not look inside a value
 * would leave nothing for a later guard, so it gives way to one.
 */
function yieldsTo({ kind }: Form, later: Form): boolean {
  return IS_SHALLOW[kind] && later.kind === "guard";
}
