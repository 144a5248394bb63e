import type { IsAny, IsNever } from "type-fest";
import type { AsNumber, IsAmong, IsTop } from "../../internal/types/members.js";
import type { AnyFunction } from "../../internal/types/plain.js";
import type { Primitive } from "./primitive.js";
import type { IsSameAsSome } from "./same-type.js";

/**
 * Compares an old argument list with a new one, place by place, for `LostCalls`.
 */

export type ArgumentList = readonly unknown[];

/** The indexes of a list's elements. For a rest element, there is one more, which is past them all. */
export type Indexes<Items extends ArgumentList> =
  AsNumber<keyof Items> | (number extends Items["length"] ? 500 : never);

/** Whether some parameter of a list takes an object or a function. */
export type HasObject<Items extends ArgumentList> =
  IsAny<Items[number]> extends true ? true : [Items[number]] extends [Primitive] ? false : true;

/** For each list of the union `New`, whether it takes every argument that `Old` takes. */
export type KeepsList<Old extends ArgumentList, New extends ArgumentList> = New extends unknown
  ? [Old] extends [New]
    ? false extends KeepsPlace<
        Old,
        New,
        Indexes<Old> | (number extends Old["length"] ? Indexes<New> : never)
      >
      ? false
      : true
    : false
  : never;

/** `any` is assignable to every type, but as a parameter it takes every value, as `unknown` does. */
type KeepsPlace<
  Old extends ArgumentList,
  New extends ArgumentList,
  Place extends number,
> = Place extends unknown
  ? IsTop<New[Place]> extends true
    ? true
    : IsTop<Old[Place]> extends true
      ? TakesEveryValue<New[Place]>
      : KeepsMember<Old[Place], New[Place]> | KeepsPrimitive<Old[Place], New[Place]>
  : never;

/**
 * Assignability is not transitive, so each kind of primitive is also tried as an argument. `"abc"` fits
 * `Iterable<string>`, and `7` fits `number`. Those types fit `object` and a numeric enum, which the values do not.
 * The fraction stands for a literal that is no member of an enum.
 */
type KeepsPrimitive<
  Old,
  New,
  Argument = string | 0.123456789 | bigint | boolean | symbol,
> = false extends KeepsArgument<Argument, Old, New> | KeepsArgument<number, Old, New>
  ? false
  : true;

type KeepsArgument<Argument, Old, New> = Argument extends Old
  ? Argument extends New
    ? true
    : false
  : true;

/** Whether a type takes every value without being `unknown`, as `{} | null | undefined` does. */
type TakesEveryValue<Type> = [unknown, string] extends [Type, Type] ? true : false;

/**
 * An object or a function type must stay identical, or become `{}` or `object`. To be assignable is
 * not enough: an object literal may have no unknown key, at any depth, and a callback no extra parameter.
 */
type KeepsMember<Member, New> = Member extends Primitive
  ? [Member] extends [New]
    ? true
    : false
  : true extends IsSameAsSome<Member, New> | IsAmong<NonNullable<unknown>, New>
    ? true
    : IsAmong<Member, NonNullable<unknown>> extends true
      ? false
      : true extends IsAmong<object, New> | TakesAsArray<Member, New>
        ? true
        : false;

type TakesAsArray<Member, New> = New extends ArgumentList
  ? [Member, IsTop<New[number]>, unknown[]] extends [New, true, New]
    ? true
    : false
  : false;

/** Whether some call may fit both lists. */
export type MayShareCall<One extends ArgumentList, Other extends ArgumentList> =
  IsNever<One["length"] & Other["length"]> extends true
    ? false
    : false extends MaySharePlace<One, Other, Extract<Indexes<One>, Indexes<Other>>>
      ? false
      : true;

/** Whether one argument may fit both lists at an index. A rest element, at 500, may have no argument, and so always may. */
type MaySharePlace<
  One extends ArgumentList,
  Other extends ArgumentList,
  Place extends number,
> = Place extends 500
  ? true
  : true extends IsTop<One[Place]> | IsTop<Other[Place]> | MayBeBoth<One[Place], Other[Place]>
    ? true
    : false;

/** The part of a list whose calls `Other` may take too. */
export type SharedPart<One extends ArgumentList, Other extends ArgumentList> = {
  [Index in keyof One]: Index extends keyof Other
    ? SharedMembers<One[Index], Other[Index]>
    : One[Index];
};

type SharedMembers<Member, Other> = Member extends unknown
  ? true extends IsTop<Other> | MayBeBoth<Member, Other>
    ? Member
    : never
  : never;

/** Whether one value may have both types. That holds for any two function types, and for object types with no conflicting key. */
type MayBeBoth<One, Other> = One extends unknown
  ? Other extends unknown
    ? [ValueKind<One>, IsNever<One & Other>] extends [ValueKind<Other>, false]
      ? true
      : [One] extends [Other]
        ? true
        : [Other] extends [One]
          ? true
          : false
    : never
  : never;

type ValueKind<Type> = Type extends Primitive
  ? "primitive"
  : Type extends AnyFunction
    ? "function"
    : Type extends ArgumentList
      ? "array"
      : "object";
