import { describe } from "../internal/values/describe.js";
import { refuse } from "../internal/values/refuse.js";
import { type Candidate, readSlots } from "./read-slots.js";
import { passes, pathOf } from "./schema.js";
import { refusesValuesOnly, takesByAccident } from "./schema-arrays.js";
import type { Sentence } from "./sentences.js";

/** Prepares the slots once, and returns the function that reads the arguments of one call. */
export function parser(slots: object): (args: readonly unknown[]) => object {
  const [names, candidates, whenEmpty, defaults] = readSlots(slots);
  const [strings, numbers, booleans] = ["string", "number", "boolean"].map((name): Candidate[] =>
    candidates.filter(({ type = name }): boolean => type === name),
  );
  const zeros = names.map((): number => 0);

  /** A lone array that no slot took, unless it was meant for a schema that refused it. */
  const isArgumentTuple = (arg: unknown): arg is unknown[] =>
    Array.isArray(arg) &&
    !candidates.some(({ validate }): unknown => validate && refusesValuesOnly(validate, arg));

  // Every call runs this. Indexed loops, `=== undefined` and having no closure are measurably faster.
  function parse(args: readonly unknown[], mayUnwrap = true): object {
    const parsed: Record<PropertyKey, unknown> = { ...defaults };
    const counts = zeros.slice();
    for (let index = 0; index < args.length; index++) {
      const arg = args[index];
      if (arg === undefined) continue;

      // Comparing `typeof` with a constant is faster than looking it up.
      const possible =
        typeof arg === "string"
          ? strings
          : typeof arg === "number"
            ? numbers
            : typeof arg === "boolean"
              ? booleans
              : candidates;
      let found: Candidate | undefined;
      let rival: Candidate | undefined;
      let value: unknown;
      for (let next = 0, matchedSlot = -1; next < possible.length; next++) {
        const candidate = possible[next];
        if (candidate.slot === matchedSlot) continue;
        const { guard, validate } = candidate;
        let output: unknown = arg;
        if (guard !== undefined) {
          if (!passes(guard, arg, candidate.name)) continue;
        } else if (validate !== undefined) {
          const verdict = validate(arg);
          if (verdict.issues) continue;
          output = verdict.value;
          if (Array.isArray(arg) && takesByAccident(validate, arg, output)) continue;
        } else if (possible === candidates && typeof arg !== candidate.type) continue;

        matchedSlot = candidate.slot;
        if (found === undefined || candidate.rank < found.rank) {
          found = candidate;
          rival = undefined;
          value = output;
        } else if (candidate.rank === found.rank) rival = candidate;
      }

      if (found === undefined) {
        if (mayUnwrap && args.length === 1 && isArgumentTuple(arg)) return parse(arg, false);
        refuse(
          `argument ${index + 1} fits no slot (${names.join(", ")}): got ${explain(candidates, arg)}` satisfies Sentence,
        );
      }
      const { key, name, slot, most, convert } = found;
      if (rival !== undefined) {
        refuse(
          `slots ${name} and ${rival.name} overlap: argument ${index + 1} fits both; use .otherwise() or .many()` satisfies Sentence,
        );
      }
      const count = counts[slot]++;
      if (count === (most ?? 1)) {
        const often = count > 1 ? (`more than ${count} times` as const) : "twice";
        refuse(`${name} is given ${often}, again as argument ${index + 1}` satisfies Sentence);
      }
      if (convert !== undefined) value = convert(value as never);
      if (count > 0) (parsed[key] as unknown[]).push(value);
      else parsed[key] = most ? [value] : value;
    }
    for (let next = 0; next < whenEmpty.length; next++) {
      const { slot, key, make } = whenEmpty[next];
      if (!counts[slot]) parsed[key] = make();
    }
    return parsed;
  }
  return parse;
}

/** The value, and the first few things that each schema had against it. */
function explain(candidates: Candidate[], value: unknown): string {
  let text = describe(value);
  for (const { validate, name } of candidates) {
    for (const issue of [...(validate?.(value).issues ?? [])].slice(0, 10)) {
      text += `; ${[name, ...pathOf(issue)].map(String).join(".")}: ${issue.message}`;
    }
  }
  return text;
}
