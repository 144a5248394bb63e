import { isEmptyArray } from "../../internal/values/kinds.js";
import { refuse } from "../../internal/values/refuse.js";
import type { CallError } from "../messages.js";
import type { NamedSlot } from "./layout.js";
import { allOf, type Match } from "./rank.js";
import type { Matches, Router } from "./router.js";

/** How many arguments a slot has so far. */
export function countIn({ index, most }: NamedSlot, values: readonly unknown[]): number {
  if (!(index in values)) return 0;
  return most === undefined ? 1 : (values[index] as unknown[]).length;
}

/** A call that has been read up to the argument at `index`. */
interface Progress {
  readonly args: readonly unknown[];
  readonly matches: Matches;
  readonly index: number;
  readonly values: readonly unknown[];
}

/** Decides where an argument goes that several slots take. */
export function choose(router: Router, best: Match, call: Progress): Match {
  const [first = best, second] = isEmptyArray(call.args[call.index])
    ? placesForEmptyArray(allOf(best), call)
    : router.winners(best, call.args[call.index]);
  if (second) {
    const [one, other] = [first, second].map(({ candidate }) => candidate.slot.name);
    refuse(
      `slots ${one} and ${other} overlap: an argument fits both; use .otherwise() or .many()` satisfies CallError,
    );
  }
  return first;
}

/**
 * An empty array fits every slot for arrays, and has lost the type that told the compiler which one.
 * So it goes where the other arguments leave room. It does not matter which empty array goes where.
 */
function placesForEmptyArray(all: Match[], { args, matches, index, values }: Progress): Match[] {
  const later = matches.filter((_, at) => at > index && !isEmptyArray(args[at]));
  const taken = ({ candidate: { slot } }: Match): number =>
    countIn(slot, values) + later.filter((match) => match?.candidate?.slot === slot).length;
  const room = (match: Match): number => (match.candidate.slot.most ?? 1) - taken(match);

  const needed = all.find((match) => match.candidate.slot.presence === "required" && !taken(match));
  if (needed) return [needed];
  const withRoom = all.filter((match) => room(match) > 0);
  const open = withRoom.filter(
    ({ candidate }) => candidate.slot.isOtherwise === withRoom[0].candidate.slot.isOtherwise,
  );
  const places = open.reduce((sum, match) => sum + room(match), 0);
  return args.slice(index).filter(isEmptyArray).length >= places ? open.slice(0, 1) : open;
}
