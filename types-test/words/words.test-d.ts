// `agreement.test.ts` compares these types with the run time on many more inputs.

import {
  type CheckedWords,
  type Refused,
  splitWords,
  type WordArrangements,
  type WordPermutations,
  type WordSubsets,
} from "anyorder";
import { expectTypeOf } from "expect-type";
import { type ReasonOf, Size } from "../fixtures.js";

expectTypeOf<WordPermutations<"a" | "b">>().toEqualTypeOf<"a b" | "b a">();
expectTypeOf<WordPermutations<readonly [x: "a" | "b", y: "c"], ", ">>().toEqualTypeOf<
  "a, c" | "b, c" | "c, a" | "c, b"
>();
expectTypeOf<WordArrangements<["a" | "b", "c"], "">>().toEqualTypeOf<
  "a" | "b" | "c" | "ac" | "bc" | "ca" | "cb"
>();
expectTypeOf<WordSubsets<[["a", "b"], "c"], ".">>().toEqualTypeOf<
  "a" | "b" | "c" | "a.c" | "b.c"
>();
expectTypeOf<WordArrangements<"__proto__" | ".", "$&">>().toEqualTypeOf<
  "__proto__" | "." | "__proto__$&." | ".$&__proto__"
>();
// @ts-expect-error: no result is empty
export const empty: WordArrangements<"a"> = "";
expectTypeOf<WordPermutations<[]> | WordArrangements<never> | WordSubsets<[]>>().toBeNever();

type Each<Words extends string | readonly string[], Separator extends string = " "> =
  | ReasonOf<WordPermutations<Words, Separator>>
  | ReasonOf<WordArrangements<Words, Separator>>
  | ReasonOf<WordSubsets<Words, Separator>>
  | ReasonOf<CheckedWords<"a", Words, Separator>>;
type NotLiteral =
  "a word must be a string literal, not just string; for words known only at run time, use splitWords";
type NotFixed = "the words must be a union of literals, or one tuple of fixed length";
expectTypeOf<Each<["a", ""]>>().toEqualTypeOf<"a word is empty">();
expectTypeOf<Each<"a" | "b c">>().toEqualTypeOf<'"b c" holds the separator'>();
expectTypeOf<
  Each<["a" | "b", "a"]>
>().toEqualTypeOf<`"a" is listed twice; for repeats, use type-fest's Join of Permutations`>();
expectTypeOf<Each<string>>().toEqualTypeOf<NotLiteral>();
expectTypeOf<Each<["a", string]>>().toEqualTypeOf<NotLiteral>();
expectTypeOf<
  Each<"a" | `${number}px`>
>().toEqualTypeOf<"a word must be a string literal, not a pattern; for patterns, use type-fest's Join of Permutations or Arrangements">();
expectTypeOf<Each<any>>().toEqualTypeOf<NotLiteral>();
expectTypeOf<Each<"a"[]>>().toEqualTypeOf<NotFixed>();
expectTypeOf<Each<["a"] | ["b"]>>().toEqualTypeOf<NotFixed>();
expectTypeOf<Each<["a"], string>>().toEqualTypeOf<"the separator must be one string literal">();
expectTypeOf<Each<["a"], "," | " ">>().toEqualTypeOf<"the separator must be one string literal">();
expectTypeOf<
  ReasonOf<WordSubsets<"a" | "b">>
>().toEqualTypeOf<"A union has no order. Give WordSubsets a tuple, or use WordArrangements.">();

type Scope = "read" | "write" | "admin";
type Why<Checked> = ReasonOf<Extract<Checked, Refused<string>>>;
expectTypeOf<CheckedWords<"write read" | "admin", Scope>>().toEqualTypeOf<"write read" | "admin">();
expectTypeOf<CheckedWords<"abc", "a" | "ab" | "bc", "">>().toEqualTypeOf<"abc">();
expectTypeOf<ReasonOf<CheckedWords<"read read", Scope>>>().toEqualTypeOf<'"read" is given twice'>();
expectTypeOf<ReasonOf<CheckedWords<"a b", ["a" | "b"]>>>().toEqualTypeOf<'"b" excludes "a"'>();
expectTypeOf<Why<CheckedWords<"read wr", Scope>>>().toEqualTypeOf<'"wr" is not one of the words'>();
expectTypeOf<Why<CheckedWords<"read ", Scope>>>().toEqualTypeOf<"the text has a stray separator">();
expectTypeOf<Why<CheckedWords<"", Scope>>>().toEqualTypeOf<"the text is empty">();
type Unknown = "the text is not a string literal; check it with splitWords";
expectTypeOf<ReasonOf<CheckedWords<string, Scope>>>().toEqualTypeOf<Unknown>();
expectTypeOf<ReasonOf<CheckedWords<`read ${string}`, Scope>>>().toEqualTypeOf<Unknown>();

export function grant<const Text extends string>(scopes: CheckedWords<Text, Scope>) {
  return { scopes, all: splitWords(scopes, ["read", "write", "admin"]), size: scopes.length };
}
export function forward<const Text extends string>(scopes: CheckedWords<Text, Scope>) {
  return grant(scopes).all;
}
declare const setting: string;
declare const oneBad: "read" | "read ";
expectTypeOf(grant("admin read").all).toEqualTypeOf<Scope[]>();
// @ts-expect-error: given twice
forward("read write read");
// @ts-expect-error: unfinished
grant("read ");
// @ts-expect-error: one member is wrong
grant(oneBad);
// @ts-expect-error: just a string
grant(setting);

expectTypeOf(splitWords(setting, [["top", "bottom"], "left"], "-")).toEqualTypeOf<
  ("top" | "bottom" | "left")[]
>();
expectTypeOf(splitWords(setting, setting.split(","))).toEqualTypeOf<string[]>();

// The members of a string enum are words too.
expectTypeOf<WordArrangements<Size>>().toEqualTypeOf<
  "small" | "large" | "small large" | "large small"
>();
expectTypeOf<
  CheckedWords<"large small", [Size.Small, Size.Large]>
>().toEqualTypeOf<"large small">();
const sizes = Object.values(Size);
expectTypeOf(splitWords(setting, sizes)).toExtend<Size[]>();
