import { refuse } from "../../internal/values/refuse.js";
import type { MayBeTuple } from "../messages.js";
import { strongest } from "./choose.js";
import { fitsNoSlot } from "./explain.js";
import { blamesElement, showsOtherType } from "./issues.js";
import type { Candidate, Layout, Match, Mismatch } from "./layout.js";
import { type Matches, matchByType, matchEach, matchLastResort } from "./match-argument.js";
import { readCall } from "./read-call.js";
import { formsMeantFor, isForList, validates } from "./schema-rules.js";

// A lone array is one argument if it has some slot's type, valid or not, and is otherwise the argument
// tuple. A schema that does not state its type is shown one test value, but only if the array could be
// read both ways. If that leaves it open, the call throws.

export function readLoneArray(layout: Layout, list: unknown[]): unknown[] {
  const whole = matchByType(layout, list);
  return whole.candidate ? readTaken(layout, list, whole) : readRejected(layout, list, whole);
}

/**
 * Reads a lone array that some slot took. It throws if that may be an accident: the schema states no
 * type, takes the same items in an object too, and the items may also be arguments.
 */
function readTaken(layout: Layout, list: unknown[], whole: Match): unknown[] {
  const [{ candidate }] = strongest(whole, list);
  const isAmbiguous =
    !isForList(layout, candidate, list) &&
    areArguments(layout, list, matchEach(layout, list)) &&
    validates(candidate, { ...list });
  return isAmbiguous ? refuse(mayBeTuple(candidate)) : readCall(layout, [list], [whole]);
}

/** No slot took the array. It is the argument tuple, unless it may be an invalid value for a schema. */
function readRejected(layout: Layout, list: unknown[], whole: Mismatch): unknown[] {
  const reject = (candidate: Candidate): never =>
    refuse(`${fitsNoSlot(layout, 0, list, whole)}; ${mayBeTuple(candidate)}`);
  const unsure: Candidate[] = [];
  for (const [candidate, validation] of whole.validations ?? []) {
    const isItsType = isForList(layout, candidate, list);
    if (showsOtherType(validation, list, isItsType)) continue;
    if (!isItsType && !blamesElement(validation)) unsure.push(candidate);
    else return readForgiven(layout, list, whole) ?? reject(candidate);
  }
  const elements = matchEach(layout, list);
  const forArrays = allFit(elements) && unsure.find((candidate) => validates(candidate, []));
  if (forArrays) reject(forArrays);
  const isTuple = areArguments(layout, list, elements);
  return (!isTuple && readForgiven(layout, list, whole)) || readCall(layout, list, elements);
}

/** The call, if a schema of another type takes the whole array, as `catch` does. */
function readForgiven(layout: Layout, list: unknown[], whole: Mismatch): unknown[] | undefined {
  const match = matchLastResort(layout, list, whole);
  return match.candidate && readCall(layout, [list], [match]);
}

/** Whether each item of an array has some slot's type, valid or not. */
function areArguments({ candidates }: Layout, list: unknown[], matches: Matches): boolean {
  return matches.every(
    (match, index) =>
      !match || match.candidate || formsMeantFor(candidates, list[index], match).length > 0,
  );
}

function allFit(matches: Matches): boolean {
  return matches.every((match) => match === undefined || match.candidate);
}

function mayBeTuple({ slot }: Candidate): MayBeTuple<string> {
  return `the array may be the argument tuple, or meant for ${slot.name}; write f(a, b) for a tuple, or f(array, undefined) for one array`;
}
