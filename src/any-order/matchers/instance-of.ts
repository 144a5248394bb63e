import type { IsEqual } from "type-fest";
import { checkFunction } from "../../internal/values/input.js";
import type { InstanceMark, TypeGuard } from "./marks.js";

/** Any class, even one whose constructor is private. */
// biome-ignore lint/complexity/noBannedTypes: no call or construct signature covers those.
type AnyClass = Function & { readonly prototype: unknown };

/**
 * What `instanceOf(Class)` matches. Unlike `InstanceType`, it takes a private constructor too.
 *
 * With `Input`, it is the input of a slot, for writing that slot's type by hand:
 * `InstanceOf<typeof Date, Date>` for `instanceOf(Date)`, and `InstanceOf<typeof Object, Options>`
 * for `anyObject<Options>()`.
 *
 * @example
 * ```ts
 * import { type InstanceOf, instanceOf, type Slot, slot } from "anyorder";
 *
 * type When = InstanceOf<typeof Date>; // => Date
 * export const when: Slot<InstanceOf<typeof Date, Date>, Date> = slot(instanceOf(Date));
 * ```
 */
export type InstanceOf<Class extends AnyClass, Input = never> = ([Input] extends [never]
  ? ObjectsOnly<Constructed<Class>>
  : Input) &
  MarkOfInput<Class, Input>;

/**
 * The mark that `InstanceOf` adds if it has an `Input`. The condition stays unresolved for a generic
 * `Class`, which keeps the public name in declaration files. Meanwhile the compiler takes `Known` for
 * `unknown`, so generic code sees the mark.
 */
type MarkOfInput<Class, Input> = [Class, Input] extends [unknown, infer Known]
  ? [Known] extends [never]
    ? unknown
    : InstanceMark<Class, Input>
  : never;

/**
 * The type of a class's instances. It prefers `prototype`, because `TypeError` inherits its last
 * construct signature from `Error`, and would otherwise be shown as that.
 */
type Constructed<Class extends AnyClass> = Class extends abstract new (
  ...args: never
) => infer Instance
  ? IsEqual<Instance, Class["prototype"]> extends true
    ? Class["prototype"] extends infer Same extends Instance
      ? Same
      : never
    : Instance
  : Class["prototype"];

/**
 * An instance type without primitives. The compiler lets `"a"` stand for a `String`, and `instanceof`
 * does not.
 */
type ObjectsOnly<Instance> = [Extract<string | number | boolean, Instance>] extends [never]
  ? Instance
  : Instance & object;

/**
 * The input of an `instanceOf` slot, with its mark. Every object is an instance of `Object`, so that
 * class needs none.
 */
type InputFor<Class extends AnyClass> = Class extends ObjectConstructor
  ? InstanceOf<Class>
  : InstanceOf<Class, InstanceOf<Class>>;

/**
 * A matcher for the instances of a class. It is a type guard too.
 *
 * @example
 * ```ts
 * import { anyOrder, instanceOf, slot } from "anyorder";
 *
 * const filter = anyOrder({ since: slot(instanceOf(Date)), pattern: slot(instanceOf(RegExp)) });
 * filter(/a/); // => { since: undefined, pattern: /a/ }
 * ```
 */
export function instanceOf<Class extends AnyClass>(
  type: Class,
): TypeGuard<InstanceOf<Class>, InputFor<Class>> {
  checkFunction(type, "the argument of instanceOf");
  return (value): value is InstanceOf<Class> => value instanceof type;
}
