// The Vitest example is run by Vitest itself, beside this file.

import { expect, test } from "vitest";
import { COMPILERS, compile } from "../tools/compilers.js";
import { outputOf, run } from "../tools/process.js";
import { inProject, readFiles, root } from "../tools/project.js";
import { tsd } from "../tools/tsd.js";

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

test("Jest", async () => {
  const config = JSON.stringify({ testRegex: "examples/runners/jest.test.cjs", transform: {} });
  const output = await outputOf(
    process.execPath,
    ["node_modules/jest/bin/jest.js", "--verbose", "--config", config],
    root,
  );
  expect(output).toContain('unit: "%s"');
  expect(output).toContain("10 passed, 10 total");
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

const overloads = readFiles("examples/overloads", ".ts");

test("tsd finds the missing overload", async () => {
  expect(await tsd(overloads)).toBe("");
});

test.each(COMPILERS)("so does expect-type, on TypeScript %s", async (compiler) => {
  const { "pad.tsd.ts": _, ...files } = overloads;
  expect((await compile(compiler, files)).errors).toEqual([]);
});

test("the example of real calls runs as a user's copy, and notices a wrong variant", async () => {
  const { "calls.test.mjs": source } = readFiles("examples/real-calls", ".mjs");
  const files = { "right.mjs": source, "wrong.mjs": source.replace('["2"]', '["null"]') };
  await inProject(files, async (directory) => {
    const runOf = (file: string) => run(process.execPath, ["--test-reporter=tap", file], directory);
    expect(passedIn((await runOf("right.mjs")).output)).toEqual([
      "27 calls compile, and none with a repeat",
    ]);
    expect((await runOf("wrong.mjs")).output).toContain("fits no slot");
  });
});
