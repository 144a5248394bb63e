// Seeded vocabularies, with words that are prefixes of each other and that run into the separator.

import { arrangements, permutations, product, splitWords, subsets } from "anyorder";
import fc from "fast-check";
import { expect, test } from "vitest";
import { COMPILERS } from "../../test/support/compile/compilers.js";
import { compileWarm } from "../../test/support/compile/warm.js";

const WORDS = ["a", "b", "ab", "aa", "ba", "aba", "a-", "-b", ".", "$&", "__proto__", "0", "é😀"];

const vocabularies = fc.sample(
  fc
    .record({
      separator: fc.constantFrom("", "", " ", "--", ", ", "$", "aa"),
      words: fc.shuffledSubarray(WORDS, { minLength: 1, maxLength: 4 }),
      pairsUp: fc.boolean(),
      picks: fc.array(fc.array(fc.nat(5), { maxLength: 4 }), { minLength: 12, maxLength: 12 }),
    })
    .filter(
      ({ separator, words }) => !separator || !words.some((word) => word.includes(separator)),
    ),
  { seed: 1, numRuns: 60 },
);

const quote = (text: string) => JSON.stringify(text);
const union = (texts: string[]) => texts.map(quote).join(" | ");

const checks = vocabularies.map(({ separator, words, pairsUp, picks }) => {
  const groups = words.map((word) => [word]);
  if (pairsUp && groups.length > 1) groups[0].push(...(groups.pop() ?? []));
  const joined = (lists: Iterable<string[][]>) =>
    [...lists]
      .flatMap((list) => [...product(list)].map((row) => row.join(separator)))
      .filter(Boolean);
  const right = joined(arrangements(groups));
  const tokens = [...words, "", "x"];
  const drawn = picks.map((pick) =>
    pick.map((index) => tokens[index % tokens.length]).join(separator),
  );
  const given = pairsUp ? `[${groups.map(union)}]` : union(words);
  return {
    separator,
    groups,
    joined,
    right,
    given,
    texts: [...new Set([...right.slice(-8), ...drawn])],
  };
});

function sentenceFor(text: string, groups: string[][], separator: string) {
  try {
    expect(splitWords(text, groups, separator).join(separator)).toBe(text);
    return undefined;
  } catch (error) {
    if (error instanceof TypeError) return error.message;
    throw error;
  }
}

test("splitWords accepts exactly the arrangements", () => {
  for (const { separator, groups, right, texts } of checks) {
    const accepted = (text: string) => sentenceFor(text, groups, separator) === undefined;
    expect([...right, ...texts].filter(accepted)).toEqual(
      [...right, ...texts].filter((text) => right.includes(text)),
    );
  }
});

const statements = checks.flatMap(({ separator, groups, joined, right, given, texts }) => {
  const rest = `${given}, ${quote(separator)}`;
  return [
    `same<WordArrangements<${rest}>, ${union(right)}>(true);`,
    `same<WordPermutations<${rest}>, ${union(joined(permutations(groups)))}>(true);`,
    `same<WordSubsets<[${groups.map(union)}], ${quote(separator)}>, ${union(joined(subsets(groups)))}>(true);`,
    ...texts.map((text) => {
      const checked = `CheckedWords<${quote(text)}, ${rest}>`;
      const sentence = sentenceFor(text, groups, separator);
      return sentence
        ? `same<Why<${checked}>, ${quote(sentence)}>(true);`
        : `same<${checked}, ${quote(text)}>(true);`;
    }),
  ];
});

const header = `import type { CheckedWords, Refused, WordArrangements, WordPermutations, WordSubsets } from "anyorder";
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  type Why<Checked> = Checked extends Refused<infer Reason> ? Reason : never;
  declare function same<A, B>(proof: Same<A, B>): void;`;

test.each(COMPILERS)("the types agree with the run time on TypeScript %s", async (compiler) => {
  for (const kind of ["twice", "excludes", "not one of", "stray", "empty"]) {
    expect(statements.join()).toContain(kind);
  }
  const wrong = 'same<WordSubsets<["a", "b"]>, "a b">(true);';
  const lines = [header, ...statements, wrong].join("\n").split("\n");
  const { errors } = await compileWarm(compiler, { "main.ts": lines.join("\n") });
  expect(errors.map((error) => lines[Number(/\((\d+),/.exec(error)?.[1]) - 1])).toEqual([wrong]);
});
