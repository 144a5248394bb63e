import { isPlainObject } from "../../internal/values/kinds.js";
import type { PlainObject } from "./marks.js";
import { invalid } from "./recognizer.js";
import { type SchemaMatcher, schemaMatcher } from "./standard-schema.js";

/**
 * A matcher for plain objects: no array, function or class instance. It does not look inside.
 * The compiler does, as for an ordinary parameter of type `Shape`, so a misspelt key is an error.
 * To take instances too, use `anyObject`.
 *
 * @example
 * ```ts
 * import { anyOrder, plainObject, slot } from "anyorder";
 *
 * const connect = anyOrder({
 *   host: slot("string"),
 *   options: slot(plainObject<{ timeout?: number }>()),
 * });
 * connect({ timeout: 5 }, "localhost"); // => { host: "localhost", options: { timeout: 5 } }
 * connect({ timeuot: 5 }); // error: Did you mean to write 'timeout'?
 * ```
 */
export function plainObject<Shape extends object = Record<string, unknown>>(): SchemaMatcher<
  PlainObject<Shape>,
  Shape
> {
  return schemaMatcher({
    kind: "plainObject",
    typeName: "object",
    validate: (value) => (isPlainObject(value) ? { value } : invalid("a plain object")),
  });
}
