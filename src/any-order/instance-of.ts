import { checkFunction } from "../internal/values/input.js";

/** Any class, even one whose constructor is private. */
// biome-ignore lint/complexity/noBannedTypes: no call or construct signature covers those.
type Class = Function & { readonly prototype: unknown };

/**
 * What `instanceOf(Class)` matches. Unlike `InstanceType`, it takes a private constructor too.
 *
 * @example
 * ```ts
 * import type { InstanceOf } from "anyorder";
 *
 * type When = InstanceOf<typeof Date>; // => Date
 * ```
 */
export type InstanceOf<Given extends Class> = [Given] extends [unknown]
  ? ObjectsOnly<Constructed<Given>>
  : never;

type Constructed<Given extends Class> = Given extends abstract new (
  ...args: never
) => infer Instance
  ? Instance
  : Given["prototype"];

/** The compiler lets `"a"` stand for a `String`, and `instanceof` does not. */
type ObjectsOnly<Instance> = [Extract<string | number | boolean, Instance>] extends [never]
  ? Instance
  : Instance & object;

/**
 * A matcher for the instances of a class. It is an ordinary type guard.
 *
 * @example
 * ```ts
 * import { anyOrder, instanceOf, slot } from "anyorder";
 *
 * const filter = anyOrder({ since: slot(instanceOf(Date)), pattern: slot(instanceOf(RegExp)) });
 * filter(/a/); // => { since: undefined, pattern: /a/ }
 * ```
 */
export function instanceOf<Given extends Class>(
  type: Given,
): (value: unknown) => value is InstanceOf<Given> {
  checkFunction(type, "the argument of instanceOf");
  return (value): value is InstanceOf<Given> => value instanceof type;
}
