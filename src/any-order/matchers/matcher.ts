import { boxed, propertyOf } from "../../internal/values/kinds.js";
import { mustBe } from "../../internal/values/refuse.js";
import { schemaRecognizer } from "../schemas/schema.js";
import type { StandardSchema } from "../schemas/standard-schema.js";
import { type Guard, guardRecognizer, isGuard } from "./guard.js";
import { type Listed, type Literal, literalsRecognizer } from "./literals.js";
import { RECOGNIZER, type Recognizer } from "./recognizer.js";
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

export function toRecognizer(matcher: Matcher, name = "a matcher"): Recognizer {
  const own = propertyOf(matcher, RECOGNIZER) as Recognizer | undefined;
  if (own) return own;
  if (TYPE_NAMES.includes(matcher as string)) return typeNameRecognizer(matcher as string);
  // A schema comes before a guard, since it may be a function too, as ArkType's are.
  if ("~standard" in boxed(matcher)) return schemaRecognizer(matcher as StandardSchema);
  if (Array.isArray(matcher)) return literalsRecognizer(matcher);
  if (isGuard(matcher)) return guardRecognizer(matcher);
  return mustBe(
    name,
    `a typeof name ("${TYPE_NAMES.join('", "')}"), an array of literals, instanceOf(Class), or a synchronous guard or schema`,
    matcher,
  );
}
