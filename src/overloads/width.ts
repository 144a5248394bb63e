import type { IsAny } from "type-fest";
import type { At, IsEndlessKey } from "../internal/types/members.js";

/**
 * Sorts argument lists into those that take all of some other list and more, and those that do not.
 * Comparing every list with every other would take minutes for a thousand, so a list is compared only
 * with those whose first three elements it takes. The compiler finds each such group once.
 */

/** The lists that are wider than some other of the union, or else those that are not. */
export type WithWidth<
  Lists extends readonly unknown[],
  Wanted extends "narrowest" | "wider",
  All = Strict<Lists>,
> = Lists extends unknown
  ? Settled<Paired<WidthOf<Strict<Lists>, All>, Lists>> extends Wanted
    ? Lists
    : never
  : never;

/** It is a conditional type, so that `Settled` waits for the list. */
type Paired<Width, List> = List extends unknown ? [Width, "wider"] : never;

/**
 * Takes `[Width, "wider"]`. A width that depends on a type parameter would leave `Overloaded` unresolved, so
 * it counts as narrowest. The compiler checks the constraint of an `infer` at once, and gives the constraint
 * itself if that fails.
 */
type Settled<Pair> = Pair extends (infer Checked extends ["wider", string]) | infer _
  ? Checked[1] extends "wider"
    ? "wider"
    : "narrowest"
  : never;

type WidthOf<List, All> =
  true extends IsNarrower<
    TakenAt<
      TakenAt<TakenFirst<All, TypeAt<List, "0">>, "1", TypeAt<List, "1">>,
      "2",
      TypeAt<List, "2">
    >,
    List
  >
    ? "wider"
    : "narrowest";

type IsNarrower<Other, List> = Other extends List ? (List extends Other ? false : true) : false;

type TypeAt<List, Index> = Index extends keyof List ? List[Index] : unknown;

/** The lists whose element at `Index`, if they have one, is a `Type`. */
type TakenAt<Lists, Index extends string, Type> = Extract<
  Lists,
  { readonly [Key in Index | "length"]?: Key extends Index ? Type : unknown }
>;

/** Lists that begin with an event's name are nearly all in groups of their own, so a literal is looked up. */
type TakenFirst<Lists, Type> = [Type] extends [FirstLiterals<Lists>]
  ? Looked<ByLiteral<Lists>, Type>
  : TakenAt<Lists, "0", Type>;

type FirstLiterals<Lists> = Lists extends unknown ? LiteralKey<At<Lists, "0">> : never;

/** `keyof` would work out all the table's keys for each look-up. */
type Looked<Table, Key> = (Table & Record<PropertyKey, unknown>)[Key & PropertyKey];

type ByLiteral<Lists> = { [List in Lists as LiteralKey<At<List, "0">>]: List };

type LiteralKey<Type> = Type extends PropertyKey
  ? IsEndlessKey<Type> extends true
    ? never
    : Type
  : never;

/** A list with `any` as the widest type. As it stands, `any` is both narrower and wider than every type. */
type Strict<List> = { [Index in keyof List]: StrictElement<List[Index]> };

type StrictElement<Type> =
  IsAny<Type> extends true
    ? unknown
    : Type extends (...args: infer Parameters) => infer Result
      ? (
          ...args: {
            [Index in keyof Parameters]: IsAny<Parameters[Index]> extends true
              ? never
              : Parameters[Index];
          }
        ) => Result
      : Type extends readonly (infer Item)[]
        ? IsAny<Item> extends true
          ? readonly unknown[]
          : Type
        : Type;
