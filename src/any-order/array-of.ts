import { type Matched, type Matcher, toTest } from "./matcher.js";
import {
  type Issue,
  mismatch,
  passes,
  pathOf,
  type Schema,
  sortOf,
  toValidate,
  type Validate,
  type Verdict,
} from "./schema.js";

/**
 * A matcher for arrays whose every element fits `matcher`. The slot gives a new array, of what the
 * matcher gives for each element.
 *
 * @example
 * ```ts
 * import { anyOrder, arrayOf, slot } from "anyorder";
 *
 * const search = anyOrder({ tags: slot(arrayOf("string")), limit: slot("number") });
 * search(5, ["a", "b"]); // => { tags: ["a", "b"], limit: 5 }
 * search(5, ["a", 1]); // error: argument 2 fits no slot
 * ```
 */
export function arrayOf<const Given extends Matcher>(
  matcher: Given,
): Schema<readonly Matched<Given, "input">[], Matched<Given, "output">[]> {
  const { type, guard, schema } = toTest(matcher);
  const validateItem: Validate = schema
    ? toValidate(schema, "arrayOf")
    : (value): Verdict =>
        (guard ? passes(guard, value, "arrayOf") : typeof value === type)
          ? { value }
          : mismatch(`a ${type ?? "match"}`);

  function validate(list: unknown): Verdict {
    if (!Array.isArray(list)) return mismatch("an array");
    const verdicts = Array.from(list, validateItem);
    const issues = verdicts.flatMap(({ issues = [] }, index): Issue[] =>
      [...issues].map(
        (issue): Issue => ({
          message: issue.message,
          code: sortOf(issue),
          path: [index, ...pathOf(issue)],
        }),
      ),
    );
    return issues.length > 0 ? { issues } : { value: verdicts.map(({ value }): unknown => value) };
  }
  return { "~standard": { validate } };
}
