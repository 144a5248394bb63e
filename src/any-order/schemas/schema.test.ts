import { runInNewContext } from "node:vm";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { anyObject, anyOrder, arrayOf, instanceOf, plainObject, slot } from "../../index.js";

/** Each matcher in a slot of its own, unchecked. */
const parserOf = (matchers: Record<string, any>): any =>
  anyOrder(
    Object.fromEntries(Object.entries(matchers).map(([name, given]) => [name, slot(given)])),
  );

describe("Standard Schema", () => {
  const parse = anyOrder({
    length: slot(
      z
        .string()
        .min(2, "too short")
        .transform((text) => text.length),
    ),
    size: slot(v.pipe(v.number(), v.transform(String)), (text) => [text]),
    flag: slot(type("boolean")),
  });

  test("takes the input and gives the output", () => {
    expect(parse(false, 1, "abc")).toEqual({ length: 3, size: ["1"], flag: false });
    expect(parse([1])).toEqual({ size: ["1"] });
  });

  test("says why a schema refused", () => {
    expect(() => parse("a")).toThrow(/^"a" fits no slot \(length, size, flag\); length: too short/);
  });

  test.each([
    ["Zod", z.string().refine(async () => true)],
    [
      "Valibot",
      v.pipeAsync(
        v.string(),
        v.checkAsync(async () => true),
      ),
    ],
    ["a Zod transform that throws", z.string().transform((text) => JSON.parse(text))],
    ["a rejection", { "~standard": { validate: () => Promise.reject(new Error("late")) } }],
    [
      "another realm",
      { "~standard": { validate: () => runInNewContext("Promise.resolve({ value: 1 })") } },
    ],
  ])("refuses an asynchronous schema: %s", (_name, schema: any) => {
    const late: any = anyOrder({ name: slot(schema) });
    expect(() => late("a")).toThrow(
      new TypeError("the schema of name is asynchronous, or may have thrown"),
    );
  });
});

describe.each([
  ["Zod", z.array(z.email()).min(2)],
  ["Zod, refined", z.array(z.email()).refine((list) => list.length > 1)],
  ["Valibot", v.pipe(v.array(v.pipe(v.string(), v.email())), v.minLength(2))],
  ["ArkType", type("string.email[] >= 2")],
])("a lone array beside a list of addresses: %s", (_name, to) => {
  const mail = parserOf({ to, subject: "string", copies: "number" });
  const two = ["a@example.com", "b@example.com"];

  test.each([[["bob@example", "b@example.com"]], [["bob@example"]], [["a@example.com"]], [[]]])(
    "%j has the slot's type, and gets the schema's objection",
    (list) => {
      expect(() => mail(list)).toThrow(/^an array fits no slot .*; to(\.0)?: \w/);
    },
  );

  test("any other is the tuple", () => {
    expect(mail(two)).toEqual({ to: two });
    expect(mail([two, "hi"])).toEqual({ to: two, subject: "hi" });
    expect(mail(["hi", 3])).toEqual({ subject: "hi", copies: 3 });
  });
});

test("so it is for arrayOf", () => {
  expect(() => parserOf({ to: arrayOf(z.email()), subject: "string" })(["bob@example"])).toThrow(
    "; to.0: ",
  );
  expect(parserOf({ to: arrayOf(z.email()), copies: "number" })([3])).toEqual({ copies: 3 });
});

test.each([
  ["a Valibot object", v.object({ timeout: v.optional(v.number()) })],
  ["a Valibot object with a required key", v.object({ timeout: v.number() })],
  ["a Valibot record", v.record(v.string(), v.union([v.string(), v.number()]))],
  ["an ArkType object", type({ "timeout?": "number" })],
  ["an ArkType record", type("Record<string, string | number>")],
  ["a Zod object", z.object({ timeout: z.number().optional() })],
  ["a Zod fallback", z.object({ timeout: z.number() }).catch({ timeout: 0 })],
  ["a Zod custom type", z.custom((value: any) => value.timeout)],
])("the tuple form is read beside %s", (_name, options) => {
  const parse = parserOf({ options, host: "string", port: "number" });
  expect(parse(["h", 80])).toEqual({ host: "h", port: 80 });
  expect(parse(["h"])).toEqual({ host: "h" });
  expect(parse([])).toEqual({});
  expect(parse([{ timeout: 1 }, 80])).toEqual({ options: { timeout: 1 }, port: 80 });
});

test("and beside a Zod tuple of another shape", () => {
  const parse = parserOf({ point: z.tuple([z.number(), z.number()]), name: "string" });
  expect([parse(["a"]), parse([[1, 2], "a"])]).toEqual([
    { name: "a" },
    { point: [1, 2], name: "a" },
  ]);
});

test.each([
  ["unknown", z.unknown()],
  ["any object", type("object")],
  ["a Zod union", z.union([z.object({ a: z.number().optional() }), z.array(z.string())])],
  ["a Valibot union", v.union([v.array(v.string()), v.object({ a: v.optional(v.number()) })])],
])("a schema whose type has arrays still takes one: %s", (_name, value) => {
  expect(parserOf({ value })(["a", "b"])).toEqual({ value: ["a", "b"] });
});

test("a schema gives way to any other matcher, in either order", () => {
  const url = new URL("https://example.com");
  const options = z.object({ timeout: z.number().optional() });
  expect(parserOf({ options, url: instanceOf(URL) })(url, {})).toEqual({ url, options: {} });
  expect(parserOf({ name: "string", size: z.number().catch(1) })("a", 2)).toEqual({
    name: "a",
    size: 2,
  });
  expect(parserOf({ a: z.string(), b: z.string(), c: "string" })("a")).toEqual({ c: "a" });
});

test("a schema that takes a value of another type gives way even to an otherwise slot", () => {
  const error = new Error();
  const other = slot(instanceOf(Error)).or("string").otherwise();
  for (const schema of [
    z.number().catch(1),
    z.object({ id: z.number().optional() }),
    v.record(v.string(), v.number()),
    type({ "id?": "number" }),
  ]) {
    const parse: any = anyOrder({ schema: slot(schema as z.ZodNumber), other });
    expect([parse(error), parse("a")]).toEqual([{ other: error }, { other: "a" }]);
    const one = anyOrder({
      value: slot(schema as z.ZodNumber, () => 1).or(instanceOf(Error), () => 2),
    });
    expect(one(error)).toEqual({ value: 2 });
  }
});

test("a schema ties with another schema, and with plainObject", () => {
  const user = z.object({ id: z.number() });
  for (const other of [z.looseObject({}), plainObject()]) {
    expect(() => parserOf({ user, other })({ id: 1 })).toThrow("slots user and other overlap");
  }
});

test.each([
  ["Zod", z.object({ retry: z.object({ limit: z.number() }) })],
  ["Valibot", v.object({ retry: v.object({ limit: v.number() }) })],
  ["ArkType", type({ retry: { limit: "number" } })],
])("an objection has its path: %s", (_name, options) => {
  expect(() => parserOf({ options })({ retry: { limit: "3" } })).toThrow(
    "fits no slot (options); options.retry.limit: ",
  );
});

test("a symbol in a path is named, and a long list of objections is cut", () => {
  const issues = Array(1000).fill({ message: "no", path: [{ key: Symbol("a") }, 0] });
  const parse = parserOf({ value: { "~standard": { validate: () => ({ issues }) } } });
  expect(() => parse(1)).toThrow(/^1 fits no slot \(value\)(; value\.Symbol\(a\)\.0: no){10}$/);
});

describe("a schema gets what it validates, unless its type excludes the value", () => {
  const date = new Date(0);
  const maybe = (key: string) => v.object({ [key]: v.optional(v.number()) });

  test("a recursive one leaves the tuple alone, and so does an intersection", () => {
    for (const options of [
      type({ "name?": "string", "kids?": "this[]" }),
      v.intersect([maybe("a"), maybe("b")]),
    ]) {
      expect(parserOf({ options, text: "string", size: "number" })(["a", 1])).toEqual({
        text: "a",
        size: 1,
      });
    }
  });

  test("a loose one takes other keys, and a plain one does not", () => {
    const shape = { depth: z.number().optional() };
    const rest = slot(plainObject()).otherwise();
    const given = { trace: true };
    expect(anyOrder({ options: slot(z.looseObject(shape)), rest })(given)).toEqual({
      options: given,
    });
    expect(anyOrder({ options: slot(z.object(shape)), rest })(given)).toEqual({ rest: given });
  });

  test("a fallback does not take null from a nullable one", () => {
    expect(parserOf({ on: z.boolean().catch(false), name: z.string().nullable() })(null)).toEqual({
      name: null,
    });
  });

  test("nor a value that fails another schema's checks, though it takes one that has no slot", () => {
    const parse = parserOf({ on: z.boolean().catch(false), mail: z.email(), size: z.number() });
    expect(() => parse("bob")).toThrow('"bob" fits no slot (on, mail, size); mail: ');
    expect(parse(1n)).toEqual({ on: false });
    expect(anyOrder({ mail: slot(z.email()), text: slot("string").otherwise() })("bob")).toEqual({
      text: "bob",
    });
  });

  test("nor an instance that the compiler took to be for plainObject", () => {
    class User {
      name = "Ada";
    }
    const data = slot(plainObject());
    for (const schema of [z.object({ depth: z.number().optional() }), z.boolean().catch(false)]) {
      for (const slots of [
        { options: slot(schema), data },
        { options: slot(schema), data: data.otherwise() },
        { data: data.or(schema) },
      ]) {
        const parse: any = anyOrder(slots as never);
        expect(() => parse(new User())).toThrow("data: must be a plain object");
        expect(() => parse([new User()])).toThrow("data: must be a plain object");
      }
    }
    const named = z.object({ name: z.string() });
    expect(parserOf({ named, data: plainObject() })(new User())).toEqual({
      named: { name: "Ada" },
    });
    const on = z.boolean().catch(false);
    expect(parserOf({ on, data: plainObject() })(date)).toEqual({ on: false });
    expect(parserOf({ on, data: arrayOf(plainObject()) })(new User())).toEqual({ on: false });
  });

  test("a known limit: a fallback takes a number that is no member of another slot's enum", () => {
    enum Size {
      Small,
    }
    const count: number = 7;
    const parse = anyOrder({ on: slot(z.boolean().catch(false)), size: slot(z.enum(Size)) });
    expect(parse(count)).toEqual({ on: false });
  });

  test("a known limit: a loose one takes a plain object whose type is an interface", () => {
    interface Size {
      width: number;
    }
    const size: Size = { width: 1 };
    const options = slot(z.looseObject({ depth: z.number().optional() }));
    expect(anyOrder({ options, size: slot(anyObject<Size>()) })(size)).toEqual({ options: size });
    const isSize = (value: unknown): value is Size => "width" in Object(value);
    expect(anyOrder({ options, size: slot(isSize) })(size)).toEqual({ size });
  });

  test("one whose type is erased loses a tie to one that is sure, but not over a literal", () => {
    const size = z.coerce.number<string>();
    expect(parserOf({ size, when: z.date() })(date, "1")).toEqual({ size: 1, when: date });
    expect(() => parserOf({ size, other: z.coerce.string() })(date)).toThrow("overlap");
    const text = z.coerce.string<number>();
    expect(() => parserOf({ text, options: z.looseObject({}) })({})).toThrow("overlap");
    expect(() => parserOf({ text, list: z.array(z.number()) })([1], 2)).toThrow("overlap");
  });

  test("and takes a lone array only if its type may be unknown", () => {
    const text = slot(z.coerce.string());
    expect(() => parserOf({ text: z.coerce.string(), on: "boolean" })([1])).toThrow(
      "write f(a, b) for a tuple, or f(array, undefined) for one array",
    );
    expect(parserOf({ size: z.coerce.number(), on: "boolean" })(["1", true])).toEqual({
      size: 1,
      on: true,
    });
    expect(anyOrder({ text: text.otherwise(), on: slot("boolean") })([1, 2])).toEqual({
      text: "1,2",
    });
  });

  test("a known limit: it takes what it validates from an otherwise slot", () => {
    const when = slot(instanceOf(Date)).otherwise();
    expect(anyOrder({ size: slot(z.coerce.number<string>()), when })(date)).toEqual({ size: 0 });
  });

  test("one that states nothing may not take an object of which it keeps no key", () => {
    const silent = (schema: any) =>
      slot({ "~standard": { validate: schema["~standard"].validate } });
    const rest = slot(plainObject()).or(instanceOf(Error)).or("string").otherwise();
    const parseWith = (schema: unknown): any => anyOrder({ options: silent(schema), rest });
    const parse = parseWith(z.object({ a: z.number().optional(), c: z.number().default(0) }));
    for (const other of [{ b: 1 }, new Error()]) {
      expect(() => parse(other)).toThrow("slots options and rest overlap: an argument fits both");
    }
    expect([parse({ a: 1 }), parse({})]).toEqual([
      { options: { a: 1, c: 0 } },
      { options: { c: 0 } },
    ]);
    expect(parseWith(z.object({ a: z.number() }).transform(() => ({ b: 1 })))({ a: 1 })).toEqual({
      options: { b: 1 },
    });
    expect(parseWith(z.unknown().transform(() => ({})))("a")).toEqual({ options: {} });
    expect(parseWith(z.unknown().transform(() => 1))({ b: 1 })).toEqual({ options: 1 });
  });
});

test("the library's own matchers are Standard Schemas", () => {
  const standard = arrayOf(z.string().transform(Number))["~standard"];
  expect(standard).toMatchObject({ version: 1, vendor: "anyorder" });
  expect(standard.validate(["1"])).toEqual({ value: [1] });
  expect(standard.validate([1])).toMatchObject({ issues: [{ path: [0] }] });
});
