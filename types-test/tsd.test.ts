import { cases } from "anyorder/testing";
import { expect, test } from "vitest";
import { readFiles } from "../tools/project.js";
import { tsd } from "../tools/tsd.js";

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
  return { count: calls.length, files: { "calls.ts": source } };
}

test("the tsd assertions hold", async () => {
  const files = readFiles("types-test", ".tsd.ts");
  expect(Object.keys(files)).not.toEqual([]);
  expect(await tsd(files)).toBe("");
});

test("all 511 calls of repr compile, spread and as a tuple", async () => {
  const { count, files } = callsOf(["System.SI2"]);
  expect(count).toBe(511);
  expect(await tsd(files)).toBe("");
});

test("and they stop compiling when a variant has the wrong type", async () => {
  expect(await tsd(callsOf(["null"]).files)).toContain("fits no slot");
});
