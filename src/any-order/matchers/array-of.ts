import type { Matched } from "../matched.js";
import { tuple } from "../schemas/input-type.js";
import { type SchemaMatcher, schemaMatcher } from "../schemas/standard-schema.js";
import { type Matcher, toRecognizer } from "./matcher.js";
import { invalid, pathOf, recognize, type Validation } from "./recognizer.js";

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
): SchemaMatcher<readonly Matched<Given, "input">[], Matched<Given, "output">[]> {
  const element = toRecognizer(matcher);
  const notAnArray = invalid("an array");

  function validate(list: unknown, owner: string): Validation {
    if (!Array.isArray(list)) return notAnArray;
    const outputs: unknown[] = new Array(list.length);
    for (let index = 0; index < list.length; index++) {
      const { value, issues } = recognize(element, list[index], owner);
      if (issues) return atIndex(index, issues);
      outputs[index] = value;
    }
    return { value: outputs };
  }

  const { kind, hasType, depth = 0 } = element;
  const listType = hasType && tuple([], (item, { presume }) => hasType(item, presume));
  return schemaMatcher({
    kind,
    typeName: "object",
    depth: depth + 1,
    validate,
    hasType: listType && ((list, presume) => listType(list, { presume })),
  });
}

/** An element's issues, as those of the array. */
function atIndex(index: number, issues: NonNullable<Validation["issues"]>): Validation {
  return {
    issues: Array.from(issues, (issue) => ({
      ...issue,
      message: issue.message,
      path: [index, ...pathOf(issue)],
    })),
  };
}
