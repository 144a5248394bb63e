// Widening the arguments saves the compiler work, and must change no verdict.

import { expect, test } from "vitest";
import { outcomesOf } from "../support/arguments/landings.js";
import { randomProgram } from "../support/arguments/random-calls.js";
import { redefining, withChangedBuild } from "../support/builds.js";

test("random calls get the same verdicts from a build that widens nothing", async () => {
  const program = randomProgram(Number(process.env.SEED ?? 1) + 2000);
  const exact = await withChangedBuild(redefining("Outline<Slots, Args>", "Args"), (build) =>
    outcomesOf(program, "7", build),
  );
  const widened = await outcomesOf(program, "7");
  expect(widened.filter(Boolean).length).toBeGreaterThan(600);
  const changed = program.calls.filter((_, index) => !exact[index] !== !widened[index]);
  expect(changed.map(({ code }) => code)).toEqual([]);
});
