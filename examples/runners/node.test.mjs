import assert from "node:assert/strict";
import { test } from "node:test";
import { format, System } from "anyorder/repr";
import { covering } from "anyorder/testing";

const rows = covering({
  value: [2048, 2048n, -2048],
  system: [System.SI2, System.IEC],
  unit: ["", "B"],
  separator: [true, false],
});

for (const { value, system, unit, separator } of rows) {
  const prefix = system === System.IEC ? "Ki" : "K";
  const expected = `${value < 0 ? -2 : 2}${separator ? " " : ""}${prefix}${unit}`;
  test(`${typeof value} ${value} is ${expected}`, () => {
    assert.equal(format(value, separator, unit, system), expected);
  });
}
