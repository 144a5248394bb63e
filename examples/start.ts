// The main job: one description gives every way to call `repr`, and each is checked.

import { deepStrictEqual, throws } from "node:assert";
import { format, Precision, type Repr, repr, Separator, System, Unit } from "anyorder/repr";
import { cases, wrongCases } from "anyorder/testing";

console.table({
  'format(1234567, "B")': format(1234567, "B"),
  'format(1536, true, System.IEC, "B")': format(1536, true, System.IEC, "B"),
  'format(1536, "B", System.IEC, true)': format(1536, "B", System.IEC, true),
  "format(1500n, 3)": format(1500n, 3),
});

const examples = {
  unit: ["U", new String("U"), Unit.from("U")],
  system: [System.SI2],
  precision: [-5, Precision.from(-5)],
  separator: [false, Separator.No],
} as const;

const all = cases(repr, examples);

const passed = [0, 0, 0, 0, 0];
for (const { name, args, given } of all) {
  const expected: Repr = {
    unit: "unit" in given ? "U" : "",
    system: "system" in given ? { tag: "system", name: "SI2" } : undefined,
    precision: "precision" in given ? { tag: "precision", decimals: -5 } : undefined,
    separator: "separator" in given ? { tag: "separator", space: false } : undefined,
  };
  try {
    deepStrictEqual(repr(...args), expected);
    deepStrictEqual(repr(args), expected);
    passed[args.length]++;
  } catch (error) {
    console.error(`Failed: ${name}\n${error}`);
    process.exitCode = 1;
  }
}

for (const [length, count] of passed.entries()) {
  console.log(`${length} of 4 arguments: ${count} passed`);
}
console.log(`${passed.reduce((sum, count) => sum + count)} of ${all.count} cases passed`);

const wrong = wrongCases(repr, examples);
for (const { args } of wrong) throws(() => repr(...args), TypeError);
console.log(
  `${wrong.count} wrong calls were rejected: ${wrong.map(({ name }) => name).join("; ")}`,
);
