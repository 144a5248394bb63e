import { describe } from "../internal/describe.js";
import { entriesOf, recordMaker } from "../internal/record.js";
import type { Match } from "./matcher.js";
import { fitsBoth, fitsNoSlot, givenTwice, missing } from "./sentences.js";
import type { Form, SlotDefinition } from "./slot.js";

/** A form, with the slot that it belongs to. */
interface Candidate extends Form {
  readonly slot: number;
  readonly name: string;
}

/** Prepares the slots once, and returns the function that reads the arguments of one call. */
export function parser(slots: object): (args: readonly unknown[]) => object {
  const entries = entriesOf<{ "~slot"?: SlotDefinition } | undefined>(slots, "slots");
  const names = entries.map(([key]): string => String(key));
  const definitions = entries.map(([, given], slot): SlotDefinition => {
    if (given?.["~slot"]) return given["~slot"];
    throw new TypeError(`${names[slot]} must be made by slot(), but is ${describe(given)}`);
  });
  const candidates = definitions.flatMap(({ forms }, slot): Candidate[] =>
    forms.map(
      ({ type, match, convert }): Candidate => ({ type, match, convert, slot, name: names[slot] }),
    ),
  );
  const required = [...names.keys()].filter(
    (slot): boolean => definitions[slot].presence === "required",
  );
  const fallbacks = definitions.map(({ fallback }): unknown => fallback);
  const toRecord = recordMaker(entries.map(([key]): PropertyKey => key));

  function parse(args: readonly unknown[], mayUnwrap = true): object {
    const values = fallbacks.slice();
    const filled: boolean[] = new Array(values.length);
    for (let index = 0; index < args.length; index++) {
      const arg = args[index];
      if (arg === undefined) continue;

      let found: Candidate | undefined;
      let value: unknown;
      for (const candidate of candidates) {
        if (candidate.slot === found?.slot) continue;
        const match = test(candidate, arg);
        if (match.issues) continue;
        if (found) throw new TypeError(fitsBoth(found.name, candidate.name, index));
        found = candidate;
        value = match.value;
      }

      if (!found) {
        if (mayUnwrap && args.length === 1 && Array.isArray(arg)) return parse(arg, false);
        throw new TypeError(`${fitsNoSlot(index, names)}: got ${explain(candidates, arg)}`);
      }
      if (filled[found.slot]) throw new TypeError(givenTwice(found.name, index));
      filled[found.slot] = true;
      values[found.slot] = found.convert ? found.convert(value as never) : value;
    }
    for (const slot of required) if (!filled[slot]) throw new TypeError(missing(names[slot]));
    return toRecord(values);
  }
  return parse;
}

function test(candidate: Candidate, value: unknown): Match {
  if (!candidate.match) return typeof value === candidate.type ? { value } : { issues: [] };
  const match = candidate.match(value);
  if ("then" in match) {
    // Nobody will await it, and an unhandled rejection would end the process.
    match.catch((): void => {});
    throw new TypeError(`the schema of ${candidate.name} is asynchronous, and a slot cannot wait`);
  }
  return match;
}

/** The value, and what each schema had against it. */
function explain(candidates: Candidate[], value: unknown): string {
  const objections = candidates.flatMap((candidate): string[] =>
    (test(candidate, value).issues ?? []).map(
      ({ message }): string => `${candidate.name}: ${message}`,
    ),
  );
  return [describe(value), ...objections].join("; ");
}
