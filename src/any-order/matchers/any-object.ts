import type { InstanceOf } from "./instance-of.js";
import { invalid } from "./recognizer.js";
import { type SchemaMatcher, schemaMatcher } from "./standard-schema.js";

/**
 * A matcher for an options argument: any object but an array or a function. Unlike `plainObject`, it
 * takes class instances, objects with a prototype and `process.env`. Any other matcher that takes
 * the value wins over it. It does not look inside. The compiler does, so a misspelt key is an error.
 *
 * @example
 * ```ts
 * import { anyObject, anyOrder, instanceOf, slot } from "anyorder";
 *
 * class Config {
 *   timeout = 5;
 * }
 * const request = anyOrder({
 *   url: slot(instanceOf(URL)),
 *   options: slot(anyObject<{ timeout?: number }>()),
 * });
 * request(new Config(), new URL("https://example.com")).options?.timeout; // => 5
 * ```
 */
export function anyObject<Shape extends object = Record<string, unknown>>(): SchemaMatcher<
  InstanceOf<ObjectConstructor, Shape>,
  Shape
> {
  return schemaMatcher({
    kind: "anyObject",
    typeName: "object",
    validate: (value) =>
      typeof value === "object" && value !== null && !Array.isArray(value)
        ? { value }
        : invalid("an object"),
  });
}
