export {
  type AnyOrder,
  type AnyOrderArgs,
  anyOrder,
  type CheckedArgs,
} from "./any-order/any-order.js";
export { arrayOf } from "./any-order/array-of.js";
export { callback } from "./any-order/callback.js";
export { type InstanceOf, instanceOf } from "./any-order/instance-of.js";
export type { Callback, PlainObject } from "./any-order/marks.js";
export type { Matched, Matcher } from "./any-order/matcher.js";
export { plainObject } from "./any-order/plain-object.js";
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
export { type PermutationOf, type Permutations, permutations } from "./enumerate/permutations.js";
export { type Product, type ProductOf, product } from "./enumerate/product.js";
export type { Sequence } from "./enumerate/sequence.js";
export { type SubsetOf, type Subsets, subsets } from "./enumerate/subsets.js";
export type { UnionPermutations } from "./enumerate/union-permutations.js";
export type { Variants } from "./enumerate/variants.js";
export type { Refused } from "./internal/types/refused.js";
export type { AtMostOnce } from "./lists/at-most-once.js";
export type { Distinct } from "./lists/distinct.js";
export type { EachOnce } from "./lists/each-once.js";
export type { Exhaustive } from "./lists/exhaustive.js";
export { type IsPermutationOf, isPermutationOf } from "./lists/is-permutation-of.js";
export type { CheckedWords } from "./words/checked-words.js";
export { splitWords } from "./words/split-words.js";
export type { WordArrangements, WordPermutations, WordSubsets } from "./words/word-unions.js";
