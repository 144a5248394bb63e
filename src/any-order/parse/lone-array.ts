import { refuse } from "../../internal/values/refuse.js";
import { type Answer, type Issue, pathOf } from "../matchers/recognizer.js";
import type { MayBeTuple } from "../messages.js";
import { strongest } from "./choose.js";
import { fitsNoSlot } from "./explain.js";
import type { Candidate, Layout, Match } from "./layout.js";
import {
  isInvalid,
  type Matches,
  type Mismatch,
  matchArgument,
  matchEach,
  takes,
} from "./match-argument.js";
import { readCall } from "./read-call.js";

// A lone array is one argument if it has some slot's type, valid or not, and is otherwise the argument
// tuple. A schema that does not state its type is shown one test value, but only if the array could be
// read both ways. If that leaves it open, the call throws.

export function readLoneArray(layout: Layout, list: unknown[]): unknown[] {
  const whole = matchArgument(layout, list);
  return whole.candidate ? readTaken(layout, list, whole) : readRejected(layout, list, whole);
}

/**
 * A slot took the array. That is an accident if its schema states another type, as with `catch`. If it
 * states none, it may be one if the schema takes the same items in an object too.
 */
function readTaken(layout: Layout, list: unknown[], whole: Match): unknown[] {
  const [{ candidate }] = strongest(whole, list);
  const stated = candidate.hasType ? isOfType(layout, candidate, list) : true;
  const elements = stated ? undefined : matchEach(layout, list);
  const isForSomeSlot = (match: Matches[number], index: number): boolean =>
    !match || match.candidate !== undefined || isInvalid(layout.candidates, match, list[index]);
  if (stated === false && elements?.every(isForSomeSlot)) return readCall(layout, list, elements);
  if (elements && allFit(elements) && takes(candidate, { ...list })) refuse(mayBeTuple(candidate));
  return readCall(layout, [list], [whole]);
}

/** No slot took the array. It is the argument tuple, unless it may be an invalid value for a schema. */
function readRejected(layout: Layout, list: unknown[], whole: Mismatch): unknown[] {
  const reject = (candidate: Candidate): never =>
    refuse(`${fitsNoSlot(layout, 0, list, whole)}; ${mayBeTuple(candidate)}`);
  const unsure: Candidate[] = [];
  for (const [candidate, validation] of whole.validations ?? []) {
    const issues = [...(validation.issues ?? [])];
    const stated = isOfType(layout, candidate, list);
    if (stated === false || issues.some((issue) => isAboutType(issue, list, stated))) continue;
    if (stated || issues.some((issue) => pathOf(issue).length > 0)) reject(candidate);
    unsure.push(candidate);
  }
  const elements = matchEach(layout, list);
  const forArrays = allFit(elements) && unsure.find((candidate) => takes(candidate, []));
  return forArrays ? reject(forArrays) : readCall(layout, list, elements);
}

/**
 * An erased type is presumed to be the usual one. But not if the slot would then take every value and has
 * a peer, since the compiler would have refused the two as overlapping.
 */
function isOfType({ slots }: Layout, { hasType, slot }: Candidate, list: unknown[]): Answer {
  const hasPeer = slots.some((other) => other !== slot && other.isOtherwise === slot.isOtherwise);
  return hasType?.(list, !(hasPeer && hasType(Symbol.iterator, true)));
}

/**
 * Whether an issue shows that the array is of another type: it is about a key, or about an `undefined`
 * element. Zod's `invalid_type` counts only if no type is stated, and never for a fraction.
 */
function isAboutType(issue: Issue, list: unknown[], stated: true | undefined): boolean {
  const [step] = pathOf(issue);
  if (step !== undefined && (typeof step !== "number" || list[step] === undefined)) return true;
  return !stated && issue.code === "invalid_type" && !/^int/.test(`${issue.expected}`);
}

function allFit(matches: Matches): boolean {
  return matches.every((match) => match === undefined || match.candidate);
}

function mayBeTuple({ slot }: Candidate): MayBeTuple<string> {
  return `the array may be the argument tuple, or meant for ${slot.name}; pass the arguments bare`;
}
