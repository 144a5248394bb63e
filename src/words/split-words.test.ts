// `types-test/words/agreement.test.ts` has the property tests.

import { expect, test } from "vitest";
import { splitWords } from "../index.js";

const split: (...args: unknown[]) => string[] = splitWords as any;
const SIDES = [["top", "bottom"], "left"];

test.each([
  ["left top", SIDES, undefined, ["left", "top"]],
  ["abc", ["a", "ab", "bc"], "", ["a", "bc"]],
  ["ab", ["a", "b", "ab"], "", ["ab"]],
  ["abab", ["a", "b", "ab"], "", ["ab", "a", "b"]],
  ["a---b", ["a-", "b"], "--", ["a-", "b"]],
  ["__proto__.$&", ["$&", "__proto__"], ".", ["__proto__", "$&"]],
])("splits %j", (text, words, separator, expected) => {
  expect(split(text, words, separator)).toEqual(expected);
});

test.each([
  [["left top left", SIDES], '"left" is given twice'],
  [["top bottom", SIDES], '"bottom" excludes "top"'],
  [["top toString left", SIDES], '"toString" is not one of the words'],
  [["gx", ["g"], ""], '"x" is not one of the words'],
  [["x".repeat(1e6), SIDES], `"${"x".repeat(200)}…" is not one of the words`],
  [["", SIDES], "the text is empty"],
  [[" top", SIDES], "the text has a stray separator"],
  [["top ", SIDES], "the text has a stray separator"],
  [["top  left", SIDES], "the text has a stray separator"],
  [["a", ["a", ""]], "a word is empty"],
  [["a", ["a", "b c"]], '"b c" holds the separator'],
  [["a", [["a", "b"], "a"]], '"a" is listed twice'],
  [[1, SIDES], "text must be a string, not 1"],
  [["a", "a"], 'words must be an array, not "a"'],
  [["a", [1]], "a word must be a string, not 1"],
  [["a", ["a"], / /], "separator must be a string, not an object"],
])("bad input %# is named", (args, message) => {
  expect(() => split(...args)).toThrow(new TypeError(message));
});

test("takes 100,000 words, and finds a fault after the last", () => {
  const words = Array.from({ length: 100_000 }, (_, index) => `w${index}`);
  expect(splitWords(words.join(" "), words)).toEqual(words);
  expect(() => splitWords(`${words.join(" ")} w0`, words)).toThrow('"w0" is given twice');
});

test("gives up on a text that splits in endless ways", () => {
  const words = Array.from({ length: 40 }, (_, index) => "a".repeat(index + 1));
  expect(splitWords("a".repeat(820), words, "")).toHaveLength(40);
  expect(() => splitWords(`${"a".repeat(400)}b`, words, "")).toThrow(
    new TypeError("the text splits in too many ways"),
  );
});
