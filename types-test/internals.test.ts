// The helpers in `src/internal/types` that rest on what the compiler happens to do, and not on what it
// promises. If a new compiler changes one of those habits, this fails first, and names the helper.

import { expect, test } from "vitest";
import { readFiles, under } from "../scripts/shared/files.js";
import { COMPILERS } from "../test/support/compile/compilers.js";
import { unionOf } from "../test/support/compile/programs.js";
import { compileWarm } from "../test/support/compile/warm.js";

const ASSERTIONS: [type: string, expected: string][] = [
  // A union is moved out of a discriminant property only up to 25 members.
  [`IsSmall<${unionOf(24)}>`, "true"],
  [`IsSmall<${unionOf(25)}>`, "false"],
  ["IsSmall<{ a: 1 } | { a: 1; b: 2 }>", "true"],

  // Overloads that differ only in an unused type argument count as one.
  ["SomeMember<1 | 2 | 3> extends 1 | 2 | 3 ? IsSingle<SomeMember<1 | 2 | 3>> : false", "true"],
  ["SomeMember<[1]>", "[1]"],
  ['ListMembers<{ a: 1 } | { a: 1; b: 2 } | "c", 9>["length"]', "3"],

  // `| infer _` does not change what the other member infers.
  ["Intersect<{ a: 1 } | { b: 2 }>", "{ a: 1 } & { b: 2 }"],

  // An interface inherits every signature of its bases, and a pattern matches the last overloads.
  ...[1, 10, 11, 31, 101, 1000].map((count): [string, string] => [
    `CountMembers<${unionOf(count)}>`,
    String(count),
  ]),
  [`CountMembers<${unionOf(1200)}>`, "Uncounted"],
  ["CountMembers<boolean | { a: 1 } | { a: 1; b: 2 }>", "4"],

  // Spreading an intersection gives a plain array.
  ['IsBranded<[1, 2] & { brand?: "A" }>', "true"],
  ["IsBranded<readonly [1, 2?]>", "false"],

  // No endless key is ever required.
  ["IsEndlessKey<Uppercase<string> | number>", "true"],
  ['IsEndlessKey<"a">', "false"],
];

const HEADER = `import type { IsBranded } from "./src/internal/types/brands.js";
  import type { IsSmall } from "./src/internal/types/count-large.js";
  import type { CountMembers, Uncounted } from "./src/internal/types/count-members.js";
  import type { Intersect, IsEndlessKey, IsSingle, ListMembers, SomeMember } from "./src/internal/types/members.js";
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function same<A, B>(proof: Same<A, B>): void;`;

const sources = {
  ...under("src/internal/types", readFiles("src/internal/types", ".ts")),
  ...under("src", readFiles("src", "refused.ts")),
};

test.each(COMPILERS)("the compiler's habits hold on TypeScript %s", async (compiler) => {
  const wrong = "same<IsSmall<1>, false>(true);";
  const checks = ASSERTIONS.map(([type, expected]) => `same<${type}, ${expected}>(true);`);
  const lines = [HEADER, ...checks, wrong].join("\n").split("\n");
  const { errors } = await compileWarm(compiler, { ...sources, "main.ts": lines.join("\n") });
  expect(
    errors.map((error) => lines[Number(/^main.ts\((\d+),/.exec(error)?.[1]) - 1] ?? error),
  ).toEqual([wrong]);
});
