// A call that compiles puts each argument in a slot of its type. Only a limit that the manual states
// excuses an argument, and only into the slots that the manual names for it.

import { expect, test } from "vitest";
import {
  describeOutcome,
  type Judge,
  judgesOf,
  type Outcome,
  outcomesOf,
} from "../../test/support/arguments/landings.js";
import { type RandomCall, randomProgram } from "../../test/support/arguments/random-calls.js";
import { COMPILERS } from "../../test/support/compile/compilers.js";

function isStatedError(
  { limits, wholeLimits }: RandomCall,
  { error = "", stoppedAt = 0 }: Outcome,
) {
  // Any other error may be the doing of another argument than the one at which the parser stopped.
  const applying = error.includes("fits no slot") ? (limits[stoppedAt] ?? []) : limits.flat();
  return [...applying, ...wholeLimits].some(({ throws }) => throws.test(error));
}

function isRight(call: RandomCall, judge: Judge, outcome: Outcome) {
  const { landings, isUnpacked } = outcome;
  if (!landings) return isStatedError(call, outcome);
  return landings.every((landing) => {
    const limits = call.isTuple && !isUnpacked ? call.wholeLimits : call.limits[landing.index];
    const slot = call.slots[Number(landing.slot.slice(1))];
    return judge(landing) || limits?.some(({ goesTo }) => goesTo?.(slot));
  });
}

test.each(COMPILERS)("each argument lands by its type, on TypeScript %s", async (compiler) => {
  // The older compilers take six times as long, so each has a smaller program of its own.
  const seed = Number(process.env.SEED ?? 1);
  const program =
    compiler === "7" ? randomProgram(seed) : randomProgram(seed + 10 * Number(compiler), 100);
  const outcomes = await outcomesOf(program, compiler);
  const compiled = outcomes.filter(Boolean).length;
  expect(Math.min(compiled, outcomes.length - compiled)).toBeGreaterThan(0.15 * outcomes.length);

  const judges = await judgesOf(program, outcomes, compiler);
  const wrong = program.calls.flatMap((call, index) =>
    (outcomes[index] ?? [])
      .filter((outcome) => !isRight(call, judges[index], outcome))
      .map((outcome) => `${call.code} ${describeOutcome(outcome)}`),
  );
  expect(wrong).toEqual([]);
});
