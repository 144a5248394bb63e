// Widening the arguments saves the compiler work, and must change no verdict.

import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { outcomesOf, randomProgram } from "../support/arguments/random-calls.js";
import { root } from "../support/packages.js";
import { inTemporaryDirectory, writeFiles } from "../support/project.js";

test("random calls get the same verdicts from a build that widens nothing", async () => {
  const program = randomProgram(Number(process.env.SEED ?? 1) + 2000);
  const exact = await inTemporaryDirectory((directory) => {
    for (const path of ["package.json", "dist"])
      cpSync(join(root, path), join(directory, path), { recursive: true });
    const declarations = readFileSync(join(root, "dist/index.d.cts"), "utf8");
    const unwidened = declarations.replace(/^(type Outline<Slots, Args> =) .*/m, "$1 Args;");
    expect(unwidened).not.toBe(declarations);
    writeFiles(directory, { "dist/index.d.cts": unwidened });
    return outcomesOf(program, "7", directory);
  });
  const widened = await outcomesOf(program, "7");
  expect(widened.filter(Boolean).length).toBeGreaterThan(600);
  const changed = program.calls.filter((_, index) => !exact[index] !== !widened[index]);
  expect(changed.map(({ code }) => code)).toEqual([]);
});
