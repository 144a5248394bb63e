import { propertyOf } from "../../internal/values/kinds.js";
import { mustBe } from "../../internal/values/refuse.js";
import { type Guard, guardRecognizer, isGuard } from "./guard.js";
import { type Listed, type Literal, literalsRecognizer } from "./literals.js";
import { RECOGNIZER, type Recognizer } from "./recognizer.js";
import type { StandardSchema } from "./standard-schema.js";
import { TYPE_NAMES, type TypesByName, typeNameRecognizer } from "./type-name.js";

/**
 * How a slot recognises a value: by a `typeof` name, an array of literal values, a type guard or a
 * synchronous Standard Schema. `instanceOf`, `plainObject`, `anyObject`, `callback` and `arrayOf`
 * make matchers too.
 *
 * @example
 * ```ts
 * import { type Matcher, slot } from "anyorder";
 *
 * const mandatory = <const Given extends Matcher>(matcher: Given) => slot(matcher).required();
 * const method = mandatory(["GET", "POST"]);
 * ```
 */
export type Matcher = keyof TypesByName | readonly Literal[] | Guard | StandardSchema;

/** `Matched`, for a matcher that stands alone. */
export type TypeOn<Given, Side extends "input" | "output"> = Given extends StandardSchema
  ? NonNullable<Given["~standard"]["types"]>[Side]
  : Given extends keyof TypesByName
    ? TypesByName[Given]
    : Given extends readonly unknown[]
      ? Listed<Given>
      : Given extends Guard<infer Type>
        ? `~${Side}` extends keyof Given
          ? Required<Given>[`~${Side}`]
          : Type
        : never;

/** Reads a matcher. `name` is what an error calls it. */
export type MatcherReader = (matcher: Matcher, name?: string) => Recognizer;

/** Reads the matchers that the parser knows by itself. */
export function toRecognizer(matcher: Matcher, name = "a matcher"): Recognizer {
  const own = propertyOf(matcher, RECOGNIZER) as Recognizer | undefined;
  if (own) return own;
  if (TYPE_NAMES.includes(matcher as string)) return typeNameRecognizer(matcher as string);
  if (Array.isArray(matcher)) return literalsRecognizer(matcher);
  if (isGuard(matcher)) return guardRecognizer(matcher);
  return mustBe(
    name,
    `a typeof name ("${TYPE_NAMES.join('", "')}"), an array of literals, instanceOf(Class), or a synchronous guard or schema`,
    matcher,
  );
}
