import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as root from "../index.js";
import { cases } from "../testing/index.js";
import * as mini from "./index.js";

class Point {}

const isPair = (value: unknown) => Array.isArray(value) && value.length === 2;

/** Each makes a matcher with the functions of an entry point. */
const MATCHERS: ((entry: any) => unknown)[] = [
  ...["string", "number", "boolean", "function", ["a", null], [1, 2], isPair].map(
    (matcher) => () => matcher,
  ),
  (entry) => entry.instanceOf(Point),
  (entry) => entry.plainObject(),
  (entry) => entry.anyObject(),
  (entry) => entry.callback(),
  (entry) => entry.arrayOf("string"),
  (entry) => entry.arrayOf("number"),
  (entry) => entry.arrayOf(entry.arrayOf(entry.plainObject())),
];

const TRAITS: ((slot: any) => unknown)[] = [
  (slot) => slot,
  (slot) => slot.many(),
  (slot) => slot.many(2),
  (slot) => slot.required(),
  (slot) => slot.default("none"),
  (slot) => slot.otherwise(),
];

const VALUES = [
  "a",
  "b",
  1,
  3,
  true,
  null,
  undefined,
  {},
  new Point(),
  Number,
  [],
  ["a"],
  [1, 2],
  [[{}]],
];

const described = fc.record({
  matchers: fc.array(fc.constantFrom(...MATCHERS), { minLength: 1, maxLength: 2 }),
  trait: fc.constantFrom(...TRAITS),
});

/** Each form tags what it takes, so a result shows where every argument went. */
function slotOf(entry: any, { matchers: [first, ...others], trait }: any) {
  const tagged = others.reduce(
    (slot, matcher) => slot.or(matcher(entry), (value) => ({ second: value })),
    entry.slot(first(entry)),
  );
  return trait(tagged);
}

function outcomeOf(call: () => unknown) {
  try {
    return { result: call() };
  } catch (error) {
    return { error };
  }
}

test("with no schema, a call gives what it does from the root, whichever made the slots", () => {
  const seen = new Set<string>();
  const args = fc.array(fc.constantFrom(...VALUES), { maxLength: 3 });
  const slots = fc.array(described, { minLength: 1, maxLength: 4 });
  const property = fc.property(
    slots,
    fc.boolean(),
    args,
    fc.boolean(),
    (slots, isList, args, isTuple) => {
      const call = (parser: any, maker: any, more: unknown[] = []) => {
        const list = [...slots.map((one) => slotOf(maker, one)), ...more];
        return outcomeOf(() =>
          parser.anyOrder(isList ? list : { ...list })(...(isTuple ? [args] : args)),
        );
      };
      const expected = call(root, root);
      for (const [parser, maker] of [
        [mini, mini],
        [root, mini],
        [mini, root],
      ]) {
        expect(call(parser, maker)).toEqual(expected);
      }
      // A schema that takes none of the values puts the root's rules for schemas to work.
      const layered = call(root, mini, [root.slot(z.bigint())]);
      const fault = ({ error }: any) => /no slot|given|missing|overlap/.exec(error)?.[0];
      expect(fault(layered)).toBe(fault(expected));
      const values = ({ result = {} }: any) => Object.values(result).slice(0, slots.length);
      expect(values(layered)).toEqual(values(expected));
      seen.add(fault(expected) ?? "right");
    },
  );
  fc.assert(property, { numRuns: 1500 });
  expect([...seen].sort()).toEqual(["given", "missing", "no slot", "overlap", "right"]);
});

describe.each<[string, any]>([
  ["Zod", z.string()],
  ["Valibot", v.string()],
  ["ArkType, which is a function like a guard", type("string")],
  ["the root's arrayOf", root.arrayOf(root.arrayOf(z.string()))],
])("a schema of %s", (_name, schema) => {
  const message = "anyorder/mini takes no schema; import anyOrder, slot and arrayOf from anyorder";

  test("is refused as a matcher", () => {
    const uses = [
      () => mini.slot(schema),
      () => mini.slot("number").required().or(schema),
      () => mini.arrayOf(schema),
      () => mini.anyOrder(["number", schema]),
    ];
    for (const use of uses) expect(use).toThrow(new TypeError(message));
  });

  test("is refused in a slot of the root, before any call", () => {
    const name = root.slot("number").or(schema);
    expect(() => mini.anyOrder({ name })).toThrow(new TypeError(`name has a schema: ${message}`));
    expect(() => mini.anyOrder([name])).toThrow(`element 1 has a schema: ${message}`);
  });
});

test("cases reads a parser of this entry point", () => {
  const parse = mini.anyOrder({ on: mini.slot("boolean"), mode: mini.slot(["r"]).required() });
  const all = cases(parse, {}).toArray();
  expect(all).toHaveLength(5);
  for (const { args, given } of all) expect(parse(...args)).toEqual(given);
});
