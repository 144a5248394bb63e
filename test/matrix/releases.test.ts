// What a release accepted and got right gives the same today. Each release is built from git history.
// Today's code has no say in what was right. Another seed may find a program that docs/limits.md gives an
// upgrade step for.

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { anyOrder, slot } from "anyorder";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import {
  describeOutcome,
  type Judge,
  judgesOf,
  type Outcomes,
  outcomesOf,
} from "../support/arguments/landings.js";
import { type RandomCall, randomProgram } from "../support/arguments/random-calls.js";
import { buildCommit, type Change, redefining, withChangedBuild } from "../support/builds.js";
import { compile } from "../support/compile/compilers.js";
import { type RandomSuite, randomSuites } from "../support/covering/random-suites.js";
import { root } from "../support/packages.js";

/** An early release has no `GivenArgs` and no `coverage`, and reads slots in a way that it cannot share. */
const RELEASES = [
  { commit: "13057ab", isEarly: true },
  { commit: "3b3f24e", isEarly: true },
  { commit: "895e7e9", isEarly: false },
  { commit: "9b62479", isEarly: false },
  { commit: "0bddb11", isEarly: false },
];

const seed = Number(process.env.SEED ?? 1) + 1000;
const program = randomProgram(seed);
const suites = randomSuites(seed, 600);
const today = outcomesOf(program, "7");

function load(build: string, entry: string) {
  const target = JSON.parse(readFileSync(join(build, "package.json"), "utf8")).exports[entry];
  return import(pathToFileURL(join(build, target.import?.default ?? target)).href);
}

/** With no types to ask, an argument is known to be right only if just one slot has its type. */
const byPredicates: Judge = ({ hasType, fitting }) => hasType && fitting.length === 1;

/** The outcomes of the calls that a release got right, but for those that a later one has an upgrade step for. */
async function rightOutcomes(build: string, commit: string, isEarly: boolean): Promise<Outcomes> {
  const judges = isEarly ? undefined : await judgesOf(program, "7", build);
  const commits = RELEASES.map((release) => release.commit);
  const hasStep = ({ limits }: RandomCall) =>
    limits.flat().some(({ since = "" }) => commits.indexOf(since) > commits.indexOf(commit));
  return (await outcomesOf(program, "7", build)).map((outcomes, index) =>
    outcomes?.every(({ landings }) => landings?.every(judges?.[index] ?? byPredicates)) &&
    !hasStep(program.calls[index])
      ? outcomes
      : undefined,
  );
}

function changedCalls(right: Outcomes, after: Outcomes) {
  return program.calls.flatMap(({ code }, index) =>
    right[index] && !isDeepStrictEqual(right[index], after[index])
      ? `${code} now ${after[index]?.map(describeOutcome) ?? "does not compile"}`
      : [],
  );
}

/** Whether `coverage` finds just the values that each row was made from, and `reuse` keeps a whole row. */
function readsRightly({ coverage, covering }, { axes, rows, positions }: RandomSuite) {
  const positionsIn = (row) =>
    Object.values(axes).map((values, at) =>
      values.findIndex((value) => at in row && Object.is(value, row[at])),
    );
  try {
    return positions.every((wanted, index) => {
      const missing = coverage(axes, [rows[index]], { strength: 1 }).missing.map(positionsIn);
      const isMeasured = Object.values(axes).every((values, at) =>
        [...values.keys()].every(
          (position) => missing.some((one) => one[at] === position) === (wanted[at] !== position),
        ),
      );
      // An axis that no reused row has would count as new.
      const whole = Object.values(axes).map(([first]) => first);
      const [first] = covering(axes, { strength: 1, reuse: [rows[index], whole] });
      return isMeasured && (wanted.includes(-1) || `${positionsIn(first)}` === `${wanted}`);
    });
  } catch {
    return false;
  }
}

async function changedSuites(right: RandomSuite[], build: string) {
  const testing = await load(build, "./testing");
  return right.filter((suite) => !readsRightly(testing, suite)).map(({ code }) => code);
}

/** For each function of a build, how many arguments its `Parameters` may have, or "none" if no call fits them. */
async function aritiesOf(functions: string[], build: string) {
  const main = [
    'import type * as A from "anyorder"; import type * as T from "anyorder/testing"; import type * as R from "anyorder/repr";',
    'type Lengths<List extends unknown[]> = List extends [...unknown[], never] ? "none" : List["length"];',
    ...functions.map(
      (name) => `({} as { is: \`\${Lengths<Parameters<typeof ${name}>>}\` }) satisfies 0;`,
    ),
  ];
  const { errors } = await compile("7", { "main.ts": main.join("\n") }, {}, build);
  expect(errors).toHaveLength(functions.length);
  return errors.map((error) => /\{ is: (.*?); \}/.exec(error)?.[1].split(" | ") ?? [error]);
}

const PLANTED_IN_CALLS: Change[] = [
  redefining("IsInstance<Value, Instance>", "false"),
  ["anyObject: 2", "anyObject: -1"],
  redefining("IsTuple<Slots, Arg>", "false"),
];

describe.each(RELEASES)("$commit", ({ commit, isEarly }) => {
  const built = mkdtempSync(join(tmpdir(), "anyorder-"));
  const isLatest = commit === RELEASES.at(-1)?.commit;
  let old: any;
  let oldTesting: any;
  let rightCalls: Outcomes;
  let rightSuites: RandomSuite[];

  beforeAll(async () => {
    await buildCommit(commit, built);
    [old, oldTesting] = [await load(built, "."), await load(built, "./testing")];
    rightCalls = await rightOutcomes(built, commit, isEarly);
    rightSuites = suites.filter((suite) => readsRightly(oldTesting, suite));
  });
  afterAll(() => rmSync(built, { recursive: true }));

  test("its random programs still work", async () => {
    expect(rightCalls.filter(Boolean).length).toBeGreaterThan(150);
    expect(changedCalls(rightCalls, await today)).toEqual([]);
  });

  if (!isEarly) {
    test("its random suites are still read", async () => {
      expect(rightSuites.length).toBeGreaterThan(80);
      expect(await changedSuites(rightSuites, root)).toEqual([]);
    });
  }

  test("its cases are the same", async () => {
    const { cases } = await load(root, "./testing");
    const argsOf = (yieldCases, { axes }: RandomSuite) =>
      Array.from(yieldCases({ ...axes }, { required: ["0"] }), ({ args, given }) => [args, given]);
    for (const suite of suites.slice(0, 20)) {
      expect(argsOf(cases, suite)).toEqual(argsOf(oldTesting.cases, suite));
    }
  });

  test("the Parameters of each function still have every length that they had", async () => {
    const entries = { A: old, T: oldTesting, R: await load(built, "./repr") };
    const functions = Object.entries(entries).flatMap(([entry, exported]) =>
      Object.keys(exported)
        .filter((name) => typeof exported[name] === "function")
        .map((name) => `${entry}.${name}`),
    );
    const [before, after] = [await aritiesOf(functions, built), await aritiesOf(functions, root)];
    const lost = functions.flatMap((name, at) =>
      before[at].every((length) => length === '"none"' || after[at].includes(length))
        ? []
        : `${name} took ${before[at]}, and takes ${after[at]}`,
    );
    expect(lost).toEqual([]);
  });

  if (isLatest) {
    test.each(PLANTED_IN_CALLS)("a fault in place of %s is caught", async (...change) => {
      const after = await withChangedBuild(change, (build) => outcomesOf(program, "7", build));
      expect(changedCalls(rightCalls, after)).not.toEqual([]);
    });

    test("a fault in reading stored rows is caught", async () => {
      const change: Change = ["function mayBeParsedFrom(cell, value) {", "$& return false;"];
      const changed = await withChangedBuild(change, (build) => changedSuites(rightSuites, build));
      expect(changed).not.toEqual([]);
    });
  }

  test("its slot works today, or says that it is from another version", () => {
    const when = new Date();
    expect(anyOrder({ when: slot(old.instanceOf(Date)) })(when)).toEqual({ when });
    if (isEarly) {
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
    if (!isEarly) {
      expect(parse("a")).toEqual({ host: "a" });
      expect(() => parse(1)).toThrow("argument 1 fits no slot");
    } else {
      for (const arg of ["a", 1, {}]) {
        expect(() => parse(arg)).toThrow("comes from another version of anyorder");
      }
    }
  });
});
