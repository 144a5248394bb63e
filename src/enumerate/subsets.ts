import type { IsNever } from "type-fest";
import type { AnyList, AnyValue } from "../internal/types/inline.js";
import type { KnownAs, ListOr } from "../internal/types/known-as.js";
import type { IsEndlessKey, ListMembers } from "../internal/types/members.js";
import type { IsPlain } from "../internal/types/plain.js";
import type { Cell } from "../internal/types/shapes.js";
import type { Ceiling, Exceeds, One, Tally } from "../internal/types/tally.js";
import { copyItems } from "../internal/values/input.js";
import { isPlainObject } from "../internal/values/kinds.js";
import { entriesOf } from "../internal/values/record.js";
import type { Refused } from "../refused.js";
import type { Combining } from "./combinations.js";
import { type BySize, countBySize, readSizeRange, seekBySize } from "./cursors/by-size.js";
import { choiceCursor } from "./cursors/choice-cursor.js";
import { countChoices } from "./cursors/counts.js";
import { LazySequence, type Source } from "./lazy-sequence.js";
import type { Sequence } from "./sequence.js";
import type { Enumeration } from "./types/enumeration.js";
import type {
  AllSizes,
  InRangeOrRefused,
  InRangeOrWidened,
  OnlyBounds,
  SizeRange,
} from "./types/size-range.js";

/**
 * The power set: every subset of a tuple's items, each in the given order, or every subset of an
 * object's keys. It takes 15 items. `Sizes` keeps only some sizes, and the limit then counts only those.
 *
 * **A subset of an object does not forbid the other keys.** `Subsets<{ a: number; b: number }, { max: 1 }>`
 * takes both keys, and since one member is `{}`, even `5`. To check a value, wrap it in type-fest's
 * `ExclusifyUnion`, which also lets you read a key of any member.
 *
 * @example
 * ```ts
 * import type { Subsets } from "anyorder";
 *
 * type Flags = Subsets<["g", "i"]>; // => [] | ["g"] | ["i"] | ["g", "i"]
 * type Patch = Subsets<{ a: 1; b: 2 }, { min: 1 }>; // => { a: 1 } | { b: 2 } | { a: 1; b: 2 }
 * ```
 */
export type Subsets<Items extends object, Sizes extends SizeRange = AllSizes> =
  OfListOrObject<Items, Sizes, "refuse"> extends infer Result
    ? KnownAs<Result, SubsetKind<Items>>
    : never;

/**
 * One result of `subsets`: as `Subsets` up to 1,000 results. After that it is an array, or for an
 * object, that object with every key optional. The `SubsetOf` of type-fest 6.0 is unrelated: it checks that one type
 * is assignable to another.
 *
 * @example
 * ```ts
 * import type { SubsetOf } from "anyorder";
 *
 * type Flags = SubsetOf<["g"]>; // => [] | ["g"]
 * ```
 */
export type SubsetOf<Items extends object, Sizes extends SizeRange = AllSizes> =
  OfListOrObject<Items, Sizes, "widen"> extends infer Result
    ? KnownAs<Result, SubsetKind<Items>>
    : never;

type SubsetKind<Items> = ListOr<Items, Items[number & keyof Items][], Partial<Items>>;

type OfListOrObject<Items, Sizes, PastLimit> = [Items] extends [readonly unknown[]]
  ? OfList<Items, Sizes, PastLimit>
  :
      | (IsNever<Extract<Items, readonly unknown[]>> extends true
          ? never
          : OfList<Extract<Items, readonly unknown[]>, Sizes, PastLimit>)
      | OfObject<Exclude<Items, readonly unknown[]>, Sizes, PastLimit>;

type OfList<Items extends readonly unknown[], Sizes, PastLimit> = PastLimit extends "refuse"
  ? InRangeOrRefused<Subsetting, Combining, Items, Sizes>
  : InRangeOrWidened<Subsetting, Combining, Items, Sizes>;

/**
 * The subsets of an object's keys. The keys are listed in the compiler's order, on which the result does
 * not depend.
 */
type OfObject<Source, Sizes, PastLimit> = Source extends unknown
  ? true extends IsEndlessKey<keyof Source>
    ? WithKeys<Source, unknown[]>
    : ListMembers<keyof Source, 501> extends infer Keys extends unknown[]
      ? WithKeys<Source, OfList<Keys, Sizes, PastLimit>>
      : never
  : never;

/** An object with just these keys. If they are an array and not a tuple, any of them may be there. */
type WithKeys<Source, Keys> = Keys extends unknown[]
  ? number extends Keys["length"]
    ? { -readonly [Key in keyof Source]?: Source[Key] }
    : { -readonly [Key in keyof Source as Key & Keys[number]]: Source[Key] }
  : Keys;

interface Subsetting extends Enumeration {
  count: PowerOfTwo<this["length"]>;
  results: WithAndWithout<this["cells"]>;
  advice: "Use AtMostOnce for a list, or CheckedWords for a string. Both allow any order.";
}

type PowerOfTwo<Exponent extends Tally, Power extends Tally = One> = [
  Exceeds<Power, Ceiling>,
  Exponent,
] extends [false, `|${infer Smaller}`]
  ? PowerOfTwo<Smaller, `${Power}${Power}`>
  : Power;

type WithAndWithout<List, Found extends unknown[] = []> = List extends [
  infer Item extends Cell,
  ...infer Rest,
]
  ? WithAndWithout<Rest, Found | [...Found, ...Item]>
  : Found;

/** An object whose keys are the items. An iterable's items are what it yields. */
type NonIterableObject = (object | { [key: string]: AnyValue }) & {
  readonly [Symbol.iterator]?: never;
};

type NotItems =
  "subsets takes an iterable or a plain object. For the keys of an instance, pass { ...instance }.";

/** A refusal for an instance of a class. It is a table and not a condition, so that a generic object is judged by its constraint. */
type NoInstance<Items> = {
  other: unknown;
  instance: Refused<NotItems>;
}[InstanceOrOther<Items>];

/**
 * Whether `Items` is an instance of a built-in class. While it is generic, the compiler takes `Verdict`
 * for `unknown`, which gives "other".
 */
type InstanceOrOther<Items> = (
  Items extends readonly unknown[]
    ? true
    : IsPlain<Items, OwnMethods<Items>>
) extends infer Verdict
  ? [Verdict] extends [false]
    ? "instance"
    : "other"
  : never;

/**
 * The members that do not make an object a built-in. A plain object may have its own `toString`, but one
 * with `toJSON` too is like a `Date` or a `URL`.
 */
type OwnMethods<Items> = "toJSON" extends keyof Items ? unknown : { toString: unknown };

/**
 * Yields the power set: every subset of the items, smallest first.
 *
 * Each result has its exact tuple type. To call `includes` or `reduce` on one, name the type of the
 * items. Otherwise the compiler says "Argument … is not assignable to parameter of type 'never'".
 *
 * @param items - Any iterable, or a plain object whose keys are the items.
 * @example
 * ```ts
 * import { subsets } from "anyorder";
 *
 * subsets([1, 2]).toArray(); // => [[], [1], [2], [1, 2]]
 * subsets({ a: 1, b: 2 }, { min: 1 }).toArray(); // => [{ a: 1 }, { b: 2 }, { a: 1, b: 2 }]
 *
 * type Flag = "cache" | "retry";
 * subsets<Flag>(["cache", "retry"]).filter((on) => on.includes("cache")).length; // => 2
 * ```
 */
export function subsets<const Items extends AnyList>(items: Items): Sequence<SubsetOf<Items>>;
/**
 * Yields the subsets that have from `min` to `max` of a tuple's items, or of an object's keys.
 *
 * @param sizes - Keeps only the results that have at least `min` and at most `max` items.
 */
export function subsets<
  const Items extends AnyList | NonIterableObject,
  const Sizes extends SizeRange,
>(
  items: Items & NoInfer<NoInstance<Items>>,
  sizes: Sizes & OnlyBounds<Sizes>,
): Sequence<SubsetOf<Items, Sizes>>;
/** Yields the subsets that have from `min` to `max` of an iterable's items. */
export function subsets<Item>(
  items: Iterable<Item> | (Iterable<Item> & Refused<NotItems>),
  sizes: SizeRange | undefined,
): Sequence<Item[]>;
/** Yields every subset of a plain object's keys, as objects. */
export function subsets<const Items extends NonIterableObject>(
  items: Items & NoInfer<NoInstance<Items>>,
): Sequence<SubsetOf<Items>>;
/** Yields every subset of an iterable's items, smallest first. */
export function subsets<Item>(
  // The second member adds nothing to the type. The compiler reports against the last overload, and so prints it.
  items: Iterable<Item> | (Iterable<Item> & Refused<NotItems>),
): Sequence<Item[]>;
export function subsets(items: object, ...extra: unknown[]): Sequence<unknown> {
  if (!isPlainObject(items) || Symbol.iterator in items) {
    return new LazySequence(subsetsOf(copyItems(items as Iterable<unknown>), extra));
  }
  const entries = entriesOf(items, "items");
  const { count, seek, recipe } = subsetsOf([...entries.keys()], extra);
  return new LazySequence({
    count,
    seek(rank: bigint): () => object {
      const cursor = seek(rank);
      return () => Object.fromEntries(cursor().map((index) => entries[index]));
    },
    recipe: () => [...recipe(), entries.flat()],
  });
}

function subsetsOf<Item>(list: Item[], extra: unknown[]): Source<Item[]> {
  const { length } = list;
  const { min, max } = readSizeRange(extra, length);
  const bySize: BySize<Item[]> = {
    min,
    max,
    firstCount: countChoices(length, min),
    nextCount: (count, size) => (count * BigInt(length - size)) / BigInt(size + 1),
    seek: (size, rank) => choiceCursor(list, size, 1, rank),
  };
  const countUpTo = (size: number): bigint =>
    countBySize({ ...bySize, min: 0, max: size, firstCount: 1n });
  // Where most sizes are kept, it is quicker to count the others. There are as many large as small.
  const count =
    max - min > length / 2
      ? (1n << BigInt(length)) - countUpTo(min - 1) - countUpTo(length - max - 1)
      : countBySize(bySize);
  return { count, seek: seekBySize(bySize), recipe: () => [subsets, [...list], min, max] };
}
