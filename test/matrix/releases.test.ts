// What a release accepted and got right gives the same today. Each release is built from git history.
// Another seed may find a call that docs/limits.md gives an upgrade step for.

import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { anyOrder, slot } from "anyorder";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { judgesOf, outcomesOf, randomProgram } from "../support/arguments/random-calls.js";
import { root } from "../support/packages.js";
import { outputOf } from "../support/process.js";
import { writeFiles } from "../support/project.js";

/** The first two releases read slots in another way, so they cannot share them with later ones. */
const RELEASES = [
  { commit: "13057ab", sharesSlots: false },
  { commit: "3b3f24e", sharesSlots: false },
  { commit: "895e7e9", sharesSlots: true },
  { commit: "9b62479", sharesSlots: true },
];

const program = randomProgram(Number(process.env.SEED ?? 1) + 1000);
const today = outcomesOf(program, "7");
const judged = today.then(() => judgesOf(program, "7"));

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

describe.each(RELEASES)("$commit", ({ commit, sharesSlots }) => {
  const directory = mkdtempSync(join(tmpdir(), "anyorder-"));
  let built: string;
  let old: any;

  beforeAll(async () => {
    built = await build(commit, directory);
    old = await import(pathToFileURL(join(built, "index.js")).href);
  });
  afterAll(() => rmSync(directory, { recursive: true }));

  test("its random programs still work", async () => {
    const [after, judges] = [await today, await judged];
    const before = await outcomesOf(program, "7", built);
    const right = [...program.calls.keys()].filter((index) => before[index]?.every(judges[index]));
    expect(right.length).toBeGreaterThan(150);
    const changed = right
      .filter((index) => `${after[index]}` !== `${before[index]}`)
      .map((index) => `${program.calls[index].code} now ${after[index] ?? "does not compile"}`);
    expect(changed).toEqual([]);
  });

  test("its slot works today, or says that it is from another version", () => {
    const when = new Date();
    expect(anyOrder({ when: slot(old.instanceOf(Date)) })(when)).toEqual({ when });
    if (!sharesSlots) {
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
  });

  test("today's slot works in it, or says the same", () => {
    const parse = old.anyOrder({ host: slot("string") });
    if (sharesSlots) {
      expect(parse("a")).toEqual({ host: "a" });
      expect(() => parse(1)).toThrow("argument 1 fits no slot");
    } else {
      for (const arg of ["a", 1, {}]) {
        expect(() => parse(arg)).toThrow("comes from another version of anyorder");
      }
    }
  });
});
