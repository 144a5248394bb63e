import type { IsAny, IsEqual, IsNever } from "type-fest";
import type { IsTop, SomeMember } from "../internal/types/members.js";
import type { EachLength } from "../internal/types/optional-elements.js";
import type { AnyFunction, IsObject, ObjectLiteral } from "../internal/types/plain.js";
import type { EachAs } from "../internal/types/shapes.js";
import type { Refused } from "../refused.js";

/**
 * The parameters of a last overload that exists to explain a wrong call. At the first argument that no
 * list of `Calls` can go on with, it has what the lists take there. So the error is short, and stands at
 * that argument. It takes no call that `Calls` refuses, and `Parameters` still gives `Calls`. It is for methods
 * and constructors. For a function, `FunctionOf` has it built in.
 *
 * @example
 * ```ts
 * import type { ExpectedArgs, Skippable } from "anyorder";
 *
 * type Listen = Skippable<[port?: number, host?: string, options?: { timeout?: number }]>;
 *
 * declare class Server {
 *   listen(...args: Listen): void;
 *   listen<Args extends unknown[]>(...args: ExpectedArgs<Listen, Args>): void;
 * }
 *
 * new Server().listen("localhost", { timeuot: 5 }); // error: Did you mean to write 'timeout'?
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
      : ExpectedParameters<Unfilled<EachLength<Calls>>, Args> extends infer Expected extends
            readonly unknown[]
        ? Expected
        : Calls
    : // No call comes here, but the compiler infers `Args` through this branch. Before it has typed an
      // arrow's parameters, only the mapped type gives it the other arguments, with `unknown` for the arrow.
      Args | { [Index in keyof Args]: Args[Index] };

/**
 * A function's last signature, as it would be if it were an overload of `ExpectedArgs`. That is generic, but
 * takes just the calls of its constraint, so the types that read overloads count it as a plain one.
 */
export type AsExpectedArgsOverload<Fn> = Fn extends (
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
interface PartlyFilled<Filled extends unknown[] = unknown[], Left = unknown> {
  filled: Filled;
  left: Left;
}

/** A list with one more parameter filled, which is `head`. */
interface Step<Head = unknown, After extends PartlyFilled = PartlyFilled> {
  head: Head;
  after: After;
}

type Unfilled<List> = List extends readonly unknown[] ? PartlyFilled<[], [...List]> : never;

type ExpectedParameters<
  Lists extends PartlyFilled,
  Args,
  Previous = never,
> = Args extends readonly [infer Arg, ...infer Later]
  ? MayHoldArrow<Arg, NextSteps<Lists>["head"]> extends true
    ? [
        ...FilledParameters<Lists>,
        NextSteps<Lists>["head"],
        ...LenientParameters<NextSteps<Lists>, Later>,
      ]
    : IsNever<ListsTaking<NextSteps<Lists>, Arg>> extends true
      ? [
          ...FilledParameters<Lists>,
          ForMisfit<NextSteps<Lists>, Arg, Later>,
          ...EachAs<Later, never>,
        ]
      : ExpectedParameters<ListsTaking<NextSteps<Lists>, Arg>, Later, Arg>
  : IsNever<CompleteLists<Lists>> extends true
    ? ParametersOfShortCall<FilledParameters<Lists>, StillNeeds<NextSteps<Lists>>, Previous>
    : FilledParameters<CompleteLists<Lists>>;

/**
 * Until the compiler has typed an arrow's parameters, the arrow is `unknown`, and so is an object or an array that
 * holds it. This tells whether an argument may be the latter. `Heads` must not take `unknown`, so that an argument
 * that really has that type fails there.
 */
type MayHoldArrow<Arg, Heads> = [
  IsEqual<Arg, unknown>,
  unknown extends Heads ? true : false,
  IsNever<NonFunctionObjects<Heads>>,
] extends [true, false, false]
  ? true
  : false;

type NonFunctionObjects<Types> = Exclude<Extract<Types, object>, AnyFunction>;

/**
 * The parameters after an argument that may hold an untyped arrow. They take anything, so that the compiler goes on to type the arrows, and
 * then asks again. Each mentions what some list has in its place, from which an arrow gets its types.
 */
type LenientParameters<Next extends Step, Later> = Later extends readonly [unknown, ...infer Rest]
  ? [
      NextSteps<Next["after"]>["head"] | NonNullable<unknown> | null | undefined,
      ...LenientParameters<NextSteps<Next["after"]>, Rest>,
    ]
  : [];

/** The parameters that one of the lists has filled, whichever it is. They check an object literal for unknown keys, which `extends` does not. */
type FilledParameters<Lists> =
  SomeMember<Lists> extends PartlyFilled<infer Parameters> ? Parameters : never;

/** The lists that need no further argument. */
type CompleteLists<Lists> =
  Lists extends PartlyFilled<unknown[], infer Left> ? ([] extends Left ? Lists : never) : never;

/** Each way in which each list can take one more argument. */
type NextSteps<Lists> =
  Lists extends PartlyFilled<infer Filled, infer Left>
    ? Beginnings<Left> extends infer Parts
      ? Parts extends [infer Head, infer Tail]
        ? Step<Head, PartlyFilled<[...Filled, Head], Tail>>
        : never
      : never
    : never;

/** Each way in which a list can begin, as `[head, tail]`. `[...A[], B]` has two. */
type Beginnings<List> = List extends [infer Head, ...infer Tail]
  ? [Head, Tail]
  : List extends [...infer Before, infer Last]
    ? WithLastAppended<Beginnings<Before>, Last> | ([] extends Before ? [Last, []] : never)
    : List extends []
      ? never
      : [List[number & keyof List], List];

type WithLastAppended<Parts, Last> = Parts extends [infer Head, infer Tail extends unknown[]]
  ? [Head, [...Tail, Last]]
  : never;

/** The lists whose next parameter takes `Arg`. An `unknown` stands for an arrow that has no types yet. */
type ListsTaking<Next, Arg> =
  Next extends Step<infer Head, infer After>
    ? [IsEqual<Arg, unknown> extends true ? (...args: unknown[]) => never : Arg] extends [Head]
      ? After
      : never
    : never;

/** The parameter for an argument that no list takes. */
type ForMisfit<Next extends Step, Arg, Later> =
  IsNever<Next> extends true
    ? FailingParameter<Refused<"No further argument may follow.">, Arg>
    : [Arg] extends [Next["head"]]
      ? FailingParameter<Refused<"This argument's type spans several parameters. Narrow it.">, Arg>
      : Later extends []
        ? ForLastMisfit<Next, Arg>
        : OfKind<Next["head"], Arg>;

/** For the last argument, only the lists that may end count, so that no call passes with one missing. */
type ForLastMisfit<
  Next extends Step,
  Arg,
  Ending extends Step = Extract<Next, { after: CompleteLists<Next["after"]> }>,
> = IsNever<Ending> extends true ? ForMisfitOfShortCall<Next, Arg> : OfKind<Ending["head"], Arg>;

/** The call has two faults. For an object literal, the error names the one inside it. */
type ForMisfitOfShortCall<Next extends Step, Arg> = [
  Arg,
  IsNever<MembersOfKind<Next["head"], Arg>>,
] extends [ObjectLiteral, false]
  ? Refused<TooFew> & MembersOfKind<Next["head"], Arg>
  : FailingParameter<StillNeeds<Next>, Arg, Refused<TooFew>>;

/** An object or a function is held to the types of its own kind, so that the error looks inside it. */
type OfKind<Types, Arg> =
  IsNever<MembersOfKind<Types, Arg>> extends true ? Types : MembersOfKind<Types, Arg>;

type MembersOfKind<Type, Arg> = Type extends unknown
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
type ParametersOfShortCall<Parameters, Demand, Arg> = [Parameters, IsAny<Arg>] extends [
  [...infer Earlier, infer Last],
  false,
]
  ? [
      ...Earlier,
      (
        | FailingParameter<Demand, Arg, Refused<TooFew>>
        | (IsTop<Arg> extends true ? Last & Refused<TooFew> : never)
      ),
    ]
  : unknown[] & Refused<TooFew> & Demand;

type TooFew = "Too few arguments.";

/**
 * A parameter that `Arg` is sure to fail. For an object or an array, the error repeats the first part that fails,
 * so a short `Cause` goes before a long `Demand`. `ObjectLiteral` keeps the compiler from blaming an unknown key.
 */
type FailingParameter<Demand, Arg, Cause = unknown> =
  IsAny<Arg> extends true
    ? never
    : (Arg extends readonly unknown[] ? true : IsObject<Arg>) extends true
      ? (Arg extends ObjectLiteral ? ObjectLiteral : unknown) & Cause & Demand
      : Demand;
