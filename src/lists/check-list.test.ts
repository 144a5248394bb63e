import fc from "fast-check";
import { expect, test } from "vitest";
import { atMostOnce, eachOnce, exhaustive } from "../index.js";

const members = [0, NaN, "0", null];

test("each function accepts just the lists that its type describes", () => {
  const passes = (check: any, ...args: unknown[]) => {
    try {
      return check(...args) === args[0];
    } catch (error) {
      expect(error).toBeInstanceOf(TypeError);
      return false;
    }
  };
  const element = fc.oneof(
    { weight: 20, arbitrary: fc.constantFrom(...members, -0) },
    fc.constant(1),
  );
  const lists = fc.oneof(fc.array(element, { maxLength: 8 }), fc.shuffledSubarray(members));
  fc.assert(
    fc.property(lists, (list) => {
      const counts = members.map((member) => list.filter((one) => [member].includes(one)).length);
      const isKnown = !list.includes(1);
      const expected = [
        isKnown && counts.every((count) => count === 1),
        isKnown && counts.every((count) => count <= 1),
        isKnown && counts.every((count) => count >= 1),
      ];
      const checks = [eachOnce, atMostOnce, exhaustive];
      const objects = list.map((value) => ({ ["__proto__"]: value }));
      expect(checks.map((check) => passes(check, list, members))).toEqual(expected);
      expect(checks.map((check) => passes(check, objects, members, "__proto__"))).toEqual(expected);
    }),
    { numRuns: 500 },
  );
});

test.each<[any[], string]>([
  [[["a"], ["a", "b", "c"]], '"b", "c" are missing'],
  [[[], Array(12).keys()], "0, 1, 2, 3, 4, 5, 6, 7, 8, 9, … are missing"],
  [[["a", "a"], ["a"]], '"a" is repeated at index 1'],
  [[["a", "x"], ["a"]], '"x" at index 1 is not a member'],
  [[Array(1), ["a"]], "undefined at index 0 is not a member"],
  [[[null], ["a"], "id"], "the element at index 0 must be an object, not null"],
  [["ab", ["a", "b"]], 'the list must be an array, not "ab"'],
  [[["a"], "a"], 'members must be a list, not "a"'],
])("the fault in %j is named", (args, message) => {
  expect(() => (eachOnce as any)(...args)).toThrow(new TypeError(message));
});
