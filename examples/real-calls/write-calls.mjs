// Writes every call of an API to a file that tsd checks: node write-calls.mjs && npx tsd --files calls.test-d.ts
import { writeFileSync } from "node:fs";
import { cases, wrongCases } from "anyorder/testing";

// Each variant is source text, so each case is the text of a call.
const slots = { unit: ['"B"', 'Unit.from("B")'], system: ["System.IEC"], precision: ["2"] };
const lines = [
  'import { type Repr, repr, System, Unit } from "anyorder/repr";',
  'import { expectError, expectType } from "tsd";',
  ...cases(slots).map(({ args }) => `expectType<Repr>(repr(${args}));`),
  ...wrongCases(slots).map(({ args }) => `expectError(repr(${args}));`),
];
writeFileSync("calls.test-d.ts", lines.join("\n"));
