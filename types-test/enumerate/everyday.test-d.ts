// Ordinary code around the enumerations, which must compile with no cast.

import {
  type Arrangements,
  arrangements,
  combinations,
  combinationsWithReplacement,
  distinctPermutations,
  permutations,
  product,
  type Sequence,
  type Subsets,
  subsets,
  type Variants,
} from "anyorder";
import { covering } from "anyorder/testing";
import { expectTypeOf } from "expect-type";
import type { HasRest, ReasonOf } from "../fixtures.js";

declare function sum(numbers: number[]): number;
declare function sumAll(lists: { sizes: number[][] }[]): number;
declare const size: number;

// Inline arrays stay mutable.
for (const { input } of product({ input: [[1, 2], [3]] })) sum(input);
for (const [input] of product([[[1, 2], [3]], "ab"])) sum(input);
for (const { input } of covering({ input: [[1, 2], [3]] })) sum(input);
for (const { input } of subsets({ input: [1] }, { min: 1 })) sum(input);
for (const sequence of [
  permutations([{ sizes: [[1]] }]),
  permutations([{ sizes: [[1]] }], 1),
  distinctPermutations([{ sizes: [[1]] }]),
  combinations([{ sizes: [[1]] }], 1),
  combinationsWithReplacement([{ sizes: [[1]] }], 1),
  subsets([{ sizes: [[1]] }]),
  arrangements([{ sizes: [[1]] }], { min: 1 }),
] as const) {
  for (const lists of sequence) sumAll(lists);
}
const frozen = [1] as const;
expectTypeOf(product({ input: [frozen] })).toEqualTypeOf<Sequence<{ input: readonly [1] }>>();

// A named row
export const matrix = <P extends object>(axes: { [K in keyof P]: readonly P[K][] }): P[] => [
  ...product<P>(axes),
  ...covering<P>(axes),
];
interface Props {
  size: "s" | "m";
  label: string;
  tags?: string[];
}
expectTypeOf(product<Props>({ size: ["s"], label: ["OK"] })).toEqualTypeOf<Sequence<Props>>();
expectTypeOf(
  covering<Props>(
    { size: ["s", "m"], label: new Set(["OK"]), tags: [["a"]] },
    { where: ({ size }) => size === "s" },
  ),
).toEqualTypeOf<Props[]>();
expectTypeOf(product<[number, string]>([[1], ["a"]])).toEqualTypeOf<Sequence<[number, string]>>();
// @ts-expect-error: a bare string
product<Props>({ size: ["s"], label: "OK" });
// @ts-expect-error: the same, where the row would pass for axes
product<{ label: string }>({ label: "OK" });
// @ts-expect-error: and for covering
covering<{ label: string }>({ label: "OK" });
// @ts-expect-error: a required key is left out
product<Props>({ size: ["s"] });
// @ts-expect-error: not a value of the key
product<Props>({ size: ["l"], label: ["OK"] });
expectTypeOf(product({ label: "OK" })).toEqualTypeOf<Sequence<{ label: string }>>();
expectTypeOf(product<{ a: [1, 2] }>({ a: [1, 2] })).toEqualTypeOf<Sequence<{ a: 1 } | { a: 2 }>>();

// A named item
type Flag = "cache" | "retry";
const flags = ["cache", "retry"] as const;
for (const sequence of [
  subsets<Flag>(flags),
  subsets<Flag>(flags, { min: 1 }),
  arrangements<Flag>(flags),
  arrangements<Flag>(flags, { max: 1 }),
  permutations<Flag>(flags),
  permutations<Flag>(flags, 1),
  distinctPermutations<Flag>(flags),
  combinations<Flag>(flags, 1),
  combinationsWithReplacement<Flag>(flags, 1),
] as const) {
  expectTypeOf(sequence).toEqualTypeOf<Sequence<Flag[]>>();
}
expectTypeOf(subsets<{ id: number }>([{ id: 1 }])).toEqualTypeOf<Sequence<{ id: number }[]>>();
export const powerSets: Sequence<unknown[]>[] = [[1], [2]].map(subsets);
export const allOrders: Sequence<unknown[]>[] = [[1], [2]].map(arrangements);

// map and filter
expectTypeOf(subsets([1]).map((list, index) => list.length + index)).toEqualTypeOf<number[]>();
expectTypeOf(subsets([1]).filter((list): list is [1] => list.length > 0)).toEqualTypeOf<[1][]>();

// Sizes
expectTypeOf<Subsets<[1, 2, 3], { min: 2; max: 2 }>>().toEqualTypeOf<[1, 2] | [1, 3] | [2, 3]>();
expectTypeOf<Arrangements<readonly [a: 1, b?: 2], { min: 1 }>>().toEqualTypeOf<
  [1] | [2] | [1, 2] | [2, 1]
>();
expectTypeOf<Subsets<[1], { min: 2 }>>().toBeNever();
expectTypeOf<Subsets<[1], { max: 1e9 }>>().toEqualTypeOf<[] | [1]>();
expectTypeOf<Subsets<string[], { min: 1 }>>().toEqualTypeOf<string[]>();
expectTypeOf(subsets([1, 2], { min: size, max: 1 })).toEqualTypeOf<Sequence<[] | [1] | [2]>>();
expectTypeOf(arrangements([1, 2, 3, 4, 5, 6, 7], { min: 1 })).toEqualTypeOf<
  Sequence<(1 | 2 | 3 | 4 | 5 | 6 | 7)[]>
>();
expectTypeOf<ReasonOf<Subsets<[1, ...2[]], { min: 1 }>>>().toEqualTypeOf<HasRest>();
expectTypeOf<
  ReasonOf<Subsets<[1], { min: -1 }>>
>().toEqualTypeOf<"The size must be a whole number from 0 up, not -1.">();
expectTypeOf<
  ReasonOf<Arrangements<[1], { max: 0.5 }>>
>().toEqualTypeOf<"The size must be a whole number from 0 up, not 0.5.">();
expectTypeOf<
  ReasonOf<Subsets<[1], { min: 2; max: 1 }>>
>().toEqualTypeOf<"min must not be above max, but 2 is above 1.">();
// @ts-expect-error: misspelt
subsets([1], { min: 1, mxa: 2 });

// An object's keys
expectTypeOf<Subsets<{ readonly a: 1; b?: 2 }, { min: 1 }>>().toEqualTypeOf<
  { a: 1 } | { b?: 2 } | { a: 1; b?: 2 }
>();
expectTypeOf<Subsets<{ a: 1 } | [2], { min: 1 }>>().toEqualTypeOf<{ a: 1 } | [2]>();
expectTypeOf(subsets({ a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, j: 0 })).toEqualTypeOf<
  Sequence<{ a?: 1; b?: 2; c?: 3; d?: 4; e?: 5; f?: 6; g?: 7; h?: 8; i?: 9; j?: 0 }>
>();
expectTypeOf(subsets(new Set([1]))).toEqualTypeOf<Sequence<number[]>>();

// Variants by key
expectTypeOf<Variants<{ readonly a: 1 | 2; b?: boolean; c: any; d: never }, "a">>().toEqualTypeOf<
  { a: 1; b?: boolean; c: any; d: never } | { a: 2; b?: boolean; c: any; d: never }
>();
expectTypeOf<Variants<{ a: 1 | 2; b: boolean } | { a: 3; c: boolean }, "a">>().toEqualTypeOf<
  { a: 1; b: boolean } | { a: 2; b: boolean } | { a: 3; c: boolean }
>();
expectTypeOf<Variants<[1 | 2, boolean], 0>>().toEqualTypeOf<[1, boolean] | [2, boolean]>();
expectTypeOf<Variants<{ a: boolean }, never>>().toEqualTypeOf<{ a: boolean }>();
// @ts-expect-error: no such key
expectTypeOf<Variants<{ a: boolean }, "b">>();

// The rows of some axes, named through the function
const sizes = { a: [1, 2] } as const;
expectTypeOf<ReturnType<typeof product<typeof sizes>>>().toEqualTypeOf<
  Sequence<{ a: 1 } | { a: 2 }>
>();
expectTypeOf<ReturnType<typeof covering<typeof sizes>>>().toEqualTypeOf<{ a: 1 | 2 }[]>();

// The subsets of an object
class Secret {
  #value = 1;
  read = () => this.#value;
}
// @ts-expect-error: an instance
subsets(new Secret());
// @ts-expect-error: and so with sizes
subsets(new Date(), { min: 1 });
// @ts-expect-error: and so for the other built-ins
subsets(new Error());
// @ts-expect-error: and for a function
subsets(() => 1);
interface Printable {
  toString(): string;
}
export function someOf<Any extends object, Key extends string>(
  given: [Any, Partial<Any>, Record<Key, 1>, Printable],
) {
  return [
    subsets(given[0]),
    subsets(given[1], { min: 1 }),
    subsets(given[2]),
    subsets(given[3]),
  ] as const;
}
