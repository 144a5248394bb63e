import { refuse } from "../internal/values/refuse.js";
import { PRECEDENCE } from "./precedence.js";
import type { Form } from "./slot-definition.js";

// This file exists only for a program that has two versions of the package. Releases before 0.3 stored
// a slot's forms in another shape, so neither side can read the other's. Both must throw, and not misroute.

const OTHER_VERSION = "comes from another version of anyorder";

/** Throws if the slot `name` was made by one of those releases. */
export function refuseOlderSlot(forms: readonly Form[], name: string): void {
  if (!forms.every(({ kind }) => Object.hasOwn(PRECEDENCE, kind))) {
    refuse(`${name} ${OTHER_VERSION}; make it with this version's slot()`);
  }
}

/** Gives a form the `guard` that only those releases' parsers call. With none, they would take any primitive. */
export function refusingOlderParsers(form: Form): Form & { guard: () => never } {
  return { ...form, guard: () => refuse(`a slot ${OTHER_VERSION}`) };
}
