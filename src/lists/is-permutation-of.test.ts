import fc from "fast-check";
import { expect, test } from "vitest";
import { isPermutationOf } from "../index.js";

test("agrees with sorting", () => {
  const list = fc.array(fc.nat(2), { maxLength: 4 });
  fc.assert(
    fc.property(list, list, (a, b) => {
      expect(isPermutationOf(a, b)).toBe(String([...a].sort()) === String([...b].sort()));
      expect(isPermutationOf(a, [...a].sort())).toBe(true);
    }),
    { numRuns: 1000 },
  );
});

test("compares by SameValueZero", () => {
  expect(isPermutationOf([NaN, 0], new Set([-0, NaN]))).toBe(true);
  expect(isPermutationOf([1], ["1"])).toBe(false);
  expect(isPermutationOf([{}], [{}])).toBe(false);
});

test("takes lists far too long for a quadratic comparison", () => {
  const list = [...Array(500_000).keys()];
  expect(isPermutationOf(list, [...list].reverse())).toBe(true);
});
