// Instantiation counts repeat exactly, so they can be held to a budget.

import { describe, expect, test } from "vitest";
import { COMPILERS, compile } from "../tools/compilers.js";
import {
  anyOrderProgram,
  eachOnceProgram,
  literalListProgram,
  permutationsProgram,
  writtenOutProgram,
} from "../tools/programs.js";

describe.each(COMPILERS)("TypeScript %s", (compiler) => {
  async function cost(program: string, expectedErrors = 0) {
    const { errors, instantiations } = await compile(compiler, { "main.ts": program });
    expect(errors).toHaveLength(expectedErrors);
    return instantiations;
  }

  test("Permutations of 7 costs at most 1.3 times the union written out", async () => {
    expect(await cost(permutationsProgram(7))).toBeLessThanOrEqual(
      1.3 * (await cost(writtenOutProgram(7))),
    );
  });

  test("Permutations of 9 is refused before any work is done", async () => {
    expect(await cost(permutationsProgram(9), 1)).toBeLessThan(3000);
  });

  test("EachOnce of 200 costs at most a fifteenth of LiteralList", async () => {
    expect(await cost(eachOnceProgram(200))).toBeLessThanOrEqual(
      (await cost(literalListProgram(200))) / 15,
    );
  });

  test("declaring and filling 32 slots costs under 100,000", async () => {
    expect(await cost(anyOrderProgram(32))).toBeLessThan(100_000);
  });
});
