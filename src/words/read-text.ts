import type { IsNever } from "type-fest";
import type { ToTally } from "../internal/types/tally.js";
import type { EmptyText, Excludes, GivenTwice, NotAWord, StraySeparator } from "./messages.js";
import type { AllWords, Places, Spellings } from "./vocabulary.js";

/**
 * Reads a text word by word, as `splitWords` does. Mostly the next word is what stands before the
 * next separator. If the separator is "", or can begin inside a word, several words may fit. The
 * longest is then tried first, and the others if it leads nowhere.
 */

/** The words and their separator. */
interface Lexicon<Words = unknown, Separator extends string = string> {
  given: Words;
  words: AllWords<Words>;
  separator: Separator;
}

interface AnyLexicon {
  given: unknown;
  words: string;
  separator: string;
}

type SplitsOneWay<Known extends AnyLexicon> = Known["separator"] extends ""
  ? false
  : IsNever<EndsEarly<Known["words"], Known["separator"]>>;

type EndsEarly<Word extends string, Separator extends string> = Word extends unknown
  ? Token<`${Word}${Separator}`, Separator> extends Word
    ? never
    : true
  : never;

type Token<Text, Separator extends string> = Separator extends ""
  ? Text
  : Text extends `${infer First}${Separator}${string}`
    ? First
    : Text;

/** The words that a text begins with. */
type Starts<Known extends AnyLexicon, Text> =
  SplitsOneWay<Known> extends true
    ? Extract<Token<Text, Known["separator"]>, Known["words"]>
    : EachStart<Known["words"], Text, Known["separator"]>;

type EachStart<Word extends string, Text, Separator extends string> = Word extends unknown
  ? Text extends Word | `${Word}${Separator}${string}`
    ? Word
    : never
  : never;

/** Of words that begin one text, the one that is no other's prefix. */
type Longest<Word extends string, All = Word> = Word extends unknown
  ? [Extract<All, `${Word}${string}`>] extends [Word]
    ? Word
    : never
  : never;

/** A word with its alternatives. */
type GroupOf<Words, Word extends string> = [Words] extends [readonly unknown[]]
  ? Spellings<ElementAt<Words, Lookup<Places<Words>, Word>>>
  : Word;

/**
 * The entry for a word in a table. It avoids `keyof`, which would map every key of the table again for
 * each word.
 */
type Lookup<Table extends Record<string, unknown>, Word extends string> = Table[Word];

type ElementAt<
  Words extends readonly unknown[],
  Place,
> = Place extends `${infer Index extends number}` ? Words[Index] : never;

/** A place where the reading cannot go on. `Open` are the words that it could have taken. */
export interface DeadEnd<Reason extends string = string, Rest = string, Open = string> {
  reason: Reason;
  rest: Rest;
  open: Open;
}

type DeadEndAt<Known extends AnyLexicon, Rest extends string, Used extends string> = DeadEnd<
  IsNever<Starts<Known, Rest>> extends true
    ? NoWord<Token<Rest, Known["separator"]> & string>
    : Taken<Longest<Starts<Known, Rest>>, Known, Used>,
  Rest,
  Exclude<Known["words"], GroupOf<Known["given"], Used>>
>;

type NoWord<Found extends string> = Found extends "" ? StraySeparator : NotAWord<Found>;

type Taken<Word extends string, Known extends AnyLexicon, Used extends string> = Word extends Used
  ? GivenTwice<Word>
  : Excludes<Word, GroupOf<Known["given"], Word> & Used>;

/** A place to come back to, with the words that are still to be tried there. */
interface Fork<Rest = string, Used = string, Barred = string, Untried = string, Earlier = unknown> {
  rest: Rest;
  used: Used;
  barred: Barred;
  untried: Untried;
  earlier: Earlier;
}

/**
 * `never` if the rest can be read, and otherwise the first dead end. `Barred` holds the `Used` words
 * and their alternatives. `Steps` ends the search before the compiler's limit of 1,000 does.
 */
type Read<
  Known extends AnyLexicon,
  Rest extends string,
  Used extends string,
  Barred,
  Next extends string,
  Forks,
  Steps,
  First,
> = Steps extends `|${infer Fewer}`
  ? [Next] extends [never]
    ? (IsNever<First> extends true ? DeadEndAt<Known, Rest, Used> : First) extends infer Found
      ? Forks extends Fork
        ? Read<
            Known,
            Forks["rest"],
            Forks["used"],
            Forks["barred"],
            Forks["untried"],
            Forks["earlier"],
            Fewer,
            Found
          >
        : Found
      : never
    : Rest extends Next
      ? never
      : Longest<Next> extends infer Word extends string
        ? Rest extends `${Word}${Known["separator"]}${infer After}`
          ? Read<
              Known,
              After,
              Used | Word,
              Barred | GroupOf<Known["given"], Word>,
              Exclude<Starts<Known, After>, Barred | GroupOf<Known["given"], Word>>,
              [Next] extends [Word] ? Forks : Fork<Rest, Used, Barred, Exclude<Next, Word>, Forks>,
              Fewer,
              First
            >
          : never
        : never
  : DeadEnd<"the text takes over 900 steps to read; use splitWords", Rest, never>;

/** Where a text splits only one way, this passes its good words at a fifth of the cost of `Read`. */
type Skim<
  Words,
  All,
  Separator extends string,
  Rest extends string,
  Used extends string,
  Barred,
  Steps,
> = Rest extends `${infer Word}${Separator}${infer After}`
  ? (Word extends Barred ? "" : Word extends All ? Steps : "") extends `|${infer Fewer}`
    ? Skim<Words, All, Separator, After, Used | Word, Barred | GroupOf<Words, Word>, Fewer>
    : ReadOn<Lexicon<Words, Separator>, Rest, Used, Barred, Steps>
  : ReadOn<Lexicon<Words, Separator>, Rest, Used, Barred, Steps>;

type ReadOn<
  Known extends AnyLexicon,
  Rest extends string,
  Used extends string,
  Barred,
  Steps,
> = Read<Known, Rest, Used, Barred, Exclude<Starts<Known, Rest>, Barred>, "no fork", Steps, never>;

/** Why a text is not one of the words' arrangements, or `never` if it is one. */
export type TextProblem<Text extends string, Words, Separator extends string> = Text extends ""
  ? DeadEnd<EmptyText, "", AllWords<Words>>
  : SplitsOneWay<Lexicon<Words, Separator>> extends true
    ? Skim<Words, AllWords<Words>, Separator, Text, never, never, ToTally<900>>
    : ReadOn<Lexicon<Words, Separator>, Text, never, never, ToTally<900>>;
