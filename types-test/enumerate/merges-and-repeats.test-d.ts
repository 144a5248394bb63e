import {
  type InterleavingOf,
  type Interleavings,
  interleavings,
  type Permutations,
  type PermutationsWithReplacement,
  type PermutationWithReplacementOf,
  type Product,
  permutations,
  permutationsWithReplacement,
  type Refused,
  type Sequence,
} from "anyorder";
import { expectTypeOf } from "expect-type";
import type { TupleOf } from "type-fest";
import type { HasRest, ReasonOf } from "../fixtures.js";

// Interleavings
declare function copy(
  ...args: Interleavings<[[from: string, to: string], [force?: boolean]]>
): void;
copy("a", "b");
copy("a", true, "b");
// @ts-expect-error: the second path is missing
copy(true, "a");
// @ts-expect-error: given twice
copy(true, "a", "b", false);

expectTypeOf<Interleavings<[]>>().toEqualTypeOf<[]>();
expectTypeOf<Interleavings<[[], []]>>().toEqualTypeOf<[]>();
expectTypeOf<Interleavings<[[1], [2], [3], [4]]>>().toEqualTypeOf<Permutations<[1, 2, 3, 4]>>();
expectTypeOf<Interleavings<readonly [readonly [1, 2], readonly [3]]>>().toEqualTypeOf<
  [1, 2, 3] | [1, 3, 2] | [3, 1, 2]
>();
expectTypeOf<Interleavings<[[1] | [2], [3]]>>().toEqualTypeOf<[1, 3] | [3, 1] | [2, 3] | [3, 2]>();
expectTypeOf<Interleavings<[[1, 2?]] | [[3]]>>().toEqualTypeOf<[1] | [1, 2] | [3]>();
expectTypeOf<Interleavings<[string[], [1]]>>().toEqualTypeOf<(string | 1)[]>();
expectTypeOf<Interleavings<[1, 2][]>>().toEqualTypeOf<(1 | 2)[]>();
expectTypeOf<Interleavings<[string[]] | [[1]]>>().toEqualTypeOf<string[] | [1]>();
expectTypeOf<Interleavings<any>>().toEqualTypeOf<any[]>();
expectTypeOf<Interleavings<[any, [1]]>>().toEqualTypeOf<any[]>();
expectTypeOf<Interleavings<never>>().toBeNever();
expectTypeOf<Interleavings<[never, [1]]>>().toBeNever();
expectTypeOf<ReasonOf<Interleavings<[[1, ...2[]], [3]]>>>().toEqualTypeOf<HasRest>();
expectTypeOf<ReasonOf<Interleavings<[[1], ...[2][]]>>>().toEqualTypeOf<HasRest>();
expectTypeOf<Interleavings<[TupleOf<10, 1>, TupleOf<10, 2>]>>().toExtend<Refused<string>>();

expectTypeOf<InterleavingOf<[TupleOf<30, 1>, TupleOf<30, 2>]>>().toEqualTypeOf<
  TupleOf<60, 1 | 2>
>();
expectTypeOf<InterleavingOf<[[1, ...2[]], [3]]>>().toEqualTypeOf<(1 | 2 | 3)[]>();
expectTypeOf(interleavings([[1], ["a"]])).toEqualTypeOf<Sequence<[1, "a"] | ["a", 1]>>();
expectTypeOf(interleavings(["ab", new Set(["c"])])).toEqualTypeOf<Sequence<string[]>>();
expectTypeOf(interleavings<1 | 2>([[1], [2]])).toEqualTypeOf<Sequence<(1 | 2)[]>>();
// @ts-expect-error: the lists go in one array
interleavings([1], [2]);

// PermutationsWithReplacement
expectTypeOf<PermutationsWithReplacement<[0, 1], 5>>().toEqualTypeOf<Product<TupleOf<5, [0, 1]>>>();
expectTypeOf<PermutationsWithReplacement<readonly [1, 2?], 1 | 2>>().toEqualTypeOf<
  [1] | [2] | [1, 1] | [1, 2] | [2, 1] | [2, 2]
>();
expectTypeOf<PermutationsWithReplacement<[], 0>>().toEqualTypeOf<[]>();
expectTypeOf<PermutationsWithReplacement<[], 9>>().toBeNever();
expectTypeOf<PermutationsWithReplacement<string[], 2>>().toEqualTypeOf<[string, string]>();
expectTypeOf<PermutationsWithReplacement<[0, 1], number>>().toEqualTypeOf<(0 | 1)[]>();
expectTypeOf<ReasonOf<PermutationsWithReplacement<[1, ...2[]], 2>>>().toEqualTypeOf<HasRest>();
expectTypeOf<PermutationWithReplacementOf<[0, 1], 10>>().toEqualTypeOf<TupleOf<10, 0 | 1>>();
expectTypeOf(permutationsWithReplacement("ab", 2)).toEqualTypeOf<Sequence<[string, string]>>();
// @ts-expect-error: no size
permutationsWithReplacement([0, 1]);

// A list may be the result of another enumeration. A large one is refused, or widened, by its count.
type Seven = Permutations<[0, 1, 2, 3, 4, 5, 6]>;
expectTypeOf<Interleavings<[Seven, ["x"]]>>().toExtend<Refused<string>>();
expectTypeOf<Interleavings<[Permutations<[0, 1]>, ["x"]]>>().toEqualTypeOf<
  Permutations<[0, 1, "x"]>
>();
for (const order of permutations([0, 1, 2, 3, 4, 5])) {
  type Step = 0 | 1 | 2 | 3 | 4 | 5 | "x";
  expectTypeOf(interleavings([order, ["x"]]).toArray()).toEqualTypeOf<
    [Step, Step, Step, Step, Step, Step, Step][]
  >();
}
