import type { IsNever } from "type-fest";
import type { IsTop } from "../../internal/types/members.js";
import type { AnyFunction, IsPlain } from "../../internal/types/plain.js";
import type { Tally, ToTally } from "../../internal/types/tally.js";
import type { ArgumentList, Indexes } from "./compare-lists.js";
import type { Primitive } from "./primitive.js";
import type { IsSameAsSome } from "./same-type.js";

/**
 * An argument that is written in place is typed by its context: an arrow gets its parameter types there,
 * and `"utf8"` stays a literal. If the parameters are a union of lists, the context is the union of what
 * all of them have at that place. So one list can spoil the calls of another. Two different callbacks
 * leave an arrow with no types, and `unknown` swallows everything.
 */

/** Whether the arguments for a list are typed alike under the parameters `Old` and `New`. */
export type SameContext<
  Items extends ArgumentList,
  Old extends ArgumentList,
  New extends ArgumentList,
> = false extends SameContextAt<Items, Old, New, Indexes<Items>> ? false : true;

type SameContextAt<
  Items extends ArgumentList,
  Old extends ArgumentList,
  New extends ArgumentList,
  Place extends number,
> = Place extends unknown
  ? IsTop<Old[Place]> extends true
    ? true
    : IsTop<New[Place]> extends true
      ? HasCallback<Items[Place]> extends true
        ? false
        : SurvivesWidening<Items, New, Place>
      : SameCallbacks<Items[Place], Old[Place], New[Place]>
  : never;

/** With no context, a literal is widened. That is harmless if a new list takes any value in its place. */
type SurvivesWidening<Items extends ArgumentList, New, Place extends number> =
  WithoutContextAt<Items, `${Place}`> extends New ? true : false;

type WithoutContextAt<Items, Place> = {
  [Index in keyof Items]: Index extends Place ? WithoutContext<Items[Index]> : Items[Index];
};

/** The type of an argument that has no context: `"a"` is a `string`. An object may be widened anywhere, so it is `unknown`. */
type WithoutContext<Type> = Type extends Primitive | (() => void)
  ? Type extends { valueOf(): infer Wide extends Primitive }
    ? Wide
    : Type
  : unknown;

type SameCallbacks<Member, Old, New> = Member extends unknown
  ? HasCallback<Member> extends true
    ? HaveSameMembers<CompetingTypes<Member, Old>, CompetingTypes<Member, New>>
    : true
  : never;

/** The members of `Context` from which an argument of the type `Member` would take the parameter types of its arrows. */
type CompetingTypes<Member, Context> = Member extends AnyFunction
  ? Extract<Context, (...args: never) => unknown>
  : Context extends Primitive | AnyFunction
    ? never
    : HasCallback<Context> extends true
      ? IsNever<keyof Member & keyof Context> extends true
        ? never
        : Context
      : never;

type HaveSameMembers<One, Other> = false extends EachAmong<One, Other> | EachAmong<Other, One>
  ? false
  : true;

type EachAmong<Member, Others> = Member extends unknown ? IsSameAsSome<Member, Others> : never;

/**
 * Whether a value of a type can be written with a function that needs its context. It looks one level
 * deeper at each step, and past `Depth` it assumes that there is one.
 */
type HasCallback<Type, Depth extends Tally = ToTally<8>> =
  IsNever<ObjectMembers<Type>> extends true
    ? false
    : [Extract<NeedsContext<ObjectMembers<Type>>, true>, Depth] extends [never, `|${infer Deeper}`]
      ? HasCallback<PartsOf<ObjectMembers<Type>>, Deeper>
      : true;

type ObjectMembers<Type> = IsTop<Type> extends true ? never : Exclude<Type, Primitive>;

type NeedsContext<Type> = Type extends (...args: infer Parameters) => unknown
  ? [Parameters, unknown] extends [[], ThisParameterType<Type>]
    ? false
    : true
  : false;

/** The objects that can be written inside a value: as its result, its items or its properties. */
type PartsOf<Type> = Type extends (...args: never) => infer Result
  ? ObjectMembers<Result>
  : Type extends Iterable<infer Item>
    ? ObjectMembers<Item>
    : IsInstanceType<Type> extends true
      ? never
      : { [Key in keyof Type]-?: ObjectMembers<Type[Key]> }[keyof Type];

/** Whether a type is that of instances, which no call writes as a literal: a `Date`, or an `AbortSignal`. */
type IsInstanceType<Type> = Type extends { dispatchEvent: AnyFunction }
  ? true
  : IsPlain<Type> extends false
    ? true
    : false;
