import type { IsAny } from "type-fest";
import type { At, IsEndlessKey } from "../internal/types/members.js";

/**
 * Sorts argument lists into the "wider" ones, which are a strict supertype of some other list, and the
 * "narrowest", which are not. Of `[string] | ["utf8"]`, the first is wider.
 * Comparing every list with every other would take minutes for a thousand, so a list is compared only
 * with those whose first three elements it takes. The compiler finds each such group once.
 */

/** The lists that are wider than some other of the union, or else those that are not. */
export type WithWidth<
  Lists extends readonly unknown[],
  Wanted extends "narrowest" | "wider",
  All = AnyAsWidest<Lists>,
> = Lists extends unknown
  ? NarrowestIfGeneric<PairedWithWider<WidthOf<AnyAsWidest<Lists>, All>, Lists>> extends Wanted
    ? Lists
    : never
  : never;

/** Pairs a width with the answer to check it against. As a conditional type, it is not resolved before `List` is known. */
type PairedWithWider<Width, List> = List extends unknown ? [Width, "wider"] : never;

/**
 * Takes `[Width, "wider"]`. A width that depends on a type parameter would leave `Overloaded` unresolved, so
 * it counts as narrowest. The compiler checks the constraint of an `infer` at once, and gives the constraint
 * itself if that fails.
 */
type NarrowestIfGeneric<Pair> = Pair extends (infer Checked extends ["wider", string]) | infer _
  ? Checked[1] extends "wider"
    ? "wider"
    : "narrowest"
  : never;

type WidthOf<List, All> =
  true extends IsNarrower<
    ListsFittingAt<
      ListsFittingAt<ListsFittingFirst<All, TypeAt<List, "0">>, "1", TypeAt<List, "1">>,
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
type ListsFittingAt<Lists, Index extends string, Type> = Extract<
  Lists,
  { readonly [Key in Index | "length"]?: Key extends Index ? Type : unknown }
>;

/** Lists that begin with an event's name are nearly all in groups of their own, so a literal is looked up. */
type ListsFittingFirst<Lists, Type> = [Type] extends [FirstLiterals<Lists>]
  ? EntryAt<ListsByFirstLiteral<Lists>, Type>
  : ListsFittingAt<Lists, "0", Type>;

type FirstLiterals<Lists> = Lists extends unknown ? LiteralKey<At<Lists, "0">> : never;

/** `Table[Key]`, without a test of `keyof Table`, which would work out all the table's keys for each look-up. */
type EntryAt<Table, Key> = (Table & Record<PropertyKey, unknown>)[Key & PropertyKey];

type ListsByFirstLiteral<Lists> = { [List in Lists as LiteralKey<At<List, "0">>]: List };

type LiteralKey<Type> = Type extends PropertyKey
  ? IsEndlessKey<Type> extends true
    ? never
    : Type
  : never;

/** A list with `any` as the widest type. As it stands, `any` is both narrower and wider than every type. */
type AnyAsWidest<List> = { [Index in keyof List]: AnyAsWidestIn<List[Index]> };

type AnyAsWidestIn<Type> =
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
