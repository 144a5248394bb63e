import type { IsAny, IsEqual, IsNever } from "type-fest";
import type { Intersect, IsAmong, IsTop } from "../internal/types/members.js";
import type { AfterFirst } from "../internal/types/optional-elements.js";
import type { LastCalls, LastConstructors } from "./last-signatures.js";

/**
 * Reads all the signatures of a function or a class, although `infer` sees only the last few.
 *
 * 1. Read the last few from the function itself. An intersection would lose some, since the compiler
 *    takes two signatures whose rest parameters are unions with the same first element for duplicates.
 * 2. Put a copy of each, and then a marker, in front of the function. An intersection drops a signature
 *    that it already has, so what is left after the marker is the earlier overloads, and those that have
 *    no exact copy: the generic ones and the type predicates.
 * 3. Repeat step 2 until it finds no earlier overload.
 */

export interface Signature<Parameters = readonly unknown[], Result = unknown, IsExact = boolean> {
  parameters: Parameters;
  result: Result;
  /** `false` for a type predicate, and for a generic signature, which is read at its constraints. */
  isExact: IsExact;
}

/**
 * The signatures of `Fn` in a tuple, in order, or a sentence that says why the public type `Caller`
 * cannot read them. A union of functions gives a union of tuples. A generic signature that is among
 * `CountedAsPlain` counts as a plain one.
 */
export type Signatures<Fn, Caller extends string, CountedAsPlain = never> =
  IsAny<Fn> extends true
    ? `${Caller} cannot judge a function of type any.`
    : IsNever<Fn> extends true
      ? NotCallable<Caller>
      : Fn extends unknown
        ? IsNever<InvocationOf<Fn>> extends true
          ? NotCallable<Caller>
          : WithoutRepeatsOfFirst<LastSignatures<Fn, InvocationOf<Fn>>> extends infer Last
            ? ReadEarlier<
                Fn,
                Caller,
                Last,
                Copies<InvocationOf<Fn>, Last> & Intersect<CountedAsPlain>
              >
            : never
        : never;

type NotCallable<Caller extends string> = `${Caller} needs a type with a call signature.`;

/** Why the public type `Caller` has no answer for `Fn`, some of whose signatures are not exact. */
export type CannotJudgeGeneric<Fn, Caller extends string> =
  InvocationOf<Fn> extends "new"
    ? `${Caller} cannot judge this generic class. Write typeof Class<Argument>.`
    : `${Caller} cannot judge overloads that are generic or are type predicates.`;

/** How a type is invoked. What can be both called and constructed, as `Date` can, is called. */
export type InvocationOf<Fn> = Fn extends (...args: never) => unknown
  ? "call"
  : Fn extends abstract new (
        ...args: never
      ) => unknown
    ? "new"
    : never;

/** A type with just this one signature. */
export type Invocable<How, Parameters extends readonly unknown[], Result> = How extends "call"
  ? (...args: Parameters) => Result
  : abstract new (
      ...args: Parameters
    ) => Result;

/** A signature as `[parameters, result]`. */
type SignaturePair = [readonly unknown[], unknown];

type LastSignatures<Fn, How> = How extends "call" ? LastCalls<Fn> : LastConstructors<Fn>;

/** With fewer overloads than the pattern reads, the compiler repeats the first. This drops those repeats. */
type WithoutRepeatsOfFirst<Pairs> = Pairs extends [infer First, infer Second, ...infer Rest]
  ? IsEqual<First, Second> extends true
    ? WithoutRepeatsOfFirst<[Second, ...Rest]>
    : Pairs
  : Pairs;

type MarkerPair = [[], { readonly "~marker": true }];

type Copies<How, Pairs, Done = unknown> = Pairs extends [
  infer First extends SignaturePair,
  ...infer Rest,
]
  ? Copies<How, Rest, Done & CopiesOf<How, First[0], First[1]>>
  : Done;

/**
 * A call may leave out a last parameter that takes `void`, so `infer` reads `(a: string | void)` as
 * `(a?: string | void)`. Such a signature gets a copy for each of the two declarations.
 */
type CopiesOf<How, Parameters extends readonly unknown[], Result> = Invocable<
  How,
  Parameters,
  Result
> &
  (TakesVoid<Parameters[number]> extends true
    ? Invocable<How, WithVoidRequired<Parameters>, Result>
    : unknown);

// biome-ignore lint/suspicious/noConfusingVoidType: it is the type that is looked for.
type TakesVoid<Type> = [void] extends [Type] ? true : false;

type WithVoidRequired<List extends readonly unknown[]> = "0" extends keyof List
  ? List extends readonly [unknown, ...infer Later]
    ? [List[0], ...WithVoidRequired<Later>]
    : [TakesVoid<List[0]>, IsTop<List[0]>] extends [true, false]
      ? [Exclude<List[0], undefined>, ...WithVoidRequired<AfterFirst<List>>]
      : List
  : List;

/** Steps 2 and 3. `Found` has the signatures read so far, and `Copied` is the intersection of their copies. */
type ReadEarlier<
  Fn,
  Caller extends string,
  Found,
  Copied,
  How = InvocationOf<Fn>,
> = Found extends SignaturePair[]
  ? SplitAtMarker<
      LastSignatures<Copied & Copies<How, [MarkerPair]> & Fn, How>,
      Found
    > extends Leftovers<infer Earlier, infer Inexact, infer HasMarker>
    ? Earlier extends [unknown, ...unknown[]]
      ? ReadEarlier<Fn, Caller, [...Earlier, ...Found], Copies<How, Earlier> & Copied>
      : HasMarker extends true
        ? { [Index in keyof Found]: ToSignature<Found[Index], Inexact> }
        : How extends "call"
          ? `${Caller} reads at most 31 overloads that are generic or are type predicates.`
          : CannotJudgeGeneric<Fn, Caller>
    : never
  : never;

interface Leftovers<Earlier, Inexact, HasMarker> {
  earlier: Earlier;
  inexact: Inexact;
  hasMarker: HasMarker;
}

/** Reads backwards up to the marker. The signatures that were found before come last. */
type SplitAtMarker<
  Pairs,
  Found extends SignaturePair[],
  Earlier extends unknown[] = [],
  Inexact = never,
> = Pairs extends [...infer Before, infer Last]
  ? IsEqual<Last, MarkerPair> extends true
    ? Leftovers<Earlier, Inexact, true>
    : (Earlier extends [] ? IsAmong<Last, Found[number]> : false) extends true
      ? SplitAtMarker<Before, Found, Earlier, Inexact | Last>
      : SplitAtMarker<Before, Found, [Last, ...Earlier], Inexact>
  : Leftovers<Earlier, Inexact, false>;

type ToSignature<Read, Inexact> = Read extends SignaturePair
  ? Signature<Read[0], Read[1], IsAmong<Read, Inexact> extends true ? false : true>
  : never;
