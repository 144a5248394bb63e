import type { IsNever } from "type-fest";
import type { IsTop } from "../../internal/types/members.js";
import type { AnyFunction, IsPlain } from "../../internal/types/plain.js";
import type { Tally, ToTally } from "../../internal/types/tally.js";
import type { ArgumentList, Places } from "./compare-lists.js";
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
> = false extends SameAt<Items, Old, New, Places<Items>> ? false : true;

type SameAt<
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
  Widened<Items, `${Place}`> extends New ? true : false;

type Widened<Items, Place> = {
  [Index in keyof Items]: Index extends Place ? Widen<Items[Index]> : Items[Index];
};

/** Stands for an object literal whose own literals were widened. */
type Widen<Type> = Type extends Primitive | (() => void)
  ? Type extends { valueOf(): infer Wide extends Primitive }
    ? Wide
    : Type
  : unknown;

type SameCallbacks<Member, Old, New> = Member extends unknown
  ? HasCallback<Member> extends true
    ? HaveSameMembers<Rivals<Member, Old>, Rivals<Member, New>>
    : true
  : never;

/** The members of a context that have a say in the callbacks of an argument for `Member`. */
type Rivals<Member, Context> = Member extends AnyFunction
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
  IsNever<Objects<Type>> extends true
    ? false
    : [Extract<NeedsContext<Objects<Type>>, true>, Depth] extends [never, `|${infer Deeper}`]
      ? HasCallback<PartsOf<Objects<Type>>, Deeper>
      : true;

type Objects<Type> = IsTop<Type> extends true ? never : Exclude<Type, Primitive>;

type NeedsContext<Type> = Type extends (...args: infer Parameters) => unknown
  ? [Parameters, unknown] extends [[], ThisParameterType<Type>]
    ? false
    : true
  : false;

/** The objects that can be written inside a value: as its result, its items or its properties. */
type PartsOf<Type> = Type extends (...args: never) => infer Result
  ? Objects<Result>
  : Type extends Iterable<infer Item>
    ? Objects<Item>
    : IsNeverLiteral<Type> extends true
      ? never
      : { [Key in keyof Type]-?: Objects<Type[Key]> }[keyof Type];

/** Whether a type is that of instances, which no call writes as a literal: a `Date`, or an `AbortSignal`. */
type IsNeverLiteral<Type> = Type extends { dispatchEvent: AnyFunction }
  ? true
  : IsPlain<Type> extends false
    ? true
    : false;
