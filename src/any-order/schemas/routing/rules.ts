import { isEmptyArray, isObject, isPlainObject, tagOf } from "../../../internal/values/kinds.js";
import type { Recognizer, Validation } from "../../matchers/recognizer.js";
import type { Candidate, Layout } from "../../parse/layout.js";
import { allOf, type Match, topOf, verdictOf } from "../../parse/rank.js";
import { ANY_OTHER_VALUE, type Answer, type Presumption } from "../input-type.js";
import type { TypedRecognizer } from "../schema.js";
import { blamesElement, codeOf, showsOtherType } from "./issues.js";

// Every rule about which schema may see an argument, and which one gets it.
//
// The compiler sends an argument to the slot that has its type. Validating cannot tell that type:
// `z.int()` rejects 1.5, and `z.number().catch(1)` accepts a string. It can also change the argument,
// since ArkType writes defaults into the object that it is given. So the parser first asks for the type
// that a schema states, and gets yes, no or unknown. A schema gets what it validates, unless its stated
// type excludes the value. It sees such a value only as the last resort, when no other form has taken it.
// A value of a schema's type that fails its checks is for that schema still, so no other slot gets it.

/** The `presume` of `hasType`: an erased type, such as that of `z.coerce.number()`, counts as the usual one. */
const PRESUME = true;

/** What each schema that rejected an argument said of it, so that none is asked twice. */
export type Rejections = ReadonlyMap<Candidate, Validation>;

/** Whether a form is a schema, or an `arrayOf` one. Other forms take every value of their type. */
export function isSchema({ kind }: Recognizer): boolean {
  return kind === "schema";
}

function hasType({ form }: { form: TypedRecognizer }, arg: unknown, presume?: Presumption): Answer {
  return form.hasType?.(arg, presume);
}

/** Whether a form's stated type rules out the argument. */
function excludes(candidate: Candidate, arg: unknown): boolean {
  return hasType(candidate, arg, PRESUME) === false;
}

function presumablyHasType(candidate: Candidate, arg: unknown): boolean {
  return hasType(candidate, arg, PRESUME) === true;
}

function surelyHasType(candidate: Candidate, arg: unknown): boolean {
  return hasType(candidate, arg) === true;
}

/**
 * When a slot is tried: ordinary slots before `otherwise` ones, and among each, slots with a schema
 * last. A schema then need not see an argument that another slot takes.
 */
export function turnOf({ slot }: Candidate): number {
  return (slot.isOtherwise ? 2 : 0) + Number(slot.forms.some(isSchema));
}

/** Whether a type seems to take anything. Beside other slots it is really a narrower one, or they would overlap. */
function isErased(candidate: Candidate): boolean {
  return presumablyHasType(candidate, ANY_OTHER_VALUE);
}

function statesNoType(candidate: Candidate, arg: unknown): boolean {
  return isSchema(candidate) && hasType(candidate, arg, PRESUME) === undefined;
}

/** Shows a schema a test value. */
export function validates(candidate: Candidate, value: unknown): boolean {
  return !verdictOf(candidate, value)?.issues;
}

/**
 * Whether a schema must not see an argument yet: its type excludes it, or a stronger form has it. An
 * empty array is placed later, so it needs all its matches, and so does a match that may be an accident.
 */
export function mustWait(candidate: Candidate, arg: unknown, best: Match | undefined): boolean {
  const isOutranked =
    best !== undefined &&
    best.candidate.precedence < candidate.precedence &&
    !isEmptyArray(arg) &&
    !statesNoType(best.candidate, arg);
  return isOutranked || excludes(candidate, arg);
}

/**
 * Whether a schema's rejection keeps an argument from a slot that would take it. It does if the argument is
 * the schema's own, unless that slot outranks the schema or is an `otherwise` slot behind it.
 */
export function isBarred(match: Match, arg: unknown, rejections: Rejections): boolean {
  const { slot, precedence } = match.candidate;
  return [...rejections].some(
    ([schema, validation]) =>
      schema.slot !== slot &&
      schema.slot.isOtherwise === slot.isOtherwise &&
      schema.precedence <= precedence &&
      !isEmptyArray(arg) &&
      (hasType(schema, arg) ?? seemsOwn(schema, validation, arg, match)),
  );
}

/** Whether a schema that is not sure of a rejected argument's type has a better claim to it than `rival`, which takes it. */
function seemsOwn(schema: Candidate, validation: Validation, arg: unknown, rival: Match): boolean {
  const presumed = isErased(schema) ? undefined : hasType(schema, arg, "rejected");
  // Where neither schema says anything of its type, only the issues are left to go by.
  const isRivalSilent =
    [arg, ANY_OTHER_VALUE].every((one) => statesNoType(rival.candidate, one)) ||
    (isErased(rival.candidate) && !isErased(schema));
  if (!(presumed === undefined && isRivalSilent) && hasProof(rival, arg)) return false;
  return presumed ?? mayFailOnlyChecks(schema, validation, arg, rival);
}

/** Whether a match shows that the argument has its schema's type: the type is sure, or the schema forgave nothing. */
function hasProof(match: Match, arg: unknown): boolean {
  const { candidate } = match;
  if (!isSchema(candidate)) return false;
  if (surelyHasType(candidate, arg)) return true;
  const mayHold = hasType(candidate, arg, "validated") !== false;
  return mayHold && !mayBeAccident(match, arg) && !takesAnything(candidate);
}

function takesAnything(candidate: Candidate): boolean {
  const validation = excludes(candidate, ANY_OTHER_VALUE) ? undefined : verdictOnOther(candidate);
  return validation !== undefined && !validation.issues;
}

/** What a schema says of a value that is not for it, or `undefined` if a user's own test cannot bear that value. */
function verdictOnOther(candidate: Candidate): Validation | undefined {
  try {
    return verdictOf(candidate, ANY_OTHER_VALUE);
  } catch {
    return undefined;
  }
}

/**
 * Whether an argument that a schema of unknown type rejected may have that type. It may if it got further than
 * a value of another type does. Where the issues have no codes, a `rival` schema that reads it is trusted.
 */
function mayFailOnlyChecks(
  schema: Candidate,
  validation: Validation,
  arg: unknown,
  rival?: Match,
): boolean {
  if (showsOtherType(validation, arg)) return false;
  if (rival && isSchema(rival.candidate) ? mayBeAccident(rival, arg) : blamesElement(validation))
    return true;
  const other = verdictOnOther(schema);
  return other !== undefined && codeOf(validation) !== codeOf(other);
}

/**
 * The schemas that may see an argument which no form of its type took. An invalid value for one form
 * goes to no other, except to a `catch` schema that was added to the same slot with `.or`.
 */
export function lastResorts(
  { candidates }: Layout,
  arg: unknown,
  rejections: Rejections,
): Candidate[] {
  const rejecters = formsMeantFor(candidates, arg, rejections);
  return candidates.filter(
    (candidate) =>
      excludes(candidate, arg) &&
      rejecters.every((other) => other.slot === candidate.slot && isSchema(other)) &&
      (rejecters.length === 0 || validates(candidate, ANY_OTHER_VALUE)),
  );
}

/** The forms that rejected an argument which, as far as the parser can tell, has their type. */
export function formsMeantFor(
  candidates: readonly Candidate[],
  arg: unknown,
  rejections: Rejections,
): Candidate[] {
  return candidates.filter((candidate) => {
    if (candidate.kind === "plainObject" && !candidate.form.depth) return passesForPlain(arg);
    const validation = rejections.get(candidate);
    return (
      validation &&
      (hasType(candidate, arg, PRESUME) ?? mayFailOnlyChecks(candidate, validation, arg))
    );
  });
}

/** The compiler cannot tell an instance of a user's class from a plain object, as it can a `Date`. */
function passesForPlain(arg: unknown): boolean {
  return tagOf(arg) === "Object" && !isPlainObject(arg);
}

/** Whether a schema of unknown type, which takes `{}` too, has kept none of an object's keys. */
function mayBeAccident({ candidate, validation }: Match, arg: unknown): boolean {
  const output = validation?.value;
  if (!isObject(arg) || !isPlainObject(output) || !statesNoType(candidate, arg)) return false;
  const isEmpty = isPlainObject(arg) && Object.keys(arg).length === 0;
  const isUnread = Object.keys(output).every((key) => !(key in arg));
  return !isEmpty && isUnread && validates(candidate, {});
}

/** A match that may be an accident outranks no other. */
export function winners(best: Match, arg: unknown): Match[] {
  const isDoubtful = best.runnerUp && mayBeAccident(best, arg);
  return breakTie(isDoubtful ? allOf(best) : topOf(best), arg);
}

/**
 * Narrows a tie between slots. The compiler allowed only one of them to have the argument's type, so a
 * schema that is sure of the type wins, or else one whose stated type holds it and is not erased. The type
 * of a plain object or an array may say less than its value does, so for those the tie stays.
 */
function breakTie(tied: Match[], arg: unknown): Match[] {
  if (isPlainObject(arg) || Array.isArray(arg)) return tied;
  const sure = tied.filter(({ candidate }) => surelyHasType(candidate, arg));
  const stated = tied.filter(
    ({ candidate }) => presumablyHasType(candidate, arg) && !isErased(candidate),
  );
  return [sure, stated].find(({ length }) => length > 0) ?? tied;
}

/**
 * Whether a form is known to be for this lone array. An erased type counts as the usual one, unless the
 * slot would then take every value and has a peer: the compiler would have refused the two as overlapping.
 */
export function isForList({ slots }: Layout, candidate: Candidate, list: unknown[]): boolean {
  const { slot } = candidate;
  const hasPeer = slots.some((other) => other !== slot && other.isOtherwise === slot.isOtherwise);
  return hasPeer && isErased(candidate)
    ? surelyHasType(candidate, list)
    : !isSchema(candidate) || presumablyHasType(candidate, list);
}
