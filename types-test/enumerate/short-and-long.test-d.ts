import type {
  Arrangements,
  Combinations,
  Permutations,
  Product,
  Subsets,
  Variants,
} from "anyorder";
import { expectTypeOf } from "expect-type";

// Labels change no type. That they are kept is shown by `editor.test.ts`.
expectTypeOf<Permutations<[name: string, age: number]>>().toEqualTypeOf<
  [string, number] | [number, string]
>();
expectTypeOf<Subsets<readonly [a: 1, b?: 2]>>().toEqualTypeOf<[] | [1] | [2] | [1, 2]>();
expectTypeOf<Variants<[on: boolean, size?: 1]>>().toEqualTypeOf<
  [true] | [false] | [true, 1] | [false, 1]
>();

// Short inputs are enumerated by position, and longer ones directly. Both sides agree.
type Odd = [a: any, b: never, c: boolean, d: unknown];
expectTypeOf<Combinations<Odd, 4>>().toEqualTypeOf<[any, never, boolean, unknown]>();
expectTypeOf<Combinations<[...Odd, e: 5], 5>>().toEqualTypeOf<[any, never, boolean, unknown, 5]>();
expectTypeOf<Arrangements<[1, 2, 3, 4]>>().toEqualTypeOf<
  Exclude<Arrangements<[1, 2, 3, 4, 5]>, { 0: 5 } | { 1: 5 } | { 2: 5 } | { 3: 5 } | { 4: 5 }>
>();
expectTypeOf<Product<[[1, 2, 3, 4, 5], [6, 7]]>>().toEqualTypeOf<
  Exclude<Product<[[1, 2, 3, 4, 5, 0], [6, 7]]>, [0, number]>
>();
expectTypeOf<Product<{ a: [1, 2, 3, 4, 5]; b: [6, 7] }>>().toEqualTypeOf<
  Exclude<Product<{ a: [1, 2, 3, 4, 5, 0]; b: [6, 7] }>, { a: 0 }>
>();
