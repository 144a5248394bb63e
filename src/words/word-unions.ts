import type { IsNever } from "type-fest";
import type { Unbranded } from "../internal/types/brands.js";
import type { CountMembers } from "../internal/types/count-members.js";
import type { KnownAs } from "../internal/types/known-as.js";
import type { Refused } from "../refused.js";
import type { Groups, Spellings, Vocabulary, VocabularyProblem } from "./vocabulary.js";

/**
 * These build strings directly, and recurse on the set of words used so far. The compiler then
 * works out each set once, and strings have no array methods for it to work out.
 */

/**
 * Every string with all the words, in any order. In a tuple, a union holds alternatives, of which
 * one appears. It takes 8 words.
 *
 * @example
 * ```ts
 * import type { WordPermutations } from "anyorder";
 *
 * type Both = WordPermutations<"a" | "b", "+">; // => "a+b" | "b+a"
 * type Top = WordPermutations<["top", "left" | "right"]>; // => "top left" | "top right" | "left top" | "right top"
 * ```
 */
export type WordPermutations<Words extends Vocabulary, Separator extends string = " "> = (
  IsNever<OrdersProblem<Words, Separator>> extends true
    ? AllInAnyOrder<Groups<Words>, Separator>
    : Refused<OrdersProblem<Words, Separator>>
) extends infer Result
  ? KnownAs<Result, string>
  : never;

/**
 * Every string with one or more of the words, in any order. It takes 8 words. `CheckedWords` checks
 * the same for hundreds.
 *
 * @example
 * ```ts
 * import type { WordArrangements } from "anyorder";
 *
 * type Keys = WordArrangements<"ctrl" | "alt", "+">; // => "ctrl" | "alt" | "ctrl+alt" | "alt+ctrl"
 * ```
 */
export type WordArrangements<Words extends Vocabulary, Separator extends string = " "> = (
  IsNever<OrdersProblem<Words, Separator>> extends true
    ? SomeInAnyOrder<Groups<Words>, Separator>
    : Refused<OrdersProblem<Words, Separator>>
) extends infer Result
  ? KnownAs<Result, string>
  : never;

/**
 * Every string with one or more of a tuple's words, in the tuple's order. It takes 16 words.
 *
 * @example
 * ```ts
 * import type { WordSubsets } from "anyorder";
 *
 * type Mode = WordSubsets<["r", "w", "x"], "">; // => "r" | "w" | "x" | "rw" | "rx" | "wx" | "rwx"
 * ```
 */
export type WordSubsets<Words extends Vocabulary, Separator extends string = " "> = (
  IsNever<SubsetsProblem<Words, Separator>> extends true
    ? SomeInOrder<Unbranded<Words>, Separator>
    : Refused<SubsetsProblem<Words, Separator>>
) extends infer Result
  ? KnownAs<Result, string>
  : never;

type TooManyWords<Most extends number> =
  `This union takes at most ${Most} words. Use CheckedWords, which enumerates nothing, or type-fest's Join of Arrangements with a max.`;

type OrdersProblem<Words, Separator extends string> =
  IsNever<VocabularyProblem<Words, Separator>> extends false
    ? VocabularyProblem<Words, Separator>
    : CountGroups<Words> extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8
      ? never
      : TooManyWords<8>;

type CountGroups<Words> = [Words] extends [readonly unknown[]]
  ? Words["length"]
  : CountMembers<Words>;

type SubsetsProblem<Words, Separator extends string> =
  IsNever<VocabularyProblem<Words, Separator>> extends false
    ? VocabularyProblem<Words, Separator>
    : Words extends string
      ? "A union has no order. Give WordSubsets a tuple, or use WordArrangements."
      : "16" extends keyof Words
        ? TooManyWords<16>
        : never;

type AllInAnyOrder<All, Separator extends string, Used = never> = EachBeforeAll<
  Exclude<All, Used>,
  All,
  Separator,
  Used
>;

type EachBeforeAll<First, All, Separator extends string, Used> = First extends [string]
  ? [All] extends [Used | First]
    ? First[0]
    : `${First[0]}${Separator}${AllInAnyOrder<All, Separator, Used | First>}`
  : never;

type SomeInAnyOrder<All, Separator extends string, Used = never> = EachBeforeSome<
  Exclude<All, Used>,
  All,
  Separator,
  Used
>;

type EachBeforeSome<First, All, Separator extends string, Used> = First extends [string]
  ? First[0] | `${First[0]}${Separator}${SomeInAnyOrder<All, Separator, Used | First>}`
  : never;

type SomeInOrder<
  Words,
  Separator extends string,
  Found extends string = never,
> = Words extends readonly [infer First, ...infer Rest]
  ? SomeInOrder<
      Rest,
      Separator,
      Found | Spellings<First> | `${Found}${Separator}${Spellings<First>}`
    >
  : Found;
