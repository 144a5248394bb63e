// Writes out every call of an API, and has tsd check them all. Run it with:
//   node --test examples/real-calls/calls.test.mjs

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cases, wrongCases } from "anyorder/testing";
import tsdModule from "tsd";

const tsd = tsdModule.default;

// Each variant is source text, so each case is the text of a call.
const slots = {
  unit: ['"B"', 'Unit.from("B")'],
  system: ["System.IEC"],
  precision: ["2"],
};
const all = cases(slots).toArray();

const source = [
  'import { type Repr, repr, System, Unit } from "anyorder/repr";',
  'import { expectError, expectType } from "tsd";',
  ...all.map(({ args }) => `expectType<Repr>(repr(${args}));`),
  ...wrongCases(slots).map(({ args }) => `expectError(repr(${args}));`),
].join("\n");

test(`${all.length} calls compile, and none with a repeat`, async () => {
  // Inside the project, so that the file finds the project's packages.
  const directory = mkdtempSync("tsd-");
  try {
    writeFileSync(join(directory, "calls.ts"), source);
    writeFileSync(join(directory, "index.d.ts"), "export {};");
    const diagnostics = await tsd({
      cwd: process.cwd(),
      typingsFile: join(directory, "index.d.ts"),
      testFiles: [join(directory, "calls.ts")],
    });
    // tsd also wants its typings file in the `files` list of package.json, and ours is only a stand-in.
    const faults = diagnostics.filter(({ fileName }) => !fileName.endsWith("package.json"));
    assert.deepEqual(
      faults.map(({ line, message }) => `${source.split("\n")[line - 1]} ${message}`),
      [],
    );
  } finally {
    rmSync(directory, { recursive: true });
  }
});
