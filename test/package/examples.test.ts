// The Vitest example is run by Vitest itself, beside this file, and `tsd.test.ts` runs those for tsd.

import { expect, test } from "vitest";
import { root } from "../../scripts/shared/files.js";
import { outputOf } from "../../scripts/shared/process.js";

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
