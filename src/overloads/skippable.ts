import type { IsAny, IsNever } from "type-fest";
import type { Choices } from "../internal/types/axis.js";
import type { IsBranded, Unbranded } from "../internal/types/brands.js";
import type { KnownAs } from "../internal/types/known-as.js";
import type { IsTop } from "../internal/types/members.js";
import type { AfterFirst, FirstCell } from "../internal/types/optional-elements.js";
import type { AnyFunction } from "../internal/types/plain.js";
import type { EachAs, IsPlainArray, TooLong } from "../internal/types/shapes.js";
import type { Refused } from "../refused.js";
import type { EndingInRest, PaddedRest } from "./rest-label.js";

/**
 * The argument lists of a signature in which each optional parameter may be left out, so that the
 * later ones move up. An optional parameter that is present also takes `undefined`. Required
 * elements, a rest element and labels are kept.
 *
 * A call is read from left to right, as a hand-written parser would read it. So with
 * `[port?: number, backlog?: number]`, a lone number is the port, and never the backlog. A parser tests
 * for a function first, so a callback moves up past `object` or `any`, but not past another callback.
 *
 * @example
 * ```ts
 * import type { Skippable } from "anyorder";
 *
 * type Open = Skippable<["r"?, 1?]>; // => [] | ["r" | undefined] | [1 | undefined] | ["r" | undefined, 1 | undefined]
 *
 * declare function listen(...args: Skippable<[port?: number, host?: string]>): void;
 * listen("localhost");
 * listen("localhost", 80); // error: is not assignable
 * ```
 */
export type Skippable<Params extends readonly unknown[]> =
  EveryList<Params> extends unknown
    ? EveryList<Params> | Lists<Params, false> | Forwarding<Params>
    : never;

/**
 * Which lists there are depends on the parameters' types, so with a type parameter among them,
 * `Skippable` stays unresolved. The lists that skip nothing are known even then, so they are given once
 * more. A call infers its type arguments from them, and generic code can pass them.
 */

type EveryList<Params extends readonly unknown[]> =
  Lists<Params, true> extends infer All
    ? [All] extends [object]
      ? All
      : KnownAs<All, ListBound<Params> extends infer List extends unknown[] ? List : never>
    : never;

/** What generic code knows of every list: each place has its own parameter, or a later one that moved up. */
type ListBound<
  Params extends readonly unknown[],
  Done extends unknown[] = [],
> = "500" extends keyof Params
  ? unknown[]
  : Params extends readonly [unknown, ...infer Later]
    ? ListBound<Later, [...Done, ...FirstCell<Params>]>
    : "0" extends keyof Params
      ? ListBound<AfterFirst<Params>, [...Done, (NoInfer<Params[number]> | undefined)?]>
      : [...Done, ...Params];

/**
 * Adds no list, but lets a generic wrapper infer `T` in `f(...args)`. Not with a rest element: such a
 * call may compile with `unknown` for `T`, and a program may rely on that result.
 */
type Forwarding<Params extends readonly unknown[]> = number extends Params["length"]
  ? never
  : InferenceTarget<SpreadArgs<Params>, EveryList<Params>>;

/**
 * The compiler reads a generic wrapper's `...args` as `[...Skippable<Params>]`. This tuple spreads a type with
 * the same condition as `Skippable`, so the compiler pairs the two conditions and infers `Params`. If it
 * spread `Skippable` itself, TypeScript 7 would infer nothing.
 */
type SpreadArgs<Params extends readonly unknown[]> = [
  ...(EveryList<Params> extends unknown ? [] : never),
];

/**
 * Always `never`, in a generic body too. But while `Pending` is unresolved, a call infers its type arguments
 * by matching `Target`, since the compiler tries both branches of an unresolved condition.
 */
type InferenceTarget<Target, Pending> = [Pending] extends [infer Known]
  ? [Known] extends [unknown]
    ? never
    : Target
  : never;

type Lists<Params extends readonly unknown[], MaySkip> =
  IsAny<Params> extends true
    ? unknown[]
    : Params extends unknown
      ? "500" extends keyof Params
        ? Refused<TooLong>
        : [IsBranded<Params>, IsPlainArray<Params>] extends [true, false]
          ? number extends Params["length"]
            ? Refused<"Skippable cannot read a branded tuple with a rest element. Give it the tuple without the brand.">
            : FromRequired<Unbranded<Params>, MaySkip, []>
          : FromRequired<Params, MaySkip, PaddedRest<Params>>
      : never;

/** Keeps the required parameters, which come before any optional one. */
type FromRequired<
  Params extends readonly unknown[],
  MaySkip,
  Rest extends unknown[],
  Kept extends unknown[] = [],
> = Params extends readonly [unknown, ...infer Later]
  ? FromRequired<Later, MaySkip, Rest, [...Kept, ...FirstCell<Params>]>
  : "12" extends keyof Params
    ? Refused<"Skippable takes at most 12 optional parameters. Put the others in an options object.">
    : FromOptional<Params, MaySkip, Rest, Kept>;

/**
 * Either skips the first parameter or keeps it. `Skipped` has the type of each parameter that was
 * skipped since the last one that was kept, in a 1-tuple of its own.
 *
 * Each list is built whole, and in this order. Sharing their endings would be cheaper, but before TypeScript 7 the
 * order in which tuples are made is that of their union, and so decides which overload of `Overloaded` a call gets.
 */
type FromOptional<
  Params extends readonly unknown[],
  MaySkip,
  Rest extends unknown[],
  Kept extends unknown[],
  Skipped = never,
  Later extends readonly unknown[] = AfterFirst<Params>,
> = "0" extends keyof Params
  ?
      | (MaySkip extends true
          ? FromOptional<Later, true, Rest, Kept, Skipped | [Params[0]]>
          : EndingHere<Rest, Kept>)
      | (MovedUp<Params[0], Skipped> extends [infer Type]
          ? FromOptional<Later, MaySkip, Rest, [...Kept, ...FirstAs<Params, Type>]>
          : never)
  : WithRest<Params[number], Rest, Kept, Skipped>;

/** The list that ends with `Kept`. It is `never` with a rest parameter, whose own list covers this call. */
type EndingHere<Rest, Kept> = Rest extends [] ? Kept : never;

/**
 * The first parameter in a 1-tuple, with its label. It is required, and takes `Type` or `undefined`. A list with a rest
 * element is padded, or without `strictNullChecks` reading it would make the longest list too early.
 */
type FirstAs<Params extends readonly unknown[], Type> =
  EachAs<
    FirstCell<number extends Params["length"] ? [...Params, unknown] : Params>,
    TopAsUnion<Type, AfterFirst<Params>> | undefined
  > extends infer Cell extends unknown[]
    ? Cell
    : never;

/**
 * `any` and `unknown` as a union that takes the same values, if a `Later` callback may move up to their
 * place. They would swallow the callback's type there, and it would get no parameter types.
 */
type TopAsUnion<Type, Later> =
  true extends TakesFunction<Choices<Later>>
    ? IsTop<Type> extends true
      ? NonNullable<unknown> | null | undefined
      : Type
    : Type;

/** A rest element that cannot move up is left out with the parameters that were skipped. */
type WithRest<Item, Rest extends unknown[], Kept extends unknown[], Skipped> =
  MovedUp<Item, Skipped> extends [infer Type]
    ? [Item] extends [Type]
      ? EndingInRest<Kept, Rest>
      : Kept | EndingInRest<[...Kept, Type], Rest>
    : Kept;

/**
 * What a parameter takes when it moves up past `Skipped`, in a 1-tuple, or `[]` if it cannot move up.
 * A parser cannot tell two functions apart, so a function never moves up past another.
 */
type MovedUp<Type, Skipped> =
  IsNever<Skipped> extends true
    ? [Type]
    : IsAny<Type> extends true
      ? UnlessTaken<unknown, Skipped> extends [unknown]
        ? [Type]
        : []
      : true extends TakesFunction<Skipped>
        ? UnlessTaken<Exclude<Type, AnyFunction>, Skipped>
        : UnlessTaken<Type, Skipped, OnlyFunctions<Type>>;

/** `[Type]`, unless a skipped parameter would take every such argument first. */
type UnlessTaken<Type, Skipped, Otherwise = []> =
  true extends CouldBeTakenFor<Skipped, Type> ? Otherwise : [Type];

/** A parser tests `typeof` first, so functions move up even past a type that is wide enough to take them. */
type OnlyFunctions<Type, Functions = Extract<Type, AnyFunction>> =
  IsNever<Functions> extends true ? [] : [Functions];

type CouldBeTakenFor<Skipped, Type> = Skipped extends unknown
  ? [Type] extends Skipped
    ? true
    : false
  : never;

type TakesFunction<Skipped> = Skipped extends [infer Type]
  ? IsAny<Type> extends true
    ? false
    : Type extends AnyFunction
      ? true
      : false
  : never;
