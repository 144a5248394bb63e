import type { PlainObject } from "./marks.js";
import { mismatch, type Schema, type Verdict } from "./schema.js";

/**
 * A matcher for plain objects: no array, function or class instance. It does not look inside.
 * The compiler does, as for an ordinary parameter of type `Shape`, so a misspelt key is an error.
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
export function plainObject<Shape extends object = Record<string, unknown>>(): Schema<
  PlainObject<Shape>,
  Shape
> {
  // A schema and not a guard: it accepts more than its type says, so it must not win over one.
  return { "~standard": { validate } };
}

/** Every realm has an `Object.prototype` of its own, which is known by having no prototype. */
function validate(value: unknown): Verdict {
  const isPlain =
    typeof value === "object" &&
    value &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
  return isPlain ? { value } : mismatch("a plain object");
}
