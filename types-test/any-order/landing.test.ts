// A call that compiles puts each argument in a slot of its type, or throws for a reason that
// the manual states.

import { expect, test } from "vitest";
import { judgesOf, outcomesOf, randomProgram } from "../../test/support/arguments/random-calls.js";
import type { Tag } from "../../test/support/arguments/random-forms.js";
import { COMPILERS } from "../../test/support/compile/compilers.js";

/** What may happen to a call that has an argument with each tag. */
const STATED_LIMITS: Record<Tag, RegExp> = {
  // It throws, or goes to an `otherwise` slot or a `catch` schema.
  "fails a check": /fits no slot .*; s\d[.:]|is given|is required|^(lands|misses)/,
  spread: /is given|is required/,
  "empty array": /overlap|is given|^(lands|misses)/,
  "lone empty array": /overlap/,
  "instance for an interface": /must be a plain object/,
  "number for an enum": /fits no slot|is required|^(lands|misses)/,
  "interface for a record": /overlap|is given|is required|^lands/,
};

test.each(COMPILERS)("each argument lands by its type, on TypeScript %s", async (compiler) => {
  // The older compilers take six times as long, so each has a smaller program of its own.
  const seed = Number(process.env.SEED ?? 1);
  const program =
    compiler === "7" ? randomProgram(seed) : randomProgram(seed + 10 * Number(compiler), 100);
  const outcomes = await outcomesOf(program, compiler);
  const compiled = outcomes.filter(Boolean).length;
  expect(Math.min(compiled, outcomes.length - compiled)).toBeGreaterThan(0.15 * outcomes.length);

  const judges = await judgesOf(program, compiler);
  const failed = program.calls.flatMap(({ code, tags }, index) =>
    (outcomes[index] ?? [])
      .filter((outcome) => !judges[index](outcome))
      .map((outcome) => ({
        report: `${code} ${outcome}`,
        isStated: [...tags].some((tag) => STATED_LIMITS[tag].test(outcome)),
      })),
  );
  expect(failed.filter(({ isStated }) => !isStated).map(({ report }) => report)).toEqual([]);
});
