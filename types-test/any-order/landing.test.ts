// A call that compiles puts each argument in a slot of its type, or throws for a reason that
// docs/limits.md states.

import { expect, test } from "vitest";
import { COMPILERS } from "../../tools/compilers.js";
import { outcomesOf, randomProgram } from "../../tools/random-calls.js";

/** The call must have the first, and its error the second. */
const STATED_LIMITS: Record<string, [code: RegExp, error: RegExp]> = {
  "a value fails a schema's checks": [
    /1\.5|true, ?true|string\.ip|email/,
    /fits no slot .*; s\d[.:]/,
  ],
  "and then goes to an otherwise slot": [
    /^(?=.*otherwise)(.*z\.int.*\[1\.5\]|.*(string\.ip|email).*\["(other|a@b|10\.0\.0\.999))/,
    /is given|is required/,
  ],
  "a spread has an unknown length": [/\.\.\.twos/, /is given|is required/],
  "an empty array fits every slot for arrays": [/noStrings|\(\[\]\)/, /overlap|is given|misses/],
  "a class passes for an interface": [/plainObject.*new (Point|Pixel)/, /must be a plain object/],
  "a number passes for a numeric enum": [/(Color|Size).*count\(\)/, /fits no slot/],
  "and another slot takes it": [
    /^(?=.*(80, 443|catch|fallback)).*(Color|Size).*count\(\)/,
    /misses|is required/,
  ],
  "an interface hides that it is a record": [
    /(Record<|v\.record|looseObject).*(sized|person|trace\b(?!:))/,
    /overlap|is given|is required/,
  ],
};

test.each(COMPILERS)("each argument lands by its type, on TypeScript %s", async (compiler) => {
  // The older compilers take six times as long, so each has a smaller program of its own.
  const seed = Number(process.env.SEED ?? 1);
  const program =
    compiler === "7" ? randomProgram(seed) : randomProgram(seed + 10 * Number(compiler), 100);
  const outcomes = await outcomesOf(program, compiler);
  const compiled = outcomes.filter(Boolean).length;
  expect(Math.min(compiled, outcomes.length - compiled)).toBeGreaterThan(0.15 * outcomes.length);

  const wrong = program.calls.flatMap(({ code }, index) => {
    const isStated = (outcome: string) =>
      Object.values(STATED_LIMITS).some(([call, error]) => call.test(code) && error.test(outcome));
    const faults = outcomes[index]?.filter((one) => !one.startsWith("lands") && !isStated(one));
    return faults?.length ? [`${code} ${faults[0]}`] : [];
  });
  expect(wrong).toEqual([]);
});
