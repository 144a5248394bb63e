// What a release accepted and got right gives the same today. Each release is built from git history.
// The excuses are those that the default seed needs. Another may find more corrected results or upgrade steps.

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { anyOrder, slot } from "anyorder";
import { expect, test } from "vitest";
import { z } from "zod";
import { root } from "../tools/packages.js";
import { outputOf } from "../tools/process.js";
import { inTemporaryDirectory, writeFiles } from "../tools/project.js";
import { outcomesOf, randomProgram } from "../tools/random-calls.js";

const RELEASES = ["13057ab", "3b3f24e", "895e7e9"];

/** Wrong results that the predicates cannot see: a loose schema lost its objects to an `otherwise` slot. */
const CORRECTED = /(?=.*looseObject)(?=.*otherwise)/;

/** Refused since 895e7e9, with an upgrade step: its values decide whether it is an argument or the tuple. */
const READ_BOTH_WAYS = /\(\[either\(.*\)\]\)$/;

/** A call that is now refused has no outcomes. */
function isExcused(commit: string, code: string, outcomes: string[] | undefined) {
  return outcomes
    ? CORRECTED.test(code) && outcomes[0].startsWith("lands")
    : commit !== "895e7e9" && READ_BOTH_WAYS.test(code);
}

const program = randomProgram(Number(process.env.SEED ?? 1) + 1000);
const today = outcomesOf(program, "7");

async function build(commit: string, directory: string) {
  const archive = join(directory, "release.tar");
  await outputOf(
    "git",
    ["archive", "-o", archive, commit, "src", "tsconfig.json", "package.json"],
    root,
  );
  await outputOf("tar", ["-xf", archive], directory);
  symlinkSync(join(root, "node_modules"), join(directory, "node_modules"), "junction");
  const emit = ["--noEmit", "false", "--declaration", "--rootDir", "src", "--outDir", "built"];
  await outputOf(process.execPath, ["node_modules/ts7/bin/tsc", ...emit], directory);
  writeFiles(directory, { "built/package.json": '{ "type": "module", "exports": "./index.js" }' });
  return join(directory, "built");
}

function load(commit: string) {
  return inTemporaryDirectory(
    async (directory) =>
      import(pathToFileURL(join(await build(commit, directory), "index.js")).href),
  );
}

test.each(RELEASES)("random programs for %s still work", async (commit) => {
  const before = await inTemporaryDirectory(async (directory) =>
    outcomesOf(program, "7", await build(commit, directory)),
  );
  const after = await today;
  const right = [...program.calls.keys()].filter((index) =>
    before[index]?.every((outcome) => outcome.startsWith("lands")),
  );
  expect(right.length).toBeGreaterThan(150);
  const changed = right.filter(
    (index) =>
      `${after[index]}` !== `${before[index]}` &&
      !isExcused(commit, program.calls[index].code, after[index]),
  );
  expect(changed.map((index) => `${program.calls[index].code} now ${after[index]}`)).toEqual([]);
});

test.each(RELEASES)(
  "a slot from %s works, or says that it is from another version",
  async (commit) => {
    const old = await load(commit);
    const when = new Date();
    expect(anyOrder({ when: slot(old.instanceOf(Date)) })(when)).toEqual({ when });
    if (commit !== "895e7e9") {
      for (const slots of [{ host: old.slot("string") }, [old.slot("string")]]) {
        expect(() => anyOrder(slots)).toThrow("comes from another version of anyorder");
      }
      return;
    }
    const parse = anyOrder({
      host: old.slot("string").required(),
      ids: old.slot(z.array(z.int())).many(),
      tags: slot(old.arrayOf(z.string())),
      options: slot(old.plainObject()),
      done: slot(old.callback()),
    });
    expect(parse([[1], "a", ["b"], {}, Number])).toEqual({
      host: "a",
      ids: [[1]],
      tags: ["b"],
      options: {},
      done: Number,
    });
    expect(() => parse(1)).toThrow("argument 1 fits no slot");
  },
);

test.each(RELEASES)("in %s, today's slot works, or says the same", async (commit) => {
  const old = await load(commit);
  const parse = old.anyOrder({ host: slot("string") });
  if (commit === "895e7e9") {
    expect(parse("a")).toEqual({ host: "a" });
    expect(() => parse(1)).toThrow("argument 1 fits no slot");
  } else {
    for (const arg of ["a", 1, {}]) {
      expect(() => parse(arg)).toThrow("comes from another version of anyorder");
    }
  }
});
