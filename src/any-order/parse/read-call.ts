import { refuse } from "../../internal/values/refuse.js";
import type { CallError } from "../messages.js";
import { choose } from "./choose.js";
import { fitsNoSlot } from "./explain.js";
import type { Layout } from "./layout.js";
import { type Matches, matchEach } from "./match-argument.js";

/** Puts each argument in its slot, and gives the other slots their defaults. */
export function readCall(
  layout: Layout,
  args: readonly unknown[],
  matches: Matches = matchEach(layout, args),
): object {
  const parsed: Record<PropertyKey, unknown> = { ...layout.defaults };
  const counts: (number | undefined)[] = new Array(layout.slots.length);
  for (let index = 0; index < args.length; index++) {
    const match = matches[index];
    if (match === undefined) continue;
    if (match.candidate === undefined) refuse(fitsNoSlot(layout, index, args[index], match));
    const { candidate, output } =
      match.runnerUp === undefined ? match : choose(match, { args, matches, index, counts });
    const { slot, form } = candidate;
    const count = counts[slot.index] ?? 0;
    if (count === (slot.most ?? 1)) refuse(givenTooOften(slot.name, count, index));
    counts[slot.index] = count + 1;

    const value = form.convert === undefined ? output : form.convert(output as never);
    if (count > 0) (parsed[slot.key] as unknown[]).push(value);
    else parsed[slot.key] = slot.most === undefined ? value : [value];
  }
  // No default is made for a call that is then rejected.
  for (const { index, name } of layout.required) {
    if (!counts[index]) refuse(`${name} is required and missing` satisfies CallError);
  }
  for (const { index, key, make } of layout.made) {
    if (!counts[index]) parsed[key] = make?.();
  }
  return parsed;
}

function givenTooOften(name: string, most: number, index: number): CallError {
  const often = most > 1 ? (`more than ${most} times` as const) : "twice";
  return `${name} is given ${often}, again as argument ${index + 1}`;
}
