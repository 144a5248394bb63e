import { expect, test } from "vitest";
import { cases, wrongCases } from "../testing/index.js";
import { format, Precision, repr, Separator, System, Unit } from "./index.js";

const examples = {
  unit: ["U", new String("U"), Unit.from("U")],
  system: [System.SI2],
  precision: [-5, Precision.from(-5)],
  separator: [false, Separator.No],
} as const;
const all = cases(repr, examples);

test.each([...wrongCases(repr, examples)])("rejects a call in which $name", ({ name, args }) => {
  expect(() => repr(...args)).toThrow(name.replace(/^null/, ""));
  expect(() => format(1, ...args)).toThrow(TypeError);
});

test("there are 511 calls", () => {
  const byLength = [0, 0, 0, 0, 0];
  for (const { args } of all) byLength[args.length]++;
  expect(byLength).toEqual([1, 8, 46, 168, 288]);
});

test("each gives the right Repr, spread and as a tuple", () => {
  for (const { name, args, given } of all) {
    const expected = {
      unit: "unit" in given ? "U" : "",
      system: "system" in given ? { tag: "system", name: "SI2" } : undefined,
      precision: "precision" in given ? { tag: "precision", decimals: -5 } : undefined,
      separator: "separator" in given ? { tag: "separator", space: false } : undefined,
    };
    expect(repr(...args), name).toStrictEqual(expected);
    expect(repr(args), name).toStrictEqual(expected);
  }
});

test.each([
  [["a", "b"], "unit is given twice"],
  [[[1, Precision.from(2)]], "precision is given twice"],
  [[null], "null fits no slot (unit, system, precision, separator)"],
  [[{}], "an object fits no slot (unit, system, precision, separator)"],
  [
    [{ tag: "system", name: "constructor" }],
    "an object fits no slot (unit, system, precision, separator)",
  ],
])("refuses %j", (args: any[], message) => {
  expect(() => repr(...args)).toThrow(new TypeError(message));
});

test.each([1.5, 128, -129, NaN, Infinity])("a precision of %s is out of range", (decimals) => {
  const error = new RangeError(`a precision must be an integer from -128 to 127, not ${decimals}`);
  expect(() => repr(decimals)).toThrow(error);
  expect(() => repr({ tag: "precision", decimals })).toThrow(error);
  expect(() => format(1, { ...repr(), precision: { tag: "precision", decimals } })).toThrow(error);
});

test("option values check what they are made from", () => {
  expect(() => Unit.from(1 as any)).toThrow(TypeError);
  expect(() => Precision.from("1" as any)).toThrow(TypeError);
  expect(() => Separator.from(1 as any)).toThrow(TypeError);
  expect(Precision.from(-0).decimals).toBe(0);
});

test("copies of option values still match, and what is held is frozen", () => {
  for (const precision of [Precision.Full, Precision.from(127)]) {
    const values = [Unit.from("B"), System.IEC, precision, Separator.Yes];
    for (const copy of [values, structuredClone(values), JSON.parse(JSON.stringify(values))]) {
      const made = repr(...copy);
      expect(made).toEqual({ unit: "B", system: System.IEC, precision, separator: Separator.Yes });
      expect([made, ...values, ...Object.values(made)].every(Object.isFrozen)).toBe(true);
    }
  }
});

// Users store these texts. They must keep opening, so they are never to be edited.
test.each([
  ['{"unit":""}', repr(), "1.54k"],
  [
    '{"unit":"B","system":{"tag":"system","name":"IEC"},"precision":{"tag":"precision","decimals":3},"separator":{"tag":"separator","space":true}}',
    repr("B", System.IEC, 3, true),
    "1.500 KiB",
  ],
  ['{"unit":"","precision":{"tag":"precision","decimals":"full"}}', repr(Precision.Full), "1.536k"],
])("format 1 of a stored Repr: %s", (json, value, text) => {
  expect(JSON.stringify(value)).toBe(json);
  expect(format(1536, JSON.parse(json))).toBe(text);
});
