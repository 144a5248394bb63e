import { format, System, Unit } from "anyorder/repr";
import { cases } from "anyorder/testing";
import { expect, test } from "vitest";

const variants = {
  unit: ["B", Unit.from("B")],
  system: [System.SI2, System.IEC],
  precision: [1, -3],
  separator: [true, false],
};

for (const { name, args, given } of cases(variants, { strength: 2 })) {
  test(name, () => {
    const { unit, system, precision, separator } = given;
    expect(format(1536, ...args)).toBe(format(1536, unit, system, precision, separator));
  });
}
