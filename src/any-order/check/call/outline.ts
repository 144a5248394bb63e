import type { IsEqual, IsNever } from "type-fest";
import type { AnyFunction, ObjectLiteral } from "../../../internal/types/plain.js";
import type { Unmarked } from "../../matchers/marks.js";
import type { FormsAccepting } from "../route/accepting.js";
import type { Unlisted } from "../route/route.js";
import type { ByValue, Forms, Inputs, OrdinaryNames, TypedInputs } from "../slots/tables.js";

/**
 * Each literal and each arrow is a new type, for which the compiler would check the call anew. So an
 * argument is first widened as far as no slot can tell. `connect("a", { retries: 1 })` and
 * `connect("b", {})` both have the outline `[string, Record<string, unknown>]`, whose answer the compiler
 * remembers. A slot that does not look inside still gets its own type as the parameter.
 */

export type Outline<Slots, Args> = WidenEach<
  Args,
  Slots,
  PrimitiveToWiden<Slots, string>,
  PrimitiveToWiden<Slots, number>,
  ArgumentTuples<Slots>
>;

type WidenEach<Args, Slots, Texts, Numbers, Tuples> = Args extends unknown
  ? { [Index in keyof Args]: WidenArgument<Args[Index], Slots, Texts, Numbers, Tuples> }
  : never;

type WidenArgument<Arg, Slots, Texts, Numbers, Tuples> = Arg extends Texts
  ? string
  : Arg extends Numbers
    ? number
    : Arg extends Tuples
      ? WidenEach<Arg, Slots, Texts, Numbers, never>
      : Arg extends string | number | bigint
        ? WidenPrimitive<
            Arg,
            Slots,
            Arg extends string ? string : Arg extends number ? number : bigint
          >
        : Arg extends KindToWiden<Slots, AnyFunction>
          ? WidenObject<Arg, Slots, AnyFunction>
          : Arg extends KindToWiden<Slots, ObjectLiteral>
            ? WidenObject<Arg, Slots, ObjectLiteral>
            : Arg;

/** The literals and enum members of the primitive `Type` that some slot lists. */
type ListedLiterals<
  Slots,
  Type,
  Input = TypedInputs<Slots>[NamesNotTakingAll<Slots, Type>],
> = Extract<Input, Type>;

/** The slots that do not take all of `Type`. */
type NamesNotTakingAll<Slots, Type, Name = keyof Slots> = Name extends keyof Slots
  ? Type extends TypedInputs<Slots>[Name]
    ? never
    : Name
  : never;

/** The primitive `Type` if some slot takes all of it, and otherwise `never`. */
type IfTakenWhole<Slots, Type> = keyof Slots extends NamesNotTakingAll<Slots, Type> ? never : Type;

/**
 * The primitive `Type` if some slot takes all of it and no slot lists some of its values, and otherwise
 * `never`.
 */
type PrimitiveToWiden<Slots, Type> =
  IsNever<ListedLiterals<Slots, Type>> extends true ? IfTakenWhole<Slots, Type> : never;

type WidenPrimitive<Arg, Slots, Type> = [Arg, ByValue<Arg> & ListedLiterals<Slots, Type>] extends [
  IfTakenWhole<Slots, Type>,
  never,
]
  ? Unlisted<Type>
  : Arg;

type WidenObject<Arg, Slots, Kind> = Arg extends TakenByType<Slots> ? Arg : Kind;

/** The types of the guards, schemas and classes. They are tried before `plainObject` and `callback`, so their values are not widened. */
type TakenByType<Slots> =
  | NotEveryFunction<TypedInputs<Slots>[OrdinaryNames<Slots> & keyof Slots]>
  | Unmarked<Forms<Slots, keyof Slots, "instanceOf">["input"]>;

type NotEveryFunction<Input> = Input extends unknown
  ? IsEqual<Input, AnyFunction> extends true
    ? never
    : Input
  : never;

/**
 * `Kind` (any function, or any object literal) if an ordinary slot takes it without looking inside, and
 * otherwise `never`.
 */
type KindToWiden<Slots, Kind> =
  Kind extends TakenByType<Slots>
    ? never
    : IsNever<FormsAccepting<Slots, OrdinaryNames<Slots>, Kind>> extends true
      ? never
      : Kind;

/**
 * Every tuple type if no slot takes an array, since a tuple can then only be the argument tuple.
 * Otherwise it is `never`.
 */
type ArgumentTuples<Slots, Input = Inputs<Slots>[keyof Slots]> = [never] extends Input
  ? never
  : IsNever<Extract<Input, readonly unknown[]>> extends true
    ? readonly [unknown, ...unknown[]]
    : never;
