import { shorten } from "../internal/values/describe.js";
import { mustBe, refuse } from "../internal/values/refuse.js";
import type { WordsError } from "./messages.js";
import type { Alternatives } from "./vocabulary.js";

/** Steps beyond those that one reading and its undoing take. With no separator, the search is NP-hard. */
const SPARE_STEPS = 10_000;

/**
 * Splits a text into its words, and throws a `TypeError` unless it is one or more of `words`, in any
 * order and none twice. An inner array holds alternatives, of which at most one may appear.
 *
 * @param separator - The text between two words. The default is a space.
 * @example
 * ```ts
 * import { splitWords } from "anyorder";
 *
 * const sides = [["top", "bottom"], ["left", "right"]] as const;
 *
 * splitWords("left top", sides); // => ["left", "top"]
 * splitWords("top bottom", sides); // throws: "bottom" excludes "top"
 * splitWords("gi", ["g", "i", "m"], ""); // => ["g", "i"]
 * ```
 */
export function splitWords<const Words extends readonly (string | readonly string[])[]>(
  text: string,
  words: Words,
  separator?: string,
): Alternatives<Words[number]>[];
export function splitWords(
  text: string,
  words: readonly (string | readonly string[])[],
  separator = " ",
): string[] {
  checkString(text, "text");
  checkString(separator, "separator");
  const groups = readWords(words, separator);
  const lengths = [...new Set([...groups.keys()].map((word) => word.length))].sort((a, b) => b - a);
  if (!text) refuse("the text is empty" satisfies WordsError);

  // The search of `read-text.ts`. `taken` has the word that each group has given. After a step back,
  // only words that are `shorterThan` the last try are left.
  const found: string[] = [];
  const taken = new Map<unknown, string>();
  let first: WordsError | undefined;
  let start = 0;
  let shorterThan = Infinity;
  for (let steps = 2 * groups.size + SPARE_STEPS; steps > 0; steps--) {
    const starts = lengths
      .map((length) => text.slice(start, start + length))
      .filter(
        (word) =>
          groups.has(word) &&
          (start + word.length === text.length || text.startsWith(separator, start + word.length)),
      );
    const next = starts.find((word) => word.length < shorterThan && !taken.has(groups.get(word)));
    if (next) {
      found.push(next);
      if (start + next.length === text.length) return found;
      taken.set(groups.get(next), next);
      start += next.length + separator.length;
      shorterThan = Infinity;
    } else {
      first ??= whyNot(starts[0], taken.get(groups.get(starts[0])), text.slice(start), separator);
      const last = found.pop() ?? refuse(first);
      taken.delete(groups.get(last));
      start -= last.length + separator.length;
      shorterThan = last.length;
    }
  }
  return refuse("the text splits in too many ways" satisfies WordsError);
}

/** The group of each word, as its index. */
function readWords(
  words: readonly (string | readonly string[])[],
  separator: string,
): Map<string, number> {
  if (!Array.isArray(words)) mustBe("words", "an array", words);
  const groups = new Map<string, number>();
  for (const [group, alternatives] of words.entries()) {
    for (const word of [alternatives].flat()) {
      checkString(word, "a word");
      if (!word) refuse("a word is empty" satisfies WordsError);
      if (separator && word.includes(separator))
        refuse(`"${word}" holds the separator` satisfies WordsError);
      if ((groups.get(word) ?? group) !== group)
        refuse(`"${word}" is listed twice` satisfies WordsError);
      groups.set(word, group);
    }
  }
  return groups;
}

function whyNot(
  word: string | undefined,
  earlier: string | undefined,
  rest: string,
  separator: string,
): WordsError {
  if (word)
    return word === earlier ? `"${word}" is given twice` : `"${word}" excludes "${earlier}"`;
  const token = separator ? rest.split(separator, 1)[0] : rest;
  if (!token) return "the text has a stray separator";
  return `"${shorten(token, 200)}" is not one of the words`;
}

function checkString(value: unknown, name: string): void {
  if (typeof value !== "string") mustBe(name, "a string", value);
}
