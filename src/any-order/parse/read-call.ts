import { refuse } from "../../internal/values/refuse.js";
import type { CallError } from "../messages.js";
import { choose, countIn } from "./choose.js";
import { fitsNoSlot } from "./explain.js";
import type { Layout, NamedSlot } from "./layout.js";
import { type Matches, matchEach, type Router } from "./router.js";

/** Gives a value for each slot, by its index. Until the defaults are filled in, an empty slot is a hole. */
export function readCall(
  layout: Layout,
  router: Router,
  args: readonly unknown[],
  known?: Matches,
): unknown[] {
  const values: unknown[] = new Array(layout.slots.length);
  let empty = values.length;
  let matches = known;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (arg === undefined) continue;
    let match = matches?.[index] ?? router.match(arg);
    if (match.candidate === undefined) refuse(fitsNoSlot(layout, arg, match));
    if (match.runnerUp !== undefined) {
      matches ??= matchEach(args, router.match, index + 1);
      match = choose(router, match, { args, matches, index, values });
    }
    const { slot, convert } = match.candidate;
    const count = countIn(slot, values);
    if (count === (slot.most ?? 1)) refuse(givenTooOften(slot));

    const output = match.validation === undefined ? arg : match.validation.value;
    const value = convert === undefined ? output : convert(output as never);
    if (count > 0) {
      (values[slot.index] as unknown[]).push(value);
    } else {
      values[slot.index] = slot.most === undefined ? value : [value];
      empty--;
    }
  }
  if (empty > 0) fillEmpty(layout, values);
  return values;
}

/** The required slots come first, so that no default is made for a call that is then rejected. */
function fillEmpty({ required, slots }: Layout, values: unknown[]): void {
  for (const { index, name } of required) {
    if (!(index in values)) refuse(`${name} is required and missing` satisfies CallError);
  }
  for (let index = 0; index < slots.length; index++) {
    const { make, fallback } = slots[index];
    if (!(index in values)) values[index] = make ? make() : fallback;
  }
}

function givenTooOften({ name, most = 1 }: NamedSlot): CallError {
  const often = most > 1 ? (`more than ${most} times` as const) : "twice";
  return `${name} is given ${often}`;
}
