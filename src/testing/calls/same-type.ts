import type { IsEqual } from "type-fest";
import type { IsTop } from "../../internal/types/members.js";
import type { Primitive } from "./primitive.js";

/**
 * Whether two types are identical. The compiler's own test overlooks two things in a function type: a `this` that
 * only one side declares, and most of a rest parameter that is a union of tuples. So the types are compared a
 * second time, with their functions taken apart.
 */
export type IsSameType<One, Other> =
  IsEqual<One, Other> extends true ? IsEqual<TakenApart<One>, TakenApart<Other>> : false;

/** Whether a type is the same as one member of a union. */
export type IsSameAsSome<One, Others> = true extends (
  Others extends unknown
    ? IsSameType<One, Others>
    : never
)
  ? true
  : false;

/** A type in which each function is an object of its parts. The compiler reads properties lazily, so recursion is safe. */
type TakenApart<Type> =
  IsTop<Type> extends true
    ? unknown
    : Type extends Primitive
      ? Type
      : Type extends (...args: infer Parameters) => infer Result
        ? {
            this: UsableThis<ThisParameterType<Type>>;
            parameters: Parameters;
            result: TakenApart<Result>;
          }
        : Type extends readonly (infer Item)[]
          ? { item: TakenApart<Item> }
          : { [Key in keyof Type]: TakenApart<Type[Key]> };

/** `this: void` says that a function does not use its `this`, so it counts as none. */
type UsableThis<This> = IsEqual<This, void> extends true ? unknown : This;
