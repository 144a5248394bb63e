// The Vitest example is run by Vitest itself, beside this file.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tsd } from "../support/compile/tsd.js";
import { root } from "../support/packages.js";
import { outputOf } from "../support/process.js";
import { inProject, readFiles } from "../support/project.js";

const nodeTest = (file: string, env = {}) =>
  outputOf(
    process.execPath,
    ["--test", "--test-reporter=tap", `examples/runners/${file}`],
    root,
    env,
  );
const passedIn = (tap: string) => [...tap.matchAll(/^ *ok \d+ - (.*)$/gm)].map(([, name]) => name);

test("npm start", async () => {
  const output = await outputOf("npm", ["start"], root);
  expect(output).toContain("1.5 KiB");
  expect(output.match(/\d+(?= passed)/g)).toEqual(["1", "8", "46", "168", "288"]);
  expect(output).toContain("511 of 511 cases passed");
  expect(output).toContain("5 wrong calls were rejected");
});

test("node:test", async () => {
  expect(passedIn(await nodeTest("node.test.mjs"))).toHaveLength(6);
});

test("the shards together are the whole run", async () => {
  const whole = passedIn(await nodeTest("shard.test.mjs"));
  const shards = [];
  for (const SHARD of ["1/3", "2/3", "3/3"])
    shards.push(passedIn(await nodeTest("shard.test.mjs", { SHARD })));
  expect(shards.map((names) => names.length)).toEqual([628, 628, 628]);
  expect(shards.flat()).toEqual(whole);
});

test("tsd finds the missing overload", async () => {
  expect(await tsd(readFiles("examples/overloads", ".ts"))).toBe("");
});

test("the script of real calls writes a file that tsd passes, unless a variant is wrong", async () => {
  const { "write-calls.mjs": source } = readFiles("examples/real-calls", ".mjs");
  const writtenBy = (script: string) =>
    inProject({ "write-calls.mjs": script }, async (directory) => {
      await outputOf(process.execPath, ["write-calls.mjs"], directory);
      return readFileSync(join(directory, "calls.test-d.ts"), "utf8");
    });
  const right = await writtenBy(source);
  expect(right.match(/^expectType/gm)).toHaveLength(27);
  const report = await tsd({
    "right.test-d.ts": right,
    "wrong.test-d.ts": await writtenBy(source.replace('["2"]', '["null"]')),
  });
  expect(report).toContain("fits no slot");
  expect(report).not.toContain("right.test-d.ts");
});
