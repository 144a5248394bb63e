import type { IsAny, IsNever } from "type-fest";
import type { EachLength } from "../internal/types/optional-elements.js";
import type { Refused } from "../refused.js";
import type { AsExpectedArgsOverload } from "./expected-args.js";
import type { FirstFit, OverloadsOfLength } from "./first-fit.js";
import type { CannotJudgeGeneric, Signature, Signatures } from "./signatures.js";

/**
 * The result of the first overload of a function that takes the arguments `Args`, where
 * `ReturnType` gives that of the last. A union of argument lists gives the union of their results.
 * With no `Args`, it is the union of the results of all overloads, a generic one at its constraints.
 *
 * It is `Refused` if no overload takes them, or if the one that does may be generic or a type
 * predicate: only a real call can infer a type argument.
 *
 * It goes by the order of the declarations, and a real call may pick a later overload: one from a
 * merged declaration, as with `setTimeout`; one with a literal parameter; one that the arguments fit
 * more strictly, as a subtype; or the only one that has every key of an object literal.
 *
 * @example
 * ```ts
 * import type { OverloadReturnType } from "anyorder";
 *
 * declare function read(path: string): Uint8Array;
 * declare function read(path: string, encoding: "utf8"): string;
 *
 * type Bytes = OverloadReturnType<typeof read, [string]>; // => Uint8Array
 * type Text = OverloadReturnType<typeof read, [string, "utf8"]>; // => string
 * type Either = OverloadReturnType<typeof read>; // => Uint8Array | string
 * ```
 */
export type OverloadReturnType<Fn, Args extends readonly unknown[] | undefined = undefined> = (
  IsAny<Args> extends true
    ? Refused<"OverloadReturnType cannot judge arguments of type any.">
    : IsNever<Args> extends true
      ? Refused<"OverloadReturnType has no arguments to judge: their type is never.">
      : [Args] extends [undefined]
        ? EveryResult<Signatures<Fn, "OverloadReturnType">>
        : ResultFor<
            Signatures<Fn, "OverloadReturnType", AsExpectedArgsOverload<Fn>>,
            EachLength<Extract<Args, readonly unknown[]>>,
            CannotJudgeGeneric<Fn, "OverloadReturnType">
          >
) extends infer Result
  ? Result
  : never;

type EveryResult<Read> = Read extends Signature[] ? Read[number]["result"] : Refused<Read & string>;

type ResultFor<Read, Args, IfGeneric extends string> = Read extends Signature[]
  ? Args extends readonly unknown[]
    ? ResultOf<FirstFit<OverloadsOfLength<Read, Args>, Args>, IfGeneric>
    : never
  : Refused<Read & string>;

type ResultOf<Found, IfGeneric extends string> = Found extends Signature
  ? Found["result"]
  : Found extends "none"
    ? Refused<"No overload takes these arguments.">
    : Refused<IfGeneric>;
