import fc from "fast-check";
import { expect, test } from "vitest";
import { anyOrder, arrayOf, slot } from "../index.js";

test("any order gives the values in the list's order", () => {
  const sort: any = anyOrder(["string", "number", [true], slot("bigint").default(0n)]);
  fc.assert(
    fc.property(fc.shuffledSubarray(["a", 1, true, undefined], { minLength: 4 }), (args) => {
      expect(sort(...args)).toStrictEqual(["a", 1, true, 0n]);
    }),
  );
});

test("the function gets the values, and this", () => {
  const owner = {
    get: anyOrder(["string", slot("number").many(2)], function (this: unknown, ...values) {
      return [this, ...values];
    }),
  };
  expect(owner.get(1, "a", 2)).toEqual([owner, "a", [1, 2]]);
});

test("a lone array is an argument", () => {
  expect(anyOrder([arrayOf("string")])(["a"])).toEqual([["a"]]);
  expect(() => anyOrder(["string"])(["a"] as any)).toThrow(
    new TypeError("an array fits no slot (element 1)"),
  );
});

test.each<[any, unknown[], string]>([
  [[], [], "the list of slots is empty"],
  [Object.assign([], { 0: "string", 2: "number" }), [], "element 2, unless it is a slot, must be"],
  [["string", "object"], [], "element 2, unless it is a slot, must be a typeof name"],
  [["string", ["a"]], ["a"], "slots element 1 and element 2 overlap: an argument fits both"],
  [["string", "number"], ["a"], "element 2 is required and missing"],
  [["string", "number"], ["a", "b"], "element 1 is given twice"],
])("the fault in %j, called with %j, is named", (list, args, message) => {
  expect(() => (anyOrder as any)(list)(...args)).toThrow(message);
});

test("a value that is converted to undefined still fills its slot", () => {
  const parse: any = anyOrder([
    slot("string", () => undefined).required(),
    slot("number", () => undefined).default(1 as any),
  ]);
  expect(parse("a", 2)).toEqual([undefined, undefined]);
  expect(() => parse("a", "b")).toThrow("element 1 is given twice");
});
