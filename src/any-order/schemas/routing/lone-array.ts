import { refuse } from "../../../internal/values/refuse.js";
import type { MayBeTuple } from "../../messages.js";
import { fitsNoSlot } from "../../parse/explain.js";
import type { Candidate } from "../../parse/layout.js";
import type { Match } from "../../parse/rank.js";
import { type Call, matchEach } from "../../parse/router.js";
import { blamesElement, showsOtherType } from "./issues.js";
import {
  matchArgument,
  matchByType,
  matchLastResort,
  type RejectedBySchemas,
  type SchemaLayout,
} from "./match.js";
import { formsMeantFor, isForList, validates, winners } from "./rules.js";

// A lone array is one argument if it has some slot's type, valid or not, and is otherwise the argument
// tuple. A schema that does not state its type is shown one test value, but only if the array could be
// read both ways. If that leaves it open, the call throws.

export function readLoneArray(layout: SchemaLayout, list: unknown[]): Call {
  const whole = matchByType(layout, list);
  return whole.candidate ? readTaken(layout, list, whole) : readRejected(layout, list, whole);
}

/**
 * Reads a lone array that some slot took. It throws if that may be an accident: the schema states no
 * type, takes the same items in an object too, and the items may also be arguments.
 */
function readTaken(layout: SchemaLayout, list: unknown[], whole: Match): Call {
  const [{ candidate }] = winners(whole, list);
  const isAmbiguous =
    !isForList(layout, candidate, list) &&
    areArguments(layout, list, matchItems(layout, list)) &&
    validates(candidate, { ...list });
  return isAmbiguous ? refuse(mayBeTuple(candidate)) : { args: [list], matches: [whole] };
}

/** No slot took the array. It is the argument tuple, unless it may be an invalid value for a schema. */
function readRejected(layout: SchemaLayout, list: unknown[], whole: RejectedBySchemas): Call {
  const reject = (candidate: Candidate): never =>
    refuse(`${fitsNoSlot(layout, list, whole)}; ${mayBeTuple(candidate)}`);
  const unsure: Candidate[] = [];
  for (const [candidate, validation] of whole.rejections) {
    const isItsType = isForList(layout, candidate, list);
    if (showsOtherType(validation, list, isItsType)) continue;
    if (!isItsType && !blamesElement(validation)) unsure.push(candidate);
    else return readForgiven(layout, list, whole) ?? reject(candidate);
  }
  const elements = matchItems(layout, list);
  const forArrays = allFit(elements) && unsure.find((candidate) => validates(candidate, []));
  if (forArrays) reject(forArrays);
  const isTuple = areArguments(layout, list, elements);
  return (!isTuple && readForgiven(layout, list, whole)) || { args: list, matches: elements };
}

/** The call, if a schema of another type takes the whole array, as `catch` does. */
function readForgiven(
  layout: SchemaLayout,
  list: unknown[],
  whole: RejectedBySchemas,
): Call | undefined {
  const match = matchLastResort(layout, list, whole);
  return match.candidate && { args: [list], matches: [match] };
}

type ItemMatches = (Match | RejectedBySchemas | undefined)[];

function matchItems(layout: SchemaLayout, list: unknown[]): ItemMatches {
  return matchEach(list, (item) => matchArgument(layout, item));
}

/** Whether each item of an array has some slot's type, valid or not. */
function areArguments(
  { candidates }: SchemaLayout,
  list: unknown[],
  matches: ItemMatches,
): boolean {
  return matches.every(
    (match, index) =>
      !match ||
      match.candidate ||
      formsMeantFor(candidates, list[index], match.rejections).length > 0,
  );
}

function allFit(matches: ItemMatches): boolean {
  return matches.every((match) => match === undefined || match.candidate);
}

function mayBeTuple({ slot }: Candidate): MayBeTuple<string> {
  return `the array may be the argument tuple, or meant for ${slot.name}; write f(a, b) for a tuple, or f(array, undefined) for one array`;
}
