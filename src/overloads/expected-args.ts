import type { IsAny, IsEqual, IsNever } from "type-fest";
import type { IsTop, SomeMember } from "../internal/types/members.js";
import type { EachLength } from "../internal/types/optional-elements.js";
import type { AnyFunction, IsObject } from "../internal/types/plain.js";
import type { EachAs } from "../internal/types/shapes.js";
import type { Refused } from "../refused.js";

/**
 * The parameters of a last overload that exists to explain a wrong call. At the first argument that no
 * list of `Calls` can go on with, it has what the lists take there. So the error is short, and stands at
 * that argument. It takes no call that `Calls` refuses, and `Parameters` still gives `Calls`.
 *
 * @example
 * ```ts
 * import type { ExpectedArgs, Skippable } from "anyorder";
 *
 * type Calls = Skippable<[port?: number, host?: string, options?: { timeout?: number }]>;
 *
 * declare function listen(...args: Calls): void;
 * declare function listen<Args extends unknown[]>(...args: ExpectedArgs<Calls, Args>): void;
 *
 * listen("localhost", { timeuot: 5 }); // error: Did you mean to write 'timeout'?
 * ```
 */
export type ExpectedArgs<Calls extends readonly unknown[], Args extends readonly unknown[]> = [
  Args,
] extends [never]
  ? // This is the context of an argument such as `new Set()`, while `Args` is not yet inferred.
    Calls
  : Args extends unknown
    ? number extends Args["length"]
      ? Calls
      : Explain<Start<EachLength<Calls>>, Args> extends infer Expected extends readonly unknown[]
        ? Expected
        : Calls
    : // No call comes here, but the compiler infers `Args` through this branch. Before it has typed an
      // arrow's parameters, only the mapped type gives it the other arguments, with `unknown` for the arrow.
      Args | { [Index in keyof Args]: Args[Index] };

/**
 * A function's last signature, as it would be if it were an overload of `ExpectedArgs`. That is generic, but
 * takes just the calls of its constraint, so the types that read overloads count it as a plain one.
 */
export type Explaining<Fn> = Fn extends (
  ...args: infer Calls extends readonly unknown[]
) => infer Result
  ?
      | (<Args extends unknown[]>(...args: ExpectedArgs<Calls, Args>) => Result)
      | (<Args extends readonly unknown[]>(...args: ExpectedArgs<Calls, Args>) => Result)
  : never;

/**
 * Walks the arguments, and keeps the lists that take each. The result is either one whole list of `Calls`,
 * or has a parameter that its argument is sure to fail.
 */

/** A list that takes the arguments so far, split into the parameters that they `filled` and those `left`. */
interface Progress<Filled extends unknown[] = unknown[], Left = unknown> {
  filled: Filled;
  left: Left;
}

/** A list with one more parameter filled, which is `head`. */
interface Step<Head = unknown, After extends Progress = Progress> {
  head: Head;
  after: After;
}

type Start<List> = List extends readonly unknown[] ? Progress<[], [...List]> : never;

type Explain<Lists extends Progress, Args, Previous = never> = Args extends readonly [
  infer Arg,
  ...infer Later,
]
  ? IsNever<Taking<Steps<Lists>, Arg>> extends true
    ? [...Filled<Lists>, ForMisfit<Steps<Lists>, Arg, Later>, ...EachAs<Later, never>]
    : Explain<Taking<Steps<Lists>, Arg>, Later, Arg>
  : IsNever<Complete<Lists>> extends true
    ? Unfinished<Filled<Lists>, StillNeeds<Steps<Lists>>, Previous>
    : Filled<Complete<Lists>>;

/** The parameters of any one list. They check an object literal for unknown keys, which `extends` does not. */
type Filled<Lists> = SomeMember<Lists> extends Progress<infer Parameters> ? Parameters : never;

type Complete<Lists> =
  Lists extends Progress<unknown[], infer Left> ? ([] extends Left ? Lists : never) : never;

type Steps<Lists> =
  Lists extends Progress<infer Filled, infer Left>
    ? Beginnings<Left> extends infer Parts
      ? Parts extends [infer Head, infer Tail]
        ? Step<Head, Progress<[...Filled, Head], Tail>>
        : never
      : never
    : never;

/** Each way in which a list can begin, as `[head, tail]`. `[...A[], B]` has two. */
type Beginnings<List> = List extends [infer Head, ...infer Tail]
  ? [Head, Tail]
  : List extends [...infer Before, infer Last]
    ? Append<Beginnings<Before>, Last> | ([] extends Before ? [Last, []] : never)
    : List extends []
      ? never
      : [List[number & keyof List], List];

type Append<Parts, Last> = Parts extends [infer Head, infer Tail extends unknown[]]
  ? [Head, [...Tail, Last]]
  : never;

type Taking<Next, Arg> =
  Next extends Step<infer Head, infer After>
    ? [IsEqual<Arg, unknown> extends true ? (...args: unknown[]) => never : Arg] extends [Head]
      ? After
      : never
    : never;

/** The parameter for an argument that no list takes. */
type ForMisfit<Next extends Step, Arg, Later> =
  IsNever<Next> extends true
    ? Unmet<Refused<"No further argument may follow.">, Arg>
    : [Arg] extends [Next["head"]]
      ? Unmet<Refused<"This argument's type spans several parameters. Narrow it.">, Arg>
      : Later extends []
        ? ForLastMisfit<Next, Arg>
        : OfKind<Next["head"], Arg>;

/** For the last argument, only the lists that may end count, so that no call passes with one missing. */
type ForLastMisfit<
  Next extends Step,
  Arg,
  Ending extends Step = Extract<Next, { after: Complete<Next["after"]> }>,
> = IsNever<Ending> extends true ? Unmet<StillNeeds<Next>, Arg> : OfKind<Ending["head"], Arg>;

/** An object or a function is held to the types of its own kind, so that the error looks inside it. */
type OfKind<Types, Arg> = IsNever<Alike<Types, Arg>> extends true ? Types : Alike<Types, Arg>;

type Alike<Type, Arg> = Type extends unknown
  ? [Type | Arg] extends [AnyFunction]
    ? Type
    : IsObject<Type | Arg> extends true
      ? Type
      : never
  : never;

/** `& {}` makes an error show the object type, and not the name of this alias. */
type StillNeeds<Next extends Step> = { "the call still needs": Next["head"] } & {};

/**
 * The parameters of a call that ends too soon. The last argument gets the error, unless there is none, or
 * it is `any`. An arrow, which is `unknown` here, keeps its parameter types.
 */
type Unfinished<Parameters, Demand, Arg> = [Parameters, IsAny<Arg>] extends [
  [...infer Earlier, infer Last],
  false,
]
  ? [
      ...Earlier,
      Unmet<Demand, Arg> | (IsTop<Arg> extends true ? Last & Refused<"Too few arguments."> : never),
    ]
  : unknown[] & Demand;

/** A parameter that `Arg` is sure to fail, and not for its keys. */
type Unmet<Demand, Arg> =
  IsAny<Arg> extends true ? never : IsObject<Arg> extends true ? Arg & Demand : Demand;
