/**
 * What is wrong with a text, or with its words. Each message is a type, for the compiler to print,
 * and `splitWords` must throw one of that type, so the two cannot drift apart.
 */

export type EmptyText = "the text is empty";
export type StraySeparator = "the text has a stray separator";
export type NotAWord<Token extends string> = `"${Token}" is not one of the words`;
export type GivenTwice<Word extends string> = `"${Word}" is given twice`;
export type Excludes<
  Word extends string,
  Earlier extends string,
> = `"${Word}" excludes "${Earlier}"`;
type TooAmbiguous = "the text splits in too many ways";

export type EmptyWord = "a word is empty";
export type HoldsSeparator<Word extends string> = `"${Word}" holds the separator`;
export type ListedTwice<Word extends string> = `"${Word}" is listed twice`;

export type WordsError =
  | EmptyText
  | StraySeparator
  | NotAWord<string>
  | GivenTwice<string>
  | Excludes<string, string>
  | TooAmbiguous
  | EmptyWord
  | HoldsSeparator<string>
  | ListedTwice<string>;
