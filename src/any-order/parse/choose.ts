import { isPlainObject } from "../../internal/values/record.js";
import { refuse } from "../../internal/values/refuse.js";
import type { CallError } from "../messages.js";
import type { Match, NamedSlot } from "./layout.js";
import { allOf, type Matches, ofType, takes } from "./match-argument.js";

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
export function choose(best: Match, call: Progress): Match {
  const [first = best, second] = isEmptyArray(call.args[call.index])
    ? placesForEmptyArray(contenders(best, []), call)
    : strongest(best, call.args[call.index]);
  if (second) {
    const [one, other] = [first, second].map(({ candidate }) => candidate.slot.name);
    refuse(
      `slots ${one} and ${other} overlap: argument ${call.index + 1} fits both; use .otherwise() or .many()` satisfies CallError,
    );
  }
  return first;
}

/** The match that wins, and those in other slots that tie with it. */
export function strongest(best: Match, arg: unknown): Match[] {
  const all = contenders(best, arg);
  const { slot, precedence } = all[0].candidate;
  const isDoubtful = all.length > 1 && tookBlindly(all[0], arg);
  const tied = all.filter(
    ({ candidate }, index) =>
      index === 0 ||
      (candidate.slot !== slot && (isDoubtful || candidate.precedence === precedence)),
  );
  // The compiler let just one of them have the type. But of a literal it may have known less than we see.
  const sure = tied.filter(({ candidate }) => candidate.hasType?.(arg));
  return sure.length > 0 && !isPlainObject(arg) && !Array.isArray(arg) ? sure : tied;
}

/** Whether a schema of unknown type, which takes `{}` too, has kept none of an object's keys. */
function tookBlindly({ candidate, validation }: Match, arg: unknown): boolean {
  if (!candidate.hasType || !isPlainObject(validation?.value) || Object(arg) !== arg) return false;
  const isEmpty = isPlainObject(arg) && Object.keys(Object(arg)).length === 0;
  const isUnread = Object.keys(Object(validation?.value)).every((key) => !(key in Object(arg)));
  return !isEmpty && isUnread && candidate.hasType(arg, true) === undefined && takes(candidate, {});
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

/** A schema that takes a value which is not of its type, as `catch` does, gives way to every other form. */
function contenders(best: Match, arg: unknown): Match[] {
  const typed = ofType(best, arg);
  return typed.length > 0 ? typed : allOf(best);
}

function isEmptyArray(arg: unknown): boolean {
  return Array.isArray(arg) && arg.length === 0;
}
