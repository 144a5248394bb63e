import { cases } from "anyorder/testing";
import { expect, test } from "vitest";
import { tsd } from "../support/compile/tsd.js";
import { readFiles } from "../support/project.js";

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

// One run of tsd takes all three kinds of file, and must report on just the wrong one.
test("the tsd assertions hold, and all 511 calls of repr compile unless a variant is wrong", async () => {
  const assertions = readFiles("types-test", ".tsd.ts");
  expect(Object.keys(assertions)).not.toEqual([]);
  const { count, source } = callsOf(["System.SI2"]);
  expect(count).toBe(511);

  const report = await tsd({
    ...assertions,
    "calls.ts": source,
    "wrong.ts": callsOf(["null"]).source,
  });
  expect(report).toContain("fits no slot");
  expect(report.match(/\S+\.ts(?=:\d)/g)).toEqual([expect.stringMatching(/wrong\.ts$/)]);
});
