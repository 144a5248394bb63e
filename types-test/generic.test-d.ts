// A user's own generic code. It is compiled with `declaration`, so every inferred type must be one
// that the user's declaration files can name. Those files are then compiled in their turn.

import {
  type AnyOrder,
  type AnyOrderArgs,
  type ArrangementOf,
  type Arrangements,
  type AtMostOnce,
  type Axes,
  anyOrder,
  arrangements,
  arrayOf,
  type CheckedArgs,
  type CombinationOf,
  type Combinations,
  type CombinationWithReplacementOf,
  callback,
  combinations,
  combinationsWithReplacement,
  type Distinct,
  distinctPermutations,
  type EachOnce,
  type Exhaustive,
  type IsPermutationOf,
  instanceOf,
  type Matcher,
  type PermutationOf,
  type Permutations,
  type Product,
  type ProductOf,
  permutations,
  plainObject,
  product,
  type Sequence,
  type SubsetOf,
  slot,
  splitWords,
  subsets,
  type UnionPermutations,
  type Variants,
  type WordArrangements,
  type WordPermutations,
  type WordSubsets,
} from "anyorder";
import { format, repr } from "anyorder/repr";
import { cases, covering, type Rejected } from "anyorder/testing";
import { expectTypeOf } from "expect-type";

export function everything<const Items extends readonly unknown[], Size extends number>(
  items: Items,
  size: Size,
) {
  return {
    permutations: permutations(items),
    partial: permutations(items, size),
    distinct: distinctPermutations(items),
    combinations: combinations(items, size),
    sized: combinations([1, 2, 3], size),
    replacing: combinationsWithReplacement(items, 2),
    subsets: subsets(items),
    arrangements: arrangements(items),
    product: product([items, [true]]),
  };
}
expectTypeOf(everything([1, 2], 1).partial).toEqualTypeOf<Sequence<[1] | [2]>>();
expectTypeOf(everything([1, 2], 1).product).toEqualTypeOf<Sequence<[1, true] | [2, true]>>();

export function rows<Items extends readonly unknown[]>(items: Items): Items[number][][] {
  return [...permutations(items), ...subsets(items), ...combinations(items, 2)];
}

export function annotated<const Items extends readonly unknown[], Size extends number>(
  items: Items,
  size: Size,
) {
  const order: PermutationOf<Items> | undefined = permutations(items).at(0);
  const partial: PermutationOf<Items, Size>[] = permutations(items, size).toArray();
  const choice: Sequence<CombinationOf<Items, Size>> = combinations(items, size);
  const pair: CombinationWithReplacementOf<Items, 2>[] = [...combinationsWithReplacement(items, 2)];
  const subset: SubsetOf<Items> | undefined = subsets(items).at(0);
  const arrangement: ArrangementOf<Items>[] = arrangements(items).sample(1);
  const row: ProductOf<readonly [Items, Items]> | undefined = product([items, items]).at(0);
  return { order, partial, choice, pair, subset, arrangement, row };
}

export function pairs<Item>(items: readonly Item[]): [Item, Item][] {
  return combinations(items, 2).toArray();
}

export function orders<Item>(items: Item[], more: Iterable<Item>): Item[][] {
  return [...permutations(items), ...permutations(more), ...subsets(items), ...arrangements(items)];
}

export function inferredOrders<Item>(items: Item[]) {
  return [permutations(items), combinations(items, 2), subsets(items)] as const;
}

export function swaps<A, B>(a: A, b: B) {
  return permutations([a, b]);
}
expectTypeOf(swaps<1, 2>(1, 2)).toEqualTypeOf<Sequence<[1, 2] | [2, 1]>>();

export function cross<A, B>(as: A[], bs: B[]): [A, B][] {
  return product([as, bs]).toArray();
}

export function named<A, B>(a: A[], b: B[]): { a: A; b: B }[] {
  return [...product({ a, b }), ...covering({ a, b })];
}

export function inferredCross<A, B>(a: A[], b: B[]) {
  return [product([a, b]), product({ a, b }), covering([a, b]), cases({ a, b })] as const;
}

export function matrix<const Given extends Axes<Given>>(axes: Given) {
  return { all: product(axes), few: covering(axes), calls: cases(axes, { required: true }) };
}
expectTypeOf(matrix({ a: [1, 2] }).all).toEqualTypeOf<Sequence<{ a: 1 } | { a: 2 }>>();

export function passOn<Items extends readonly string[], Size extends number, Union>(
  order: Permutations<Items>,
  choice: Combinations<Items, Size>,
  args: Variants<Arrangements<Items>>,
  row: Product<[Items, Items]>,
  distinct: Distinct<Items>,
  once: EachOnce<Union>,
  all: Exhaustive<Union>,
) {
  const words: string[] = order;
  const members: readonly Union[] = [...once, ...all];
  return { order, choice, args, row, distinct, once, all, words, members };
}

export function passOnPairs<A, B, Cases extends readonly unknown[]>(
  orders: Permutations<[A, B]>,
  members: UnionPermutations<A | B>,
  variants: Variants<[A, B]> | Variants<{ a: A }>,
  same: IsPermutationOf<[A, B], [B, A]>,
  distinct: Distinct<[A, B]>,
  rejected: Rejected<(a: A) => void, Cases>,
) {
  return { orders, members, variants, same, distinct, rejected };
}

export function call<Items extends readonly unknown[]>(...args: Permutations<Items>): number {
  return args.length;
}

export function mandatory<const Given extends Matcher>(matcher: Given) {
  return slot(matcher).required();
}

export const options = anyOrder({
  when: slot(instanceOf(Date)).or("string", (text) => new Date(text)),
  count: mandatory("number"),
});
export const parsed = options(1);
export const calls = cases({ a: [1, 2], b: ["x"] }, { required: ["a"] });
export const again = { repr, format };

export function guard<Class extends new () => object>(type: Class) {
  return instanceOf(type);
}
expectTypeOf(guard(Date)).guards.toEqualTypeOf<Date>();

export function matchers<const Given extends Matcher, Shape extends object, Fn extends () => void>(
  matcher: Given,
) {
  return {
    list: arrayOf(matcher),
    shape: plainObject<Shape>(),
    done: callback<Fn>(),
    slots: [
      slot(matcher).many(2).otherwise(),
      slot(plainObject<Shape>()).defaultBy(() => 0),
    ] as const,
  };
}

export function typed<Value>(isValue: (value: unknown) => value is Value, fallback: Value) {
  return slot(isValue).default(fallback);
}

export function passOnLists<Union extends { id: string }, List extends readonly Union[]>(
  some: AtMostOnce<Union>,
  keyed: EachOnce<Union, "id"> | AtMostOnce<Union, "id">,
  distinct: Distinct<List, "id">,
) {
  const all: readonly Union[] = [...some, ...keyed, ...distinct];
  return { some, keyed, distinct, all };
}

export function passOnWords<const Words extends readonly string[]>(
  words: Words,
  texts: [WordPermutations<Words>, WordArrangements<Words>, WordSubsets<Words>],
) {
  return { texts, split: splitWords("a", words) };
}

export function wrap<Slots, Result>(parser: AnyOrder<Slots, Result>) {
  return <const Args extends AnyOrderArgs<typeof parser>>(
    ...args: CheckedArgs<typeof parser, Args>
  ) => parser(...args);
}
