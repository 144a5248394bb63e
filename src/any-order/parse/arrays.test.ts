import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { anyOrder, arrayOf, slot } from "../../index.js";

const parserOf = (slots: Record<string, any>): any =>
  anyOrder(
    Object.fromEntries(
      Object.entries(slots).map(([name, given]) => [name, given["~slot"] ? given : slot(given)]),
    ),
  );

/** A schema that says nothing of its type. */
const unstated = (accepts: (value: any) => boolean) => ({
  "~standard": {
    validate: vi.fn((value) => (accepts(value) ? { value } : { issues: [{ message: "no" }] })),
  },
});

/** A real schema, without what it states. */
const wrapped = (schema: any) => ({
  "~standard": { validate: vi.fn((value) => schema["~standard"].validate(value)) },
});

const BARE =
  "the array may be the argument tuple, or meant for list; write f(a, b) for a tuple, or f(array, undefined) for one array";

describe("a lone array", () => {
  test.each<[string, any, unknown[]]>([
    ["Zod", z.array(z.int()), [1.5]],
    ["Zod Mini", mini.array(mini.int()), [1.5]],
    ["Zod, with NaN", z.array(z.number()), [NaN]],
    ["Zod, coerced", z.array(z.coerce.number()), ["x"]],
    ["Zod, lazy", z.lazy(() => z.array(z.int())), [1.5]],
    ["a Zod tuple", z.tuple([z.int(), z.string()]), [1.5, "a"]],
    ["arrayOf", arrayOf(z.int()), [1.5]],
    ["Valibot", v.array(v.pipe(v.number(), v.integer())), [1.5]],
    ["ArkType", type("string.ip[]"), ["10.0.0.999"]],
    ["a wrapped schema", wrapped(z.array(z.int())), [1.5]],
    ["one that rejects [] too", wrapped(z.array(z.email()).min(1)), ["bob"]],
    ["a custom check", z.custom((list: any) => list.every?.(Number.isInteger)), [1.5]],
    ["a schema with bare messages", unstated((list) => list.every?.(Number.isInteger)), [1.5]],
  ])("that may have the schema's type is never the tuple: %s", (_name, list, value) => {
    expect(() => parserOf({ list, size: "number", name: "string" })(value)).toThrow(BARE);
  });

  test.each<[string, any]>([
    ["Zod, too long for it", z.array(z.boolean()).max(1)],
    ["Zod dates", z.array(z.date())],
    ["Zod instances", z.array(z.instanceof(URL))],
    ["Zod objects", z.array(z.object({ id: z.number() }))],
    ["Zod enums", z.array(z.enum(["x"]).or(z.literal(1)))],
    ["Zod Mini", mini.array(mini.string())],
    ["a Zod tuple with a rest", z.tuple([z.string()], z.string())],
    ["Valibot", v.optional(v.array(v.picklist(["a"])))],
    ["a Valibot tuple", v.tuple([v.string()])],
    ["a Valibot union", v.union([v.record(v.string(), v.any()), v.array(v.string())])],
    ["a Zod fallback", z.array(z.number()).catch([])],
    ["ArkType dates", type("Date[]")],
    ["an ArkType class", type.instanceOf(URL)],
    ["an ArkType tuple", type(["string", "number", "number"])],
    ["ArkType defaults", type({ timeout: "number = 5" })],
    ["arrayOf", arrayOf(type("Date"))],
    ["a wrapped schema", wrapped(z.array(z.string()))],
    ["a schema with bare messages", unstated((value) => typeof value === "boolean")],
  ])("of another type is the tuple: %s", (_name, list) => {
    const parse = parserOf({ list, size: "number", name: "string" });
    expect(parse(["a", 1])).toEqual({ name: "a", size: 1 });
  });

  test("with undefined in it is the tuple", () => {
    const parse = parserOf({ list: type("string.ip[]"), name: "string" });
    expect(parse(["a", undefined])).toEqual({ name: "a" });
  });

  test("goes to a schema that states its type, by whichever branch", () => {
    const env = v.union([v.record(v.string(), v.string()), v.array(v.string())]);
    expect(parserOf({ env, name: "string" })(["A=1"])).toEqual({ env: { 0: "A=1" } });
    const joined = z.preprocess((value) => `${value}`, z.string());
    expect(parserOf({ joined })(["a", "b"])).toEqual({ joined: "a,b" });
  });

  test("goes to a schema that forgives its elements, or that takes any array", () => {
    const forgiving = parserOf({ list: z.array(z.number().catch(0)), size: "number" });
    expect([forgiving(["a"]), forgiving(["a"], 1)]).toEqual([
      { list: [0] },
      { list: [0], size: 1 },
    ]);
    for (const list of [z.instanceof(Array), v.instance(Array), type("Array"), type("unknown[]")]) {
      expect(parserOf({ list, name: "string" })(["a"])).toEqual({ list: ["a"] });
    }
  });

  test.each<[string, any, unknown[]]>([
    [
      "Zod",
      z.array(z.union([z.null(), z.bigint(), z.templateLiteral(["a", z.string()])])),
      [null, 1n, "ab"],
    ],
    ["Zod, an intersection", z.array(z.string()).and(z.array(z.string().min(1))), ["a"]],
    ["Zod, JSON", z.json(), ["a", [{ b: null }]]],
    [
      "Zod, objects",
      z.array(z.object({ a: z.string().default("a"), b: z.enum({ B: 1 }) })),
      [{ b: 1 }],
    ],
    ["Valibot", v.tupleWithRest([v.literal("a")], v.nullish(v.enum({ B: 1 }))), ["a", 1, null]],
    ["Valibot, variants", v.array(v.variant("a", [v.object({ a: v.literal(1) })])), [{ a: 1 }]],
    [
      "ArkType",
      type(["'a'", "bigint", "null", "Date", "...", "boolean[]"]),
      ["a", 1n, null, new Date(0), true],
    ],
    ["ArkType, a last element", type(["...", "number[]", "string"]), [1, "a"]],
    ["ArkType, recursive", type({ a: "number", "more?": "this[]" }).array(), [{ a: 1 }]],
    ["ArkType, unknown", type("unknown"), ["a"]],
  ])("that is valid goes to its schema, not to a slot for anything: %s", (_name, list, value) => {
    const rest = slot((_): _ is unknown => true)
      .otherwise()
      .many();
    expect(parserOf({ list, rest })(value)).toEqual({ list: expect.any(Array), rest: [] });
  });

  test("goes to a silent schema that takes it, unless that takes objects too", () => {
    const parseWith = (list: unknown) => parserOf({ list, name: "string" });
    expect(parseWith(unstated(Array.isArray))(["a"])).toEqual({ list: ["a"] });
    const anyObject = unstated((value) => typeof value === "object");
    expect(() => parseWith(anyObject)(["a"])).toThrow(new TypeError(BARE));
    expect(parseWith(anyObject)([1])).toEqual({ list: [1] });
    expect(parseWith(anyObject)(["a", 1])).toEqual({ list: ["a", 1] });
  });
});

describe("a schema sees each argument once, and nothing else", () => {
  test.each<[string, any, unknown[]]>([
    ["right", z.array(z.string()), [["a"], 1]],
    ["alone", z.array(z.string()), [["a"]]],
    ["invalid", z.array(z.email()), [["a"]]],
    ["a misfit", z.string(), [null, 1]],
    ["for any value", z.unknown(), [["a"], 1]],
  ])("%s", (_name, schema, args) => {
    const list = wrapped(schema);
    try {
      parserOf({ list, size: "number" })(...args);
    } catch {}
    const seen = list["~standard"].validate.mock.calls.map(([value]) => value);
    expect(seen.filter((value) => value === args[0])).toHaveLength(1);
    const own = args.flatMap((arg) => [arg, ...[arg].flat()]);
    expect(seen.filter((value) => !own.includes(value))).toEqual([]);
  });

  test("so a transform that takes anything runs once, on the array itself", () => {
    const clone = vi.fn((value) => structuredClone(value));
    const list = ["a"];
    const parse = parserOf({ value: v.pipe(v.unknown(), v.transform(clone)) });
    expect(parse(list)).toEqual({ value: ["a"] });
    expect(clone.mock.calls).toEqual([[list]]);
  });

  test("and a schema for objects is not run on the tuple", () => {
    const transform = vi.fn((value) => value);
    const options = v.pipe(v.object({ a: v.optional(v.number()) }), v.transform(transform));
    parserOf({ options, name: "string" })([{ a: 1 }, "n"]);
    expect(transform.mock.calls).toEqual([[{ a: 1 }]]);
  });
});

test("an undefined after a wrapper's arguments keeps them from being read as a tuple or an array", () => {
  const parse = parserOf({ words: arrayOf("string"), name: "string", size: "number" });
  const wrapper = (...args: unknown[]) => parse(...args, undefined);
  expect([wrapper("a"), wrapper(["a"])]).toEqual([{ name: "a" }, { words: ["a"] }]);
  expect(() => wrapper([1])).toThrow("an array fits no slot");
});

describe("an empty array", () => {
  const [words, sizes] = [slot(arrayOf("string")), slot(arrayOf("number"))];

  test("goes to the slot that is left", () => {
    for (const parse of [
      parserOf({ words, sizes }),
      parserOf({ words, sizes: z.array(z.int()) }),
    ]) {
      expect([parse([], [1]), parse([1], [])]).toEqual(Array(2).fill({ words: [], sizes: [1] }));
      expect(parse([], [])).toEqual({ words: [], sizes: [] });
      expect(() => parse([])).toThrow("slots words and sizes overlap: an argument fits both");
      expect(() => parse(["a"], [1], [])).toThrow("is given twice");
    }
  });

  test("or that is required, and keeps its place among many", () => {
    expect(parserOf({ words, sizes: sizes.required() })([])).toEqual({ sizes: [] });
    expect(parserOf({ words: words.many(), sizes })(["a"], [], [1], ["b"]).words).toEqual([
      ["a"],
      [],
      ["b"],
    ]);
  });

  test("goes to an ordinary slot before an otherwise slot", () => {
    const parse = parserOf({ sizes: sizes.otherwise(), words });
    expect(parse([])).toEqual({ words: [] });
    expect(parse([], ["a"])).toEqual({ words: ["a"], sizes: [] });
  });

  test("throws while there are more places than empty arrays", () => {
    const parse = parserOf({ words: words.many(2), sizes });
    expect(() => parse([], [])).toThrow("slots words and sizes overlap: an argument fits both");
    expect(parse([], [], [])).toEqual({ words: [[], []], sizes: [] });
    const named = parserOf({ words, sizes, name: "string" });
    expect(() => named([], "a")).toThrow("overlap: an argument fits both");
  });
});

test("arrayOf reads issues as the Standard Schema specification does", () => {
  const parseWith = (result: object) =>
    parserOf({ list: arrayOf({ "~standard": { validate: () => result as any } }) })([1], undefined);
  expect(() => parseWith({ issues: [] })).toThrow("fits no slot");
  expect(parseWith({ value: 2, issues: null })).toEqual({ list: [2] });
});
