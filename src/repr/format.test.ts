import fc from "fast-check";
import { expect, test } from "vitest";
import { format, Precision, repr, System } from "./index.js";

const { SI, SI2, IEC } = System;
const { Full } = Precision;

test.each<[number | bigint, any[], string]>([
  [1234567, ["B"], "1.23MB"],
  [999_999, ["B"], "1MB"],
  [999_994, [], "999.99k"],
  [999_995, [2], "1.00M"],
  [1536, [true, IEC, "B"], "1.5 KiB"],
  [1536, [[SI2, true]], "1.5 K"],
  [1000, [IEC], "1000"],
  [1023.6, [IEC, 0], "1Ki"],
  [1500n, [3], "1.500k"],
  [1500n, [repr(3)], "1.500k"],
  [100, [0], "100"],
  [-0.001, [], "0"],
  [-0.001, [2], "0.00"],
  [-0, [], "0"],
  [-2.5, [0], "-3"],
  [1.005, [], "1.01"],
  [12, [true], "12"],
  [12, [true, "m"], "12 m"],
  [0.1, [20], "0.10000000000000000000"],
  [1e-7, [Full], "0.0000001"],
  [1025, [IEC, Full], "1.0009765625Ki"],
  [1e23, [Full], "100Z"],
  [2 ** 70, [IEC, Full], "1Zi"],
  [1234.5e30, [], "1234.5Q"],
  [1e60, [], `1${"0".repeat(30)}Q`],
  [10n ** 30n + 1n, [Full], `1.${"0".repeat(29)}1Q`],
  [NaN, [], "NaN"],
  [Infinity, ["B", true], "Infinity B"],
  [-Infinity, [3], "-Infinity"],
])("%s with %j is %s", (value, options, text) => {
  expect(format(value, ...options)).toBe(text);
});

test("bad input is named", () => {
  expect(() => format("1" as any)).toThrow(
    new TypeError("the value must be a number or a bigint, not string"),
  );
  expect(() => format(1536, null as any)).toThrow(/^null fits no slot \(unit, .*\)$/);
  expect(() => format(1, ...(["a", "b"] as any[]))).toThrow("unit is given twice");
  for (const lookalike of [
    {},
    { unit: 1 },
    { unit: "B", precison: Full },
    { unit: "B", system: Full },
  ]) {
    expect(() => format(1, lookalike as any)).toThrow("an object fits no slot");
  }
});

/** Checks a text against the fraction that it should stand for, by cross-multiplying. */
function expectRounded(
  text: string,
  top: bigint,
  bottom: bigint,
  system: System,
  precision: number | "full",
) {
  const [, sign, whole, fraction = "", prefix] =
    /^(-?)(0|[1-9]\d*)(?:\.(\d+))?([a-zA-Z]?)i?$/.exec(text) ?? [];
  const base = system === SI ? 1000n : 1024n;
  const step = prefix ? "KMGTPEZYRQ".indexOf(prefix.toUpperCase()) + 1 : 0;
  const decimals = precision === "full" ? 500 : Math.abs(precision);
  if (precision !== "full" && precision >= 0) expect(fraction).toHaveLength(precision);
  else expect(fraction).toMatch(new RegExp(`^(\\d{0,${decimals - 1}}[1-9])?$`));

  const one = 10n ** BigInt(decimals);
  const shown = BigInt(whole + fraction.padEnd(decimals, "0"));
  const exact = (top < 0n ? -top : top) * one;
  const divisor = bottom * base ** BigInt(step);
  // shown - 1/2 <= exact / divisor < shown + 1/2
  expect(
    2n * exact >= (2n * shown - 1n) * divisor && 2n * exact < (2n * shown + 1n) * divisor,
  ).toBe(true);
  if (precision === "full") expect(shown * divisor).toBe(exact);
  expect(sign).toBe(top < 0n && shown > 0n ? "-" : "");
  // The prefix is large enough, and the one below would have rounded to the base or more.
  if (step < 10) expect(shown).toBeLessThan(base * one);
  if (step > 0) expect(2n * exact * base >= (2n * base * one - 1n) * divisor).toBe(true);
}

const systems = fc.constantFrom(SI, SI2, IEC);
const precisions = fc.oneof(
  fc.integer({ min: -7, max: 7 }),
  fc.integer({ min: -128, max: 127 }),
  fc.constant("full" as const),
);
// Runs of nines and fives make ties and carries common.
const digits = fc
  .stringMatching(/^-?[1-9](\d{0,13}|9{0,9}\d{0,3}|\d{0,6}50{0,6}|02[34]9{0,6}\d)$/)
  .map(BigInt);

test("numbers are rounded as exact arithmetic would", () => {
  fc.assert(
    fc.property(digits, fc.nat(20), systems, precisions, (top, decimals, system, precision) => {
      const text = format(
        Number(`${top}e-${decimals}`),
        system,
        precision === "full" ? Full : precision,
      );
      expectRounded(text, top, 10n ** BigInt(decimals), system, precision);
    }),
    { numRuns: 10_000 },
  );
});

test("so are bigints", () => {
  fc.assert(
    fc.property(digits, fc.nat(30), systems, precisions, (top, zeros, system, precision) => {
      const value = top * 10n ** BigInt(zeros);
      expectRounded(
        format(value, system, precision === "full" ? Full : precision),
        value,
        1n,
        system,
        precision,
      );
    }),
    { numRuns: 2000 },
  );
});

test("options are read again once they have changed", () => {
  const system = { tag: "system", name: "SI" as System["name"] } as const satisfies System;
  const stored = JSON.parse(JSON.stringify(repr("B", 1)));
  const tuple = Object.freeze([system]);
  const write = () => [format(2048, stored), format(2048, system), format(2048, system)];
  expect([format(2048, tuple), ...write()]).toEqual(["2.05k", "2.0kB", "2.05k", "2.05k"]);
  Object.assign(system, { name: "IEC" });
  stored.precision.decimals = 0;
  expect([format(2048, system), format(2048, tuple), ...write()]).toEqual([
    "2Ki",
    "2Ki",
    "2kB",
    "2Ki",
    "2Ki",
  ]);
  expect([format(1, "B"), format(1, "B"), format(1, "b"), format(1, "b", true), format(1)]).toEqual(
    ["1B", "1B", "1b", "1 b", "1"],
  );

  stored.precision.decimals = 1e9;
  expect(() => format(NaN, stored)).toThrow(RangeError);
});
