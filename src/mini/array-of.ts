import type { Matched, Matcher } from "anyorder";
import { arrayRecognizer } from "../any-order/matchers/elements.js";
import { type SchemaMatcher, schemaMatcher } from "../any-order/matchers/standard-schema.js";
import { type NoSchema, readMatcher } from "./no-schema.js";

/**
 * A matcher for arrays whose every element fits `matcher`. The slot gives a new array, of what the
 * matcher gives for each element. For a schema, import it from `anyorder`.
 *
 * @example
 * ```ts
 * import { anyOrder, arrayOf, slot } from "anyorder/mini";
 *
 * const search = anyOrder({ tags: slot(arrayOf("string")), limit: slot("number") });
 * search(5, ["a", "b"]); // => { tags: ["a", "b"], limit: 5 }
 * search(5, ["a", 1]); // error: this argument fits no slot
 * ```
 */
export function arrayOf<const Given extends Matcher>(
  matcher: Given & NoSchema<Given>,
): SchemaMatcher<readonly Matched<Given, "input">[], Matched<Given, "output">[]> {
  return schemaMatcher(arrayRecognizer(readMatcher(matcher)));
}
