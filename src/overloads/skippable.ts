import type { IsAny, IsNever } from "type-fest";
import type { KnownAs } from "../internal/types/known-as.js";
import type { AfterFirst, FirstCell, Relabel } from "../internal/types/optional-elements.js";
import type { AnyFunction } from "../internal/types/plain.js";
import type { TooLong } from "../internal/types/shapes.js";
import type { Refused } from "../refused.js";

/**
 * The argument lists of a signature in which each optional parameter may be left out, so that the
 * later ones move up. An optional parameter that is present also takes `undefined`. Required
 * elements, a rest element and labels are kept.
 *
 * A call is read from left to right, as a hand-written parser would read it. So a parameter is not
 * skipped for a later one that could be taken for it: one whose type it takes, or a second function.
 * `Skippable<[port?: number, backlog?: number]>` has no list that starts with `backlog`.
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
export type Skippable<Params extends readonly unknown[]> = (
  IsAny<Params> extends true
    ? unknown[]
    : Params extends unknown
      ? "500" extends keyof Params
        ? Refused<TooLong>
        : FromRequired<Params>
      : never
) extends infer Lists
  ? KnownAs<Lists, unknown[]>
  : never;

/** Keeps the required parameters, which come before any optional one. */
type FromRequired<
  Params extends readonly unknown[],
  Kept extends unknown[] = [],
> = Params extends readonly [unknown, ...infer Later]
  ? FromRequired<Later, [...Kept, ...FirstCell<Params>]>
  : "12" extends keyof Params
    ? Refused<"Skippable takes at most 12 optional parameters. Put the others in an options object.">
    : FromOptional<Params, Kept>;

/**
 * Either skips the first parameter or keeps it. `Skipped` has the type of each parameter that was
 * skipped since the last one that was kept, in a 1-tuple of its own.
 */
type FromOptional<
  Params extends readonly unknown[],
  Kept extends unknown[],
  Skipped = never,
> = "0" extends keyof Params
  ?
      | FromOptional<AfterFirst<Params>, Kept, Skipped | [Params[0]]>
      | (MovedUp<Params[0], Skipped> extends [infer Type]
          ? FromOptional<AfterFirst<Params>, [...Kept, ...Present<FirstCell<Params>, Type>]>
          : never)
  : WithRest<Params, Kept, Skipped>;

type Present<Cell, Type> =
  Relabel<Cell, Type | undefined> extends infer Result extends unknown[] ? Result : never;

/** A rest element that cannot move up is left out with the parameters that were skipped. */
type WithRest<Rest extends readonly unknown[], Kept extends unknown[], Skipped> =
  MovedUp<Rest[number], Skipped> extends [infer Type]
    ? [Rest[number]] extends [Type]
      ? [...Kept, ...Rest]
      : Kept | [...Kept, Type, ...Rest]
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
      : UnlessTaken<
          true extends TakesFunction<Skipped> ? Exclude<Type, AnyFunction> : Type,
          Skipped
        >;

type UnlessTaken<Type, Skipped> = true extends CouldBeTakenFor<Skipped, Type> ? [] : [Type];

type CouldBeTakenFor<Skipped, Type> = Skipped extends unknown
  ? [Type] extends Skipped
    ? true
    : false
  : never;

type TakesFunction<Skipped> = Skipped extends [infer Type]
  ? Type extends AnyFunction
    ? true
    : false
  : never;
