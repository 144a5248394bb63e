import { describe } from "../internal/values/describe.js";
import { entriesOf } from "../internal/values/record.js";
import type { Schema, Verdict } from "./matcher.js";
import { fitsBoth, fitsNoSlot, givenTwice, missing } from "./sentences.js";
import type { Form, SlotDefinition } from "./slot.js";

/** A form, with the key of the slot that it belongs to. */
interface Candidate extends Form {
  readonly key: PropertyKey;
  readonly slot: number;
}

/** Prepares the slots once, and returns the function that reads the arguments of one call. */
export function parser(slots: object): (args: readonly unknown[]) => object {
  const definitions = readSlots(slots);
  const keys = definitions.map(([key]): PropertyKey => key);
  const required = [...keys.keys()].filter(
    (slot): boolean => definitions[slot][1].presence === "required",
  );
  // This owns every key, and so does each copy. Assigning to `__proto__` then stores plain data.
  const defaults = Object.fromEntries(
    definitions.map(([key, { fallback }]): [PropertyKey, unknown] => [key, fallback]),
  );
  const candidates = definitions.flatMap(([key, { forms }], slot): Candidate[] =>
    forms.map(
      ({ type, guard, schema, convert }): Candidate => ({
        type,
        guard,
        schema,
        convert,
        key,
        slot,
      }),
    ),
  );
  const [strings, numbers, booleans, bigints, symbols, functions, objects] = [
    "string",
    "number",
    "boolean",
    "bigint",
    "symbol",
    "function",
    "object",
  ].map((name): Candidate[] => candidates.filter(({ type = name }): boolean => type === name));

  /** Comparing `typeof` with a constant is faster than looking it up. */
  function possibleFor(arg: unknown): Candidate[] {
    if (typeof arg === "string") return strings;
    if (typeof arg === "number") return numbers;
    if (typeof arg === "boolean") return booleans;
    if (typeof arg === "function") return functions;
    if (typeof arg === "bigint") return bigints;
    return typeof arg === "symbol" ? symbols : objects;
  }

  // Every call runs this. Indexed loops and `=== undefined` are measurably faster here.
  function parse(args: readonly unknown[], mayUnwrap = true): object {
    const parsed: Record<PropertyKey, unknown> = { ...defaults };
    // The filled slots: as bits where they fit in one integer, and otherwise as a set.
    let bits = 0;
    const set = keys.length > 31 ? new Set<number>() : undefined;
    for (let index = 0; index < args.length; index++) {
      const arg = args[index];
      if (arg === undefined) continue;

      const possible = possibleFor(arg);
      let found: Candidate | undefined;
      let value: unknown = arg;
      for (let next = 0; next < possible.length; next++) {
        const candidate = possible[next];
        if (found !== undefined && found.slot === candidate.slot) continue;
        const { guard, schema } = candidate;
        if (guard !== undefined && !guard(arg)) continue;
        if (schema !== undefined) {
          const verdict = validate(schema, arg, candidate.key);
          if (verdict.issues) continue;
          value = verdict.value;
        }
        if (found !== undefined) throw new TypeError(fitsBoth(found.key, candidate.key, index));
        found = candidate;
      }

      if (found === undefined) {
        if (mayUnwrap && args.length === 1 && Array.isArray(arg)) return parse(arg, false);
        throw new TypeError(`${fitsNoSlot(index, keys)}: got ${explain(possible, arg)}`);
      }
      if (isFilled(found.slot, bits, set)) throw new TypeError(givenTwice(found.key, index));
      if (set === undefined) bits |= 1 << found.slot;
      else set.add(found.slot);
      parsed[found.key] = found.convert === undefined ? value : found.convert(value as never);
    }
    for (let next = 0; next < required.length; next++) {
      if (!isFilled(required[next], bits, set)) throw new TypeError(missing(keys[required[next]]));
    }
    return parsed;
  }
  return parse;
}

function isFilled(slot: number, bits: number, set: Set<number> | undefined): boolean {
  return set === undefined ? (bits & (1 << slot)) !== 0 : set.has(slot);
}

function readSlots(slots: object): [PropertyKey, SlotDefinition][] {
  return entriesOf<{ "~slot"?: SlotDefinition } | undefined>(slots, "slots").map(
    ([key, given]): [PropertyKey, SlotDefinition] => {
      if (given?.["~slot"]) return [key, given["~slot"]];
      throw new TypeError(`${String(key)} must be made by slot(), but is ${describe(given)}`);
    },
  );
}

function validate(schema: Schema, value: unknown, key: PropertyKey): Verdict {
  const verdict = schema["~standard"].validate(value);
  if (!("then" in verdict)) return verdict;
  // Nobody will await it, and an unhandled rejection would end the process.
  verdict.catch((): void => {});
  throw new TypeError(`the schema of ${String(key)} is asynchronous, and a slot cannot wait`);
}

/** The value, and what each schema had against it. */
function explain(candidates: Candidate[], value: unknown): string {
  const objections = candidates.flatMap(({ schema, key }): string[] => {
    const issues = (schema && validate(schema, value, key).issues) ?? [];
    return issues.map(({ message }): string => `${String(key)}: ${message}`);
  });
  return [describe(value), ...objections].join("; ");
}
