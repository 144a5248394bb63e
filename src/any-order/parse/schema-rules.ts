import { isEmptyArray, isObject, isPlainObject } from "../../internal/values/kinds.js";
import { pathOf, type Validation } from "../matchers/recognizer.js";
import { STRANGER } from "../schemas/input-type.js";
import type { Candidate, Layout, Match, Mismatch } from "./layout.js";

// Every rule about which schema may see an argument, and which one gets it.
//
// The compiler sends an argument to the slot that has its type. Validating cannot tell that type:
// `z.int()` rejects 1.5, and `z.number().catch(1)` accepts a string. It can also change the argument,
// since ArkType writes defaults into the object that it is given. So the parser first asks for the type
// that a schema states, and gets yes, no or unknown. A schema gets what it validates, unless its stated
// type excludes the value. It sees such a value only as the last resort, when no other form has taken it.

/** The `presume` of `hasType`: an erased type, such as that of `z.coerce.number()`, counts as the usual one. */
const PRESUME = true;

/** Whether a form is a schema, or an `arrayOf` one. Other forms take every value of their type. */
export function isSchema({ hasType }: Pick<Candidate, "hasType">): boolean {
  return hasType !== undefined;
}

/** Whether a form's stated type rules out the argument. */
export function excludes({ hasType }: Candidate, arg: unknown): boolean {
  return hasType?.(arg, PRESUME) === false;
}

function presumablyHasType({ hasType }: Candidate, arg: unknown): boolean {
  return hasType?.(arg, PRESUME) === true;
}

function surelyHasType({ hasType }: Candidate, arg: unknown): boolean {
  return hasType?.(arg) === true;
}

function statesNoType(candidate: Candidate, arg: unknown): boolean {
  return isSchema(candidate) && candidate.hasType?.(arg, PRESUME) === undefined;
}

/** Shows a schema a test value. */
export function validates({ validate, slot }: Candidate, value: unknown): boolean {
  return !validate?.(value, slot.name).issues;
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
 * The schemas that may see an argument which no form of its type took. An invalid value for one form
 * goes to no other, except to a `catch` schema that was added to the same slot with `.or`.
 */
export function lastResorts({ candidates }: Layout, arg: unknown, found: Mismatch): Candidate[] {
  const rejecters = formsMeantFor(candidates, arg, found);
  return candidates.filter(
    (candidate) =>
      excludes(candidate, arg) &&
      rejecters.every((other) => other.slot === candidate.slot && isSchema(other)) &&
      (rejecters.length === 0 || validates(candidate, STRANGER)),
  );
}

/** The forms that rejected an argument which, as far as the compiler can tell, has their type. */
export function formsMeantFor(
  candidates: readonly Candidate[],
  arg: unknown,
  { validations }: Mismatch,
): Candidate[] {
  return candidates.filter((candidate) =>
    candidate.kind === "plainObject" && !candidate.form.depth
      ? passesForPlain(arg)
      : validations?.has(candidate) && presumablyHasType(candidate, arg),
  );
}

/** The compiler cannot tell an instance of a user's class from a plain object, as it can a `Date`. */
function passesForPlain(arg: unknown): boolean {
  return Object.prototype.toString.call(arg) === "[object Object]" && !isPlainObject(arg);
}

/** Whether a schema of unknown type, which takes `{}` too, has kept none of an object's keys. */
export function mayBeAccident({ candidate, validation }: Match, arg: unknown): boolean {
  const output = validation?.value;
  if (!isObject(arg) || !isPlainObject(output) || !statesNoType(candidate, arg)) return false;
  const isEmpty = isPlainObject(arg) && Object.keys(arg).length === 0;
  const isUnread = Object.keys(output).every((key) => !(key in arg));
  return !isEmpty && isUnread && validates(candidate, {});
}

/**
 * Narrows a tie between slots. The compiler allowed only one of them to have the argument's type, so a
 * schema that is sure of the type wins. The type of a plain object or an array may say less than its
 * value does, so for those the tie stays.
 */
export function breakTie(tied: Match[], arg: unknown): Match[] {
  const sure = tied.filter(({ candidate }) => surelyHasType(candidate, arg));
  return sure.length > 0 && !isPlainObject(arg) && !Array.isArray(arg) ? sure : tied;
}

/**
 * Whether a form is known to be for this lone array. An erased type counts as the usual one, unless the
 * slot would then take every value and has a peer: the compiler would have refused the two as overlapping.
 */
export function isForList({ slots }: Layout, candidate: Candidate, list: unknown[]): boolean {
  const { slot } = candidate;
  const hasPeer = slots.some((other) => other !== slot && other.isOtherwise === slot.isOtherwise);
  return hasPeer && presumablyHasType(candidate, STRANGER)
    ? surelyHasType(candidate, list)
    : !isSchema(candidate) || presumablyHasType(candidate, list);
}

/**
 * Whether a schema's issues show that a lone array is of another type: one is about a key, or about an
 * `undefined` element. Zod's `invalid_type` counts only if the type is unknown, and never for a fraction.
 */
export function showsOtherType(
  { issues = [] }: Validation,
  list: unknown[],
  isTypeKnown: boolean,
): boolean {
  return [...issues].some((issue) => {
    const [step] = pathOf(issue);
    if (step !== undefined && (typeof step !== "number" || list[step] === undefined)) return true;
    return !isTypeKnown && issue.code === "invalid_type" && !/^int/.test(`${issue.expected}`);
  });
}

/** Whether a schema looked inside a value before it rejected it. */
export function blamesElement({ issues = [] }: Validation): boolean {
  return [...issues].some((issue) => pathOf(issue).length > 0);
}
