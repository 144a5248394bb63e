import type { Matched } from "./matched.js";
import type { Matcher } from "./matchers/matcher.js";
import { type SchemaMatcher, schemaMatcher } from "./matchers/standard-schema.js";
import { arrayWithType, readMatcher } from "./schemas/schema.js";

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
 * search(5, ["a", 1]); // error: this argument fits no slot
 * ```
 */
export function arrayOf<const Given extends Matcher>(
  matcher: Given,
): SchemaMatcher<readonly Matched<Given, "input">[], Matched<Given, "output">[]> {
  return schemaMatcher(arrayWithType(readMatcher(matcher)));
}
