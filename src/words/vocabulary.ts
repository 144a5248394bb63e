import type { IsAny, IsNever, IsUnion } from "type-fest";
import type { Unbranded } from "../internal/types/brands.js";
import type { IsEndlessKey, IsSingle } from "../internal/types/members.js";
import type { IsFixedTuple } from "../internal/types/shapes.js";
import type { EmptyWord, HoldsSeparator, ListedTwice } from "./messages.js";

/** A union of words, or a tuple of them. There a union, or an inner tuple, holds alternatives. */
export type Vocabulary = string | readonly (string | readonly string[])[];

/** The words of one element of a tuple. */
export type Alternatives<Element> = Element extends readonly string[]
  ? Element[number]
  : Element & string;

/**
 * The words of one element of a tuple as plain string literals, which the members of a string enum are
 * not.
 */
export type Spellings<Element> = `${Alternatives<Element>}`;

/** A union with one 1-tuple for each set of alternatives: `["a"] | ["b" | "c"]`. */
export type Groups<Words> = Words extends readonly unknown[]
  ? GroupAtEachIndex<Unbranded<Words>>[number]
  : [Spellings<Words>];

type GroupAtEachIndex<Words extends readonly unknown[]> = {
  [Index in keyof Words]: [Spellings<Words[Index]>];
};

export type AllWords<Words> = Words extends readonly unknown[]
  ? Spellings<Words[number]>
  : `${Words & string}`;

/** Whether a type is one or more literals, and not `string` or a pattern. */
export type IsLiteral<Text> =
  IsAny<Text> extends true ? false : true extends IsEndlessKey<Text> ? false : true;

/** Why the words and the separator cannot be used, or `never` if they can. */
export type VocabularyProblem<Words, Separator extends string> = [
  IsLiteral<Separator>,
  IsUnion<Separator> | IsNever<Separator>,
] extends [true, false]
  ? IsLiteral<AllWords<Words>> extends false
    ? `a word must be a string literal, not ${NonLiteralAdvice<AllWords<Words>>}`
    : [Words] extends [string]
      ? WordProblem<Words, Separator>
      : IsFixedTuple<Words> extends true
        ? WordProblem<AllWords<Words>, Separator> | Repeats<AllWords<Words>, Places<Words>>
        : "the words must be a union of literals, or one tuple of fixed length"
  : "the separator must be one string literal";

type NonLiteralAdvice<Text> = [Extract<"any text", Text>] extends [never]
  ? "a pattern; for patterns, use type-fest's Join of Permutations or Arrangements"
  : "just string; for words known only at run time, use splitWords";

type WordProblem<Word extends string, Separator extends string> = "" extends Word
  ? EmptyWord
  : Separator extends ""
    ? never
    : HoldsSeparator<Extract<Word, `${string}${Separator}${string}`>>;

/** For each word of a tuple, its index. A word that is listed twice has a union of them. */
export type Places<Words> = {
  [Index in keyof Words & `${number}` as Spellings<Words[Index]>]: Index;
};

type Repeats<Word, Table extends Record<string, unknown>> = Word extends string
  ? false extends IsSingle<Table[Word]>
    ? `${ListedTwice<Word>}; for repeats, use type-fest's Join of Permutations`
    : never
  : never;
