import type { IsAny, IsNever } from "type-fest";
import type { Refused } from "../refused.js";
import type { DeadEnd, TextProblem } from "./read-text.js";
import type { IsLiteral, Vocabulary, VocabularyProblem } from "./vocabulary.js";

/**
 * `Text` if it is one or more of the words, in any order and none twice, and otherwise an error type.
 * It reads the text and enumerates nothing, so it takes hundreds of words. Use it for a parameter.
 *
 * @example
 * ```ts
 * import type { CheckedWords } from "anyorder";
 *
 * type Scope = "read" | "write" | "admin";
 *
 * function grant<const Text extends string>(scopes: CheckedWords<Text, Scope>): string[] {
 *   return scopes.split(" ");
 * }
 *
 * grant("write read"); // => ["write", "read"]
 * grant("read write read"); // error: is given twice
 * ```
 */
export type CheckedWords<
  Text extends string,
  Words extends Vocabulary,
  Separator extends string = " ",
> =
  IsNever<WordsProblem<Text, Words, Separator>> extends true
    ? Text
    : WordsProblem<Text, Words, Separator> extends infer Refusal extends string
      ? Refusal
      : never;

/**
 * Why a text is refused, or `never`. Each refusal is a `string` too, so that a function's body can use
 * its parameter as one.
 */
type WordsProblem<Text extends string, Words, Separator extends string> =
  IsNever<VocabularyProblem<Words, Separator>> extends false
    ? string & Refused<VocabularyProblem<Words, Separator>>
    : IsAny<Text> extends true
      ? never
      : IsLiteral<Text> extends true
        ? EachProblem<Text, Words, Separator>
        : string & Refused<"the text is not a string literal; check it with splitWords">;

type EachProblem<Text extends string, Words, Separator extends string> = Text extends unknown
  ? Refuse<Text, TextProblem<Text, Words, Separator>>
  : never;

/**
 * The refusal of a text. If it is a right text cut short, the refusal also lists its possible
 * continuations, for an editor to offer.
 */
type Refuse<Text, Found> = Found extends DeadEnd
  ? [Text, IsNever<Extract<Found["open"], `${Found["rest"]}${string}`>>] extends [
      `${infer Done}${Found["rest"]}`,
      false,
    ]
    ? RefusedUntil<Found["reason"], `${Done}${Found["open"]}`>
    : string & Refused<Found["reason"]>
  : never;

type RefusedUntil<Reason extends string, Completions> = Completions | (string & Refused<Reason>);
