import type { Refused } from "anyorder";
import type { IsNever, IsUnion } from "type-fest";
import type { KnownAs } from "../../internal/types/known-as.js";
import type { EachLength } from "../../internal/types/optional-elements.js";
import type { EachAs } from "../../internal/types/shapes.js";
import type { Fits } from "../../overloads/first-fit.js";
import type { CannotJudgeGeneric, InvocationOf, Signature } from "../../overloads/signatures.js";
import type { HasObject, KeepsList, MayShareCall, SharedPart } from "./compare-lists.js";
import type { SameContext } from "./context.js";
import type { ReadSignatures } from "./read-signatures.js";
import type { IsSameType } from "./same-type.js";

/**
 * The argument lists of `Before` for which a call may stop compiling, or give another type, with
 * `After`. Assert that it is `never` to check a rewrite of a function's overloads: then every call whose
 * arguments have types of their own still compiles, with the same result.
 *
 * It does not judge the function as a value, as in `["a"].map(f)`, nor an argument that infers its type from the
 * parameter, as a call of `get<T>(): T` does.
 *
 * It may list a call that is in fact fine. An object or a callback type must stay as it is, or become `unknown` or
 * `object`, and the result must stay the same type. It is `Refused` where it cannot tell, as for a generic
 * overload. For a class, it reads the constructor: write a generic one as `typeof Class<Argument>`.
 *
 * @example
 * ```ts
 * import type { Skippable } from "anyorder";
 * import type { LostCalls } from "anyorder/testing";
 *
 * declare function before(port?: number, host?: string): URL;
 * declare function before(host: string): URL;
 *
 * type None = LostCalls<typeof before, (...args: Skippable<[port?: number, host?: string]>) => URL>; // => never
 * type One = LostCalls<typeof before, (port?: number, host?: string) => URL>; // => [host: string]
 * ```
 */
export type LostCalls<Before, After> =
  LostCallsOrRefusal<
    Before,
    After,
    ExactSignatures<Before>,
    ExactSignatures<After>
  > extends infer Lost
    ? KnownAs<Lost, unknown[]>
    : never;

/**
 * A real call takes the first overload that fits it. So for each list of each old overload, at each length:
 *
 * 1. Go through the new overloads in order, until one serves the list: it takes every call, gives the same
 *    result, and types the callbacks alike. If none does, the list is lost.
 * 2. It is also lost if another new overload may steal some of its calls and treat them differently,
 *    unless an old overload did just the same with those calls.
 */

/** The signatures of a function, or a sentence that says why they cannot be compared. */
type ExactSignatures<Fn, Read = ReadSignatures<Fn, "LostCalls">> = Read extends Signature[]
  ? IsUnion<Fn> extends true
    ? "LostCalls cannot judge a union of functions. Compare each of them."
    : false extends Read[number]["isExact"]
      ? CannotJudgeGeneric<Fn, "LostCalls">
      : Read
  : Read;

type LostCallsOrRefusal<Before, After, Old, New> = [Old, New] extends [
  Signature[],
  infer Read extends Signature[],
]
  ? LostAmong<Old, IsInvokedAlike<Before, After> extends true ? Read : []>
  : Refused<Extract<Old | New, string>>;

/** Whether `After` can be called, or constructed, wherever `Before` can, and on the same `this`. */
type IsInvokedAlike<Before, After> = [
  InvocationOf<Before>,
  ThisParameterType<Before>,
  IsConcrete<Before>,
] extends [InvocationOf<After>, ThisParameterType<After>, IsConcrete<After> | false]
  ? true
  : false;

type IsConcrete<Fn> = Fn extends new (...args: never) => unknown ? true : false;

/** One argument list of an overload, at one length. */
interface OverloadList<List = readonly unknown[], Overload = Signature> {
  list: List;
  overload: Overload;
}

/**
 * An optional parameter takes `undefined`, even if it was declared in a tuple under
 * `exactOptionalPropertyTypes`. Only a union of tuples is checked as it is written.
 */
type AsCalled<List extends readonly unknown[]> =
  IsUnion<List> extends true
    ? List
    : {
        [Index in keyof List]: List extends Record<Index, unknown>
          ? List[Index]
          : List[Index] | undefined;
      };

type ListsOf<Overload extends Signature> =
  EachLength<AsCalled<[...Overload["parameters"]]>> extends infer Lists extends readonly unknown[]
    ? Lists
    : never;

type OverloadListsOf<Overload extends Signature> = EachWithOverload<ListsOf<Overload>, Overload>;

type EachWithOverload<List, Overload> = List extends unknown ? OverloadList<List, Overload> : never;

/** The old overloads: those before the one that is being judged, and all of them. */
interface OldOverloads<Earlier = Signature, All = Signature> {
  earlier: Earlier;
  all: All;
}

type LostAmong<
  Old,
  New extends Signature[],
  Earlier extends Signature = never,
  Lost = never,
> = Old extends [infer First extends Signature, ...infer Later extends Signature[]]
  ? LostAmong<
      Later,
      New,
      Earlier | First,
      | Lost
      | LostOf<OverloadListsOf<First>, New, OldOverloads<Earlier, Earlier | First | Later[number]>>
    >
  : Lost;

type LostOf<One, New extends Signature[], Old extends OldOverloads> = One extends OverloadList
  ? [IsKept<One, New, Old>, KeepsUnions<One, New[number]>] extends [true, true]
    ? never
    : One["list"]
  : never;

/** Whether a new overload serves a list, and no other steals its calls: steps 1 and 2 above. */
type IsKept<One extends OverloadList, New, Old extends OldOverloads> = New extends [
  infer First extends Signature,
  ...infer Later extends Signature[],
]
  ? true extends Serves<First, One>
    ? true extends Steals<MayBePreferred<Later[number], One["list"]>, One, Old["all"]>
      ? false
      : true
    : true extends Steals<First, One, Old["earlier"]>
      ? false
      : IsKept<One, Later, Old>
  : false;

/**
 * The later overloads that the compiler may try first: one with a literal parameter, or one that an object
 * fits as a subtype. A catch-all for a list of primitives is neither.
 */
type MayBePreferred<
  Overload extends Signature,
  List extends readonly unknown[],
> = Overload extends unknown
  ? [HasObject<List>, EachAs<List, unknown>] extends [false, Overload["parameters"]]
    ? never
    : Overload
  : never;

/** Whether an overload takes every call of a list, and treats it alike. */
type Serves<Overload extends Signature, One extends OverloadList> = Overload extends unknown
  ? TreatsAlike<Overload, One> extends true
    ? KeepsList<One["list"], ListsOf<Overload>>
    : false
  : never;

/** Whether an overload may take some calls of a list and treat them differently, as none of `Old` did. */
type Steals<
  Overload extends Signature,
  One extends OverloadList,
  Old extends Signature,
> = Overload extends unknown
  ? TreatsAlike<Overload, One> extends true
    ? false
    : IsNewRival<OverloadListsOf<Overload>, One, Old>
  : never;

type IsNewRival<Rival, One extends OverloadList, Old extends Signature> = Rival extends OverloadList
  ? MayShareCall<Rival["list"], One["list"]> extends false
    ? false
    : TreatsAlike<
          Rival["overload"],
          OverloadList<SharedPart<One["list"], Rival["list"]>, One["overload"]>
        > extends true
      ? false
      : true extends Serves<Old, Rival>
        ? false
        : true
  : never;

/** Whether the calls that an overload takes of a list get the same result, and the same callback types. */
type TreatsAlike<Overload extends Signature, One extends OverloadList> =
  IsSameType<Overload["result"], One["overload"]["result"]> extends true
    ? SameContext<One["list"], One["overload"]["parameters"], Overload["parameters"]>
    : false;

/**
 * A union of lists, such as `[true] | [false]`, takes a `boolean`, which separate overloads do not. So the
 * lists of one length that one old overload had, and that are still taken, must still be taken by one.
 */
type KeepsUnions<
  One extends OverloadList,
  New extends Signature,
  Siblings extends readonly unknown[] = Extract<
    Extract<ListsOf<One["overload"]>, { length: One["list"]["length"] }>,
    New["parameters"]
  >,
> = IsNever<Siblings> extends true ? true : true extends EachFits<New, Siblings> ? true : false;

/** For each overload, whether it takes the whole union of `Lists`. */
type EachFits<
  Overload extends Signature,
  Lists extends readonly unknown[],
> = Overload extends unknown ? Fits<Overload["parameters"], Lists> : never;
