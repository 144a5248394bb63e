// Everything that is written for tsd. Most of a run of tsd is its start, so one run serves all these tests.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cases } from "anyorder/testing";
import { beforeAll, expect, test } from "vitest";
import { type Files, readFiles, under } from "../../scripts/shared/files.js";
import { outputOf } from "../../scripts/shared/process.js";
import { tsd } from "../support/compile/tsd.js";
import { DOCUMENTS, examplesIn, filesOf } from "../support/docs/examples.js";
import { exactResults } from "../support/overloads/exact-results.js";
import { inProject } from "../support/project.js";

/** Each variant is source text, so each case is the text of a call. */
function callsOf(systems: string[]) {
  const all = cases({
    unit: ['"U"', 'new String("U")', 'Unit.from("U")'],
    system: systems,
    precision: ["-5", "Precision.from(-5)"],
    separator: ["false", "Separator.No"],
  });
  const calls = [...all].map(
    ({ args }) => `expectType<Repr>(repr(${args})); expectType<Repr>(repr([${args}]));`,
  );
  const source = `import { Precision, type Repr, repr, Separator, System, Unit } from "anyorder/repr";
    import { expectType } from "tsd";
    ${calls.join("\n")}`;
  return { count: calls.length, source };
}

/** The file that a version of the example `write-calls.mjs` writes. */
const writtenBy = (script: string) =>
  inProject({ "write-calls.mjs": script }, async (directory) => {
    await outputOf(process.execPath, ["write-calls.mjs"], directory);
    return readFileSync(join(directory, "calls.test-d.ts"), "utf8");
  });

const assertions = readFiles("types-test", ".tsd.ts");
const overloads = readFiles("examples/overloads", ".ts");
const calls = callsOf(["System.SI2"]);
const blocks = Object.entries(DOCUMENTS).flatMap(([path, text]) =>
  examplesIn(path, text, "ts tsd"),
);
const imported = ["README.md", "docs/getting-started.md", "docs/repr.md"]
  .flatMap((path) => examplesIn(path, DOCUMENTS[path]))
  .filter(({ file }) => /^\w+\.ts$/.test(file));

const exact = exactResults(Number(process.env.SEED ?? 1));

let realCalls: string;
let report: Files;

beforeAll(async () => {
  const { "write-calls.mjs": script } = readFiles("examples/real-calls", ".mjs");
  realCalls = await writtenBy(script);
  report = await tsd({
    ...under("assertions", assertions),
    ...under(
      "docs",
      filesOf([...blocks, ...imported], ({ lines }) => lines.join("\n")),
    ),
    ...under("overloads", overloads),
    "exact/written.ts": [exact.head, ...exact.pairs.map(({ written }) => written)].join("\n"),
    "exact/judged.ts": [exact.head, ...exact.pairs.map(({ judged }) => judged)].join("\n"),
    "repr/right.ts": calls.source,
    "repr/wrong.ts": callsOf(["null"]).source,
    "real-calls/right.test-d.ts": realCalls,
    "real-calls/wrong.test-d.ts": await writtenBy(script.replace('["2"]', '["null"]')),
  });
});

/** What tsd says of the files in one folder. */
const reportOn = (folder: string) =>
  Object.fromEntries(Object.entries(report).filter(([path]) => path.startsWith(`${folder}/`)));

test("the tsd assertions hold", () => {
  expect(Object.keys(assertions)).not.toEqual([]);
  expect(reportOn("assertions")).toEqual({});
});

test("every tsd example passes", () => {
  expect([blocks.length, imported.length]).toEqual([5, 3]);
  expect(reportOn("docs")).toEqual({});
});

test("tsd finds the missing overload", () => {
  expect(Object.keys(overloads)).toContain("pad.tsd.ts");
  expect(reportOn("overloads")).toEqual({});
});

test("all 511 calls of repr compile, unless a variant is wrong", () => {
  expect(calls.count).toBe(511);
  expect(reportOn("repr")).toEqual({ "repr/wrong.ts": expect.stringContaining("fits no slot") });
});

test("the script of real calls writes a file that tsd passes, unless a variant is wrong", () => {
  expect(realCalls.match(/^expectType/gm)).toHaveLength(27);
  expect(reportOn("real-calls")).toEqual({
    "real-calls/wrong.test-d.ts": expect.stringContaining("fits no slot"),
  });
});

test("Exactly gives the verdict of expectType, or says that it cannot tell", () => {
  const [written, judged] = [report["exact/written.ts"], report["exact/judged.ts"]];
  expect(written + judged).not.toMatch(/^1:/m);
  const verdicts = exact.pairs.map((pair, index) => ({
    call: pair.written,
    oracle: new RegExp(`^${index + 2}:`, "m").test(written) ? "differs" : "same",
    ours: new RegExp(`^${index + 2}: .*?"(\\w+)"`, "m").exec(judged)?.[1],
  }));
  // It may be unsure only of a generic class, and of a few random overloads.
  const isUnsure = ({ call, ours }) => ours === "unsure" && /= (f\d|new Box)/.test(call);
  expect(verdicts.filter((one) => one.ours !== one.oracle && !isUnsure(one))).toEqual([]);
  expect(verdicts.filter(isUnsure).length).toBeLessThan(0.1 * verdicts.length);
  expect(verdicts.filter(({ ours }) => ours === "same").length).toBeGreaterThan(150);
});

test("tsd reports on no other file", () => {
  expect(Object.keys(report).sort()).toEqual([
    "exact/judged.ts",
    "exact/written.ts",
    "real-calls/wrong.test-d.ts",
    "repr/wrong.ts",
  ]);
});
