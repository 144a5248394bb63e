import { refuse } from "../../internal/values/refuse.js";
import type { CallError } from "../messages.js";
import { type Counts, choose } from "./choose.js";
import { fitsNoSlot } from "./explain.js";
import type { Layout } from "./layout.js";
import { type Matches, matchArgument, matchEach } from "./match-argument.js";

type Values = Record<PropertyKey, unknown>;

/** Puts each argument in its slot, and gives the other slots their defaults. */
export function readCall(layout: Layout, args: readonly unknown[], known?: Matches): object {
  const parsed: Values = { ...layout.defaults };
  const counts: Counts = new Array(layout.slots.length);
  let matches = known;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (arg === undefined) continue;
    let match = matches?.[index] ?? matchArgument(layout, arg);
    if (match.candidate === undefined) refuse(fitsNoSlot(layout, index, arg, match));
    if (match.runnerUp !== undefined) {
      matches ??= matchEach(layout, args, index + 1);
      match = choose(match, { args, matches, index, counts });
    }
    const { slot, convert } = match.candidate;
    const count = counts[slot.index] ?? 0;
    if (count === (slot.most ?? 1)) refuse(givenTooOften(slot.name, count, index));
    counts[slot.index] = count + 1;

    const output = match.validation === undefined ? arg : match.validation.value;
    const value = convert === undefined ? output : convert(output as never);
    if (count > 0) (parsed[slot.key] as unknown[]).push(value);
    else parsed[slot.key] = slot.most === undefined ? value : [value];
  }
  fillEmpty(layout, counts, parsed);
  return parsed;
}

/** The required slots come first, so that no default is made for a call that is then rejected. */
function fillEmpty({ required, made }: Layout, counts: Counts, parsed: Values): void {
  for (let next = 0; next < required.length; next++) {
    const { index, name } = required[next];
    if (!counts[index]) refuse(`${name} is required and missing` satisfies CallError);
  }
  for (let next = 0; next < made.length; next++) {
    const { index, key, make } = made[next];
    if (!counts[index]) parsed[key] = make?.();
  }
}

function givenTooOften(name: string, most: number, index: number): CallError {
  const often = most > 1 ? (`more than ${most} times` as const) : "twice";
  return `${name} is given ${often}, again as argument ${index + 1}`;
}
