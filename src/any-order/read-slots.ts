import { entriesOf } from "../internal/values/record.js";
import { mustBe, refuse } from "../internal/values/refuse.js";
import { toValidate, type Validate } from "./schema.js";
import type { Sentence } from "./sentences.js";
import type { Form, SlotDefinition } from "./slot.js";

/** A form, with what the parser needs to know of the slot that it belongs to. */
export interface Candidate extends Omit<Form, "schema"> {
  readonly validate: Validate | undefined;
  readonly key: PropertyKey;
  readonly name: string;
  readonly slot: number;
  readonly most: number | undefined;
  /**
   * Of the forms that match, the lowest wins. A schema may accept more than its type says, so it
   * gives way to other matchers, and an `otherwise` slot gives way to both.
   */
  readonly rank: number;
}

/** What to do for a slot that is left empty, if its plain default will not do. */
interface WhenEmpty {
  readonly slot: number;
  readonly key: PropertyKey;
  readonly make: () => unknown;
}

/** Checks a user's slots, and lays them out for the parser. */
export function readSlots(
  slots: object,
): [names: string[], candidates: Candidate[], whenEmpty: WhenEmpty[], defaults: object] {
  const names: string[] = [];
  const candidates: Candidate[] = [];
  const required: WhenEmpty[] = [];
  const whenEmpty: WhenEmpty[] = [];
  // This owns every key, and so does each copy. Assigning to `__proto__` then stores plain data.
  let defaults = {};
  for (const [key, given] of entriesOf<{ "~slot"?: SlotDefinition } | undefined>(slots, "slots")) {
    const name = String(key);
    const slot = names.push(name) - 1;
    const {
      forms,
      presence,
      fallback,
      make,
      most,
      rank = 0,
    } = given?.["~slot"] ?? mustBe(name, "made by slot()", given);
    defaults = { ...defaults, [key]: fallback };
    if (presence === "required") {
      required.push({
        slot,
        key,
        make: (): never => refuse(`${name} is required and missing` satisfies Sentence),
      });
    } else if (make) whenEmpty.push({ slot, key, make });
    for (const { type, guard, schema, convert } of forms) {
      const validate = schema && toValidate(schema, name);
      candidates.push({
        type,
        guard,
        validate,
        convert,
        key,
        name,
        slot,
        most,
        rank: schema ? rank + 1 : rank,
      });
    }
  }
  // No default is made for a call that is then refused.
  return [names, candidates, [...required, ...whenEmpty], defaults];
}
