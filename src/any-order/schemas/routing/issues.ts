import { propertyOf } from "../../../internal/values/kinds.js";
import { type Issue, pathOf, type Validation } from "../../matchers/recognizer.js";

// What a schema's issues tell of a value's type, where the schema does not state its own.

/** What Zod adds to an issue. */
interface ZodIssue extends Issue {
  readonly code?: unknown;
  readonly expected?: unknown;
  readonly fatal?: unknown;
}

/** Zod's codes for a value of another type, unlike `too_big`. Zod 3's `instanceof` says `fatal` instead. */
const WRONG_TYPE = /^(invalid_(type|literal|enum|union)|unrecognized)/;

/**
 * Whether a value is of another type than the schema's: an issue is about a key or an element that it lacks.
 * Zod's codes count only if the type is unknown, and never for a fraction.
 */
export function showsOtherType(
  { issues = [] }: Validation,
  value: unknown,
  isTypeKnown?: boolean,
): boolean {
  return [...issues].some((issue: ZodIssue) => {
    const [step] = pathOf(issue);
    const isKeyOfArray = Array.isArray(value) && typeof step !== "number";
    if (step !== undefined && (isKeyOfArray || propertyOf(value, step) === undefined)) return true;
    const isWrongType = issue.fatal || WRONG_TYPE.test(`${issue.code}`);
    return !isTypeKnown && isWrongType && !/^int/.test(`${issue.expected}`);
  });
}

/** Whether a schema looked inside a value before it rejected it. */
export function blamesElement({ issues = [] }: Validation): boolean {
  return [...issues].some((issue) => pathOf(issue).length > 0);
}

/** The code of the first issue, if the schema gives codes, as Zod does. */
export function codeOf({ issues }: Validation): unknown {
  const first: ZodIssue | undefined = issues?.[0];
  return first?.code;
}
