import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { anyObject, anyOrder, arrayOf, callback, instanceOf, plainObject, slot } from "../index.js";

describe("many", () => {
  const parse: any = anyOrder({
    sizes: slot("number").many(2).or("bigint", Number),
    words: slot("string").many(),
  });

  test("gives a fresh array, in the order given", () => {
    expect(parse("a", 2n, undefined, "b", 1)).toEqual({ sizes: [2, 1], words: ["a", "b"] });
    expect(parse()).toEqual({ sizes: [], words: [] });
    expect(parse().sizes).not.toBe(parse().sizes);
  });

  test("refuses one too many, and too few", () => {
    expect(() => parse(1, "a", 2, 3)).toThrow(new TypeError("sizes is given more than 2 times"));
    const one: any = anyOrder({ size: slot("number").required().many(1) });
    expect(one(1)).toEqual({ size: [1] });
    expect(() => one(1, 2)).toThrow("size is given twice");
    expect(() => one()).toThrow("size is required and missing");
  });

  test("takes 100,000 arguments as a tuple", () => {
    const words = Array.from({ length: 100_000 }, (_, index) => `w${index}`);
    expect(parse(words).words).toEqual(words);
  });

  test("never adds to its default", () => {
    const fallback = [80];
    const ports = anyOrder({ ports: slot("number").many().default(fallback) });
    expect([ports(1, 2).ports, ports().ports, fallback]).toEqual([[1, 2], [80], [80]]);
  });

  test("keeps an array argument whole", () => {
    expect(anyOrder({ rows: slot(arrayOf("number")).many() })([1], [2, 3])).toEqual({
      rows: [[1], [2, 3]],
    });
  });

  test.each([0, -1, 1.5, NaN, "2", null])("refuses a limit of %s", (most: any) => {
    expect(() => slot("number").many(most)).toThrow(/^most must be a whole number from 1 up, not /);
  });

  test("is refused after a default", () => {
    for (const early of [slot("number").default(1), slot("number").defaultBy(() => 1)] as any[]) {
      expect(() => early.many()).toThrow(new TypeError("many must come before a default"));
    }
  });
});

describe("otherwise", () => {
  const parse: any = anyOrder({
    easing: slot("string").otherwise(),
    duration: slot(["fast"]).or(z.enum(["slow"])),
  });

  test("takes what no ordinary slot does, whether that is filled or not", () => {
    expect(parse("slow", "linear")).toEqual({ easing: "linear", duration: "slow" });
    expect(() => parse("fast", "fast")).toThrow("duration is given twice");
  });

  test("may not overlap another", () => {
    const both: any = (anyOrder as any)({
      a: slot("string").otherwise(),
      b: slot(["b", "c"]).otherwise(),
      c: slot(["c"]),
    });
    expect(both("a", "c")).toEqual({ a: "a", c: "c" });
    expect(() => both("b")).toThrow("slots a and b overlap: an argument fits both");
  });
});

describe("defaultBy", () => {
  test("makes a value each time that the slot is empty, unless the call is refused", () => {
    const make = vi.fn(() => ({}));
    const parse: any = anyOrder({
      ["__proto__"]: slot("number").defaultBy(make),
      name: slot("string").required(),
    });
    expect(Object.values(parse(1, "a"))).toEqual([1, "a"]);
    expect(() => parse()).toThrow("required");
    expect(make).not.toHaveBeenCalled();
    expect(Object.values(parse("a"))[0]).toEqual({});
    expect(Object.values(parse("a"))[0]).not.toBe(Object.values(parse("a"))[0]);
  });

  test("the last word on presence wins", () => {
    const made = slot("number").defaultBy(() => 1);
    expect(anyOrder({ a: made.default(2) })()).toEqual({ a: 2 });
    expect(
      anyOrder({
        a: made
          .default(2)
          .required()
          .defaultBy(() => 3),
      })(),
    ).toEqual({ a: 3 });
    expect(() => (anyOrder({ a: made.required() }) as any)()).toThrow("required");
    expect(() => made.defaultBy(1 as any)).toThrow(new TypeError("make must be a function, not 1"));
  });
});

describe("plainObject", () => {
  const parse: any = anyOrder({ options: slot(plainObject()) });

  test.each([
    { a: 1 },
    Object.create(null),
    runInNewContext("({ a: 1 })"),
    JSON.parse('{ "__proto__": 1, "constructor": 2 }'),
  ])("takes %j as it is", (value) => expect(parse(value).options).toBe(value));

  test.each(
    [
      [],
      () => {},
      new Date(),
      new Error(),
      new (class {})(),
      runInNewContext("new Map"),
      null,
      "a",
    ].map((value) => [value]),
  )("refuses %s", (value) => {
    expect(() => parse(undefined, value)).toThrow("options: must be a plain object");
  });
});

test("callback takes any function", () => {
  const parse: any = anyOrder({ done: slot(callback()), options: slot(z.object({}).catch({})) });
  expect(parse(Math.abs)).toEqual({ done: Math.abs });
});

test("arrayOf takes an array whose every element fits, and gives the outputs", () => {
  const parse: any = anyOrder({
    words: slot(arrayOf("string")),
    dates: slot(arrayOf(instanceOf(Date))),
    grid: slot(arrayOf(arrayOf(z.number().transform(String)))),
  });
  expect(parse([[1], [2]], ["a"], [new Date(0)])).toEqual({
    words: ["a"],
    dates: [new Date(0)],
    grid: [["1"], ["2"]],
  });
  expect(parse([["a"], undefined])).toEqual({ words: ["a"] });
  expect(() => parse(undefined, ["a", 1])).toThrow("words.1: must be a string");
  expect(() => parse(undefined, [[1, "a"]])).toThrow("grid.0.1: ");
  expect(() => parse(undefined, Array(1))).toThrow("fits no slot");
  expect(() => arrayOf(String as any)).toThrow("a matcher must be");
});

test("this reaches the function", () => {
  const owner = {
    get: anyOrder({}, function (this: unknown) {
      return this;
    }),
  };
  expect(owner.get()).toBe(owner);
});

test("a conversion may call the same parser", () => {
  const parse: any = anyOrder({
    size: slot("number").many(),
    inner: slot("string", (text) => parse(text.length)),
  });
  expect(parse(1, "ab", 3)).toEqual({ size: [1, 3], inner: { size: [2] } });
});

describe("anyObject", () => {
  const parse: any = anyOrder({
    options: slot(anyObject()),
    when: slot(instanceOf(Date)),
    id: slot(z.object({ id: z.number() })),
  });

  test.each([{}, new (class {})(), Object.create({ a: 1 }), process.env, new AbortController()])(
    "takes object %#, as it is",
    (value) => expect(parse(value).options).toBe(value),
  );

  test.each([[[]], [() => {}], [null]])("rejects %s", (value) => {
    expect(() => parse(undefined, value)).toThrow("options: must be an object");
  });

  test("gives way to any other matcher, in its own slot too", () => {
    expect(parse(new Date(0), { id: 1 })).toEqual({ when: new Date(0), id: { id: 1 } });
    const one = anyOrder({
      value: slot(anyObject(), () => "any").or(plainObject(), () => "plain"),
    });
    expect([one({}).value, one(new Date()).value]).toEqual(["plain", "any"]);
  });
});

test("within a slot, a matcher that does not look inside gives way to a later guard", () => {
  const isTagged = (value: unknown): value is { tag: 1 } => Object(value).tag === 1;
  const parse: any = anyOrder({
    value: slot(plainObject(), () => "plain")
      .or(callback(), () => "callback")
      .or(arrayOf(plainObject()), () => "plain list")
      .or(isTagged, () => "tagged")
      .or(arrayOf(isTagged), () => "tagged list")
      .many(),
  });
  const tagged = Object.assign(() => {}, { tag: 1 });
  expect(parse({}, { tag: 1 }, () => {}, tagged, [{}], [{ tag: 1 }]).value).toEqual([
    "plain",
    "tagged",
    "callback",
    "tagged",
    "plain list",
    "tagged list",
  ]);
});

test("the library's matchers work on their own, as a guard or a Standard Schema", () => {
  expect([Math.abs, 1].filter(callback())).toEqual([Math.abs]);
  expect(arrayOf("string")["~standard"].validate(["a"])).toEqual({ value: ["a"] });
  expect(plainObject()["~standard"].validate(1)).toHaveProperty("issues");
});

test("a slot whose forms this version cannot read is refused", () => {
  const forms = [...slot("number")["~slot"].forms, { type: "string" }];
  expect(() => anyOrder({ host: { "~slot": { forms, presence: "optional" } } } as any)).toThrow(
    new TypeError(
      "host comes from another version of anyorder; make it with this version's slot()",
    ),
  );
});
