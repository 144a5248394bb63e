export { anyOrder } from "./any-order/any-order.js";
export { arrayOf } from "./any-order/array-of.js";
export type { Calls } from "./any-order/calls.js";
export type { GivenArg, GivenArgs } from "./any-order/given-args.js";
export type { Matched } from "./any-order/matched.js";
export { anyObject } from "./any-order/matchers/any-object.js";
export { callback } from "./any-order/matchers/callback.js";
export { type InstanceOf, instanceOf } from "./any-order/matchers/instance-of.js";
export type { Callback, PlainObject } from "./any-order/matchers/marks.js";
export type { Matcher } from "./any-order/matchers/matcher.js";
export { plainObject } from "./any-order/matchers/plain-object.js";
export type { AnyOrder, AnyOrderArgs, CheckedArgs } from "./any-order/signature.js";
export { type Slot, slot } from "./any-order/slot.js";
export { type ArrangementOf, type Arrangements, arrangements } from "./enumerate/arrangements.js";
export type { Axes } from "./enumerate/axes.js";
export { type CombinationOf, type Combinations, combinations } from "./enumerate/combinations.js";
export {
  type CombinationsWithReplacement,
  type CombinationWithReplacementOf,
  combinationsWithReplacement,
} from "./enumerate/combinations-with-replacement.js";
export { distinctPermutations } from "./enumerate/distinct-permutations.js";
export {
  type InterleavingOf,
  type Interleavings,
  interleavings,
} from "./enumerate/interleavings.js";
export { type PermutationOf, type Permutations, permutations } from "./enumerate/permutations.js";
export {
  type PermutationsWithReplacement,
  type PermutationWithReplacementOf,
  permutationsWithReplacement,
} from "./enumerate/permutations-with-replacement.js";
export { type Product, type ProductOf, product } from "./enumerate/product.js";
export type { Sequence } from "./enumerate/sequence.js";
export { type SubsetOf, type Subsets, subsets } from "./enumerate/subsets.js";
export type { UnionPermutations } from "./enumerate/union-permutations.js";
export type { Variants } from "./enumerate/variants.js";
export { type AtMostOnce, atMostOnce } from "./lists/at-most-once.js";
export type { Distinct } from "./lists/distinct.js";
export { type EachOnce, eachOnce } from "./lists/each-once.js";
export { type Exhaustive, exhaustive } from "./lists/exhaustive.js";
export { type IsPermutationOf, isPermutationOf } from "./lists/is-permutation-of.js";
export type { ExpectedArgs } from "./overloads/expected-args.js";
export type { FunctionOf } from "./overloads/function-of.js";
export type { OverloadParameters } from "./overloads/overload-parameters.js";
export type { OverloadReturnType } from "./overloads/overload-return-type.js";
export type { Overloaded } from "./overloads/overloaded.js";
export type { Skippable } from "./overloads/skippable.js";
export type { Refused } from "./refused.js";
export type { CheckedWords } from "./words/checked-words.js";
export { splitWords } from "./words/split-words.js";
export type { WordArrangements, WordPermutations, WordSubsets } from "./words/word-unions.js";
