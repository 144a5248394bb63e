import { runInNewContext } from "node:vm";
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { anyOrder, instanceOf, slot } from "../index.js";

const options: (...args: unknown[]) => unknown = anyOrder({
  url: slot(instanceOf(URL))
    .or("string", (text) => new URL(text))
    .required(),
  retries: slot("number").default(3),
  verbose: slot("boolean"),
});
const url = new URL("https://example.com");

test("fills slots, defaults and conversions", () => {
  expect(options(true, "https://example.com")).toStrictEqual({ url, retries: 3, verbose: true });
  expect(options([url, 5])).toStrictEqual({ url, retries: 5, verbose: undefined });
  expect(options(url)).not.toBe(options(url));
});

test("skips undefined, and keeps every other falsy value", () => {
  expect(options(undefined, url, 0, undefined, false)).toEqual({ url, retries: 0, verbose: false });
  expect(
    anyOrder({ text: slot("string").default("a"), size: slot("number").default(1) })("", NaN),
  ).toEqual({ text: "", size: NaN });
});

test.each([
  [[1, url, 2], "retries is given twice, again as argument 3"],
  [[[url, undefined, "https://example.com"]], "url is given twice, again as argument 3"],
  [[], "url is required and missing"],
  [[[1]], "url is required and missing"],
  [[url, null], "argument 2 fits no slot (url, retries, verbose): got null"],
  [[[url], 1], "argument 1 fits no slot (url, retries, verbose): got an array"],
  [[[[url]]], "argument 1 fits no slot (url, retries, verbose): got an array"],
  [[Object.create(null)], "argument 1 fits no slot (url, retries, verbose): got an object"],
])("refuses %j", (args, message) => {
  expect(() => options(...args)).toThrow(new TypeError(message));
});

test("refuses a value that fits two slots, before converting it", () => {
  const convert = vi.fn();
  // @ts-expect-error: the compiler refuses the definition
  const parse = anyOrder({ name: slot("string", convert), method: slot(["GET"]) });
  expect(() => parse(undefined, "GET" as any)).toThrow(
    new TypeError("slots name and method overlap: argument 2 fits both"),
  );
  expect(convert).not.toHaveBeenCalled();
});

test("the first form of a slot that matches wins", () => {
  const parse = anyOrder({ size: slot(["auto"], () => 0).or("string", (text) => text.length) });
  expect([parse("auto").size, parse("wide").size]).toEqual([0, 4]);
});

test("a lone array goes to a slot that takes it", () => {
  const isWords = (value: unknown): value is string[] =>
    Array.isArray(value) && value.every((word) => typeof word === "string");
  const parse = anyOrder({ words: slot(isWords), size: slot("number") });
  expect(parse(["a"])).toEqual({ words: ["a"] });
  expect(parse([["a"], 1])).toEqual({ words: ["a"], size: 1 });
});

test("every kind of matcher", () => {
  const literals = [null, NaN];
  const parse = anyOrder({
    big: slot("bigint"),
    key: slot("symbol"),
    run: slot("function"),
    odd: slot(literals),
  });
  literals.length = 0;
  expect(parse(Math.abs, null, Symbol.iterator, 1n)).toEqual({
    big: 1n,
    key: Symbol.iterator,
    run: Math.abs,
    odd: null,
  });
  expect(parse(NaN).odd).toBeNaN();
});

test("hands the parsed object to a function", () => {
  const repeat = anyOrder(
    { text: slot("string").required(), times: slot("number").default(1) },
    ({ text, times }) => text.repeat(times),
  );
  expect(repeat(2, "ab")).toBe("abab");
});

test("each method of a slot returns a new slot, and the last word on presence wins", () => {
  const base = slot("number");
  base.or("string");
  base.required();
  base.default(1);
  expect(anyOrder({ base })()).toStrictEqual({ base: undefined });
  expect(anyOrder({ base: base.required().default(1) })()).toEqual({ base: 1 });
  expect(() => anyOrder({ base: base.default(1).required() })(...([] as number[]))).toThrow(
    "required",
  );
});

test("slot names are data", () => {
  const parsed = anyOrder({ ["__proto__"]: slot(instanceOf(Date)), toString: slot("number") })(
    new Date(0),
  );
  expect(Object.getPrototypeOf(parsed)).toBe(Object.prototype);
  expect(Object.entries(parsed)).toEqual([
    ["__proto__", new Date(0)],
    ["toString", undefined],
  ]);
});

test("any order of any of 70 slots", () => {
  const numbers = [...Array(70).keys()];
  const parse: any = anyOrder(Object.fromEntries(numbers.map((n) => [`s${n}`, slot([n])])));
  fc.assert(
    fc.property(fc.shuffledSubarray(numbers, { minLength: 1 }), (args) => {
      expect(parse(...args)).toEqual(Object.fromEntries(args.map((n) => [`s${n}`, n])));
      expect(() => parse(...args, args[0])).toThrow(
        `s${args[0]} is given twice, again as argument ${args.length + 1}`,
      );
    }),
  );
});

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
    expect(() => parse("a")).toThrow(
      /^argument 1 fits no slot \(length, size, flag\): got "a"; length: too short/,
    );
  });

  test("transforms an argument once", () => {
    const transform = vi.fn((words) => words);
    anyOrder({ words: slot(z.array(z.string()).transform(transform)) })(["a"]);
    expect(transform).toHaveBeenCalledOnce();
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
    ["a rejection", { "~standard": { validate: () => Promise.reject(new Error("late")) } }],
    [
      "another realm",
      { "~standard": { validate: () => runInNewContext("Promise.resolve({ value: 1 })") } },
    ],
  ])("refuses an asynchronous schema: %s", (_name, schema: any) => {
    const late: any = anyOrder({ name: slot(schema) });
    expect(() => late("a")).toThrow(
      new TypeError("the schema of name is asynchronous, and a slot cannot wait"),
    );
  });
});

test("a bad definition is named", () => {
  expect(() => slot("object" as any)).toThrow(/^a matcher must be a typeof name .* not "object"$/);
  expect(() => slot("string", 1 as any)).toThrow(
    new TypeError("convert must be a function, not 1"),
  );
  expect(() => instanceOf({} as any)).toThrow("the argument of instanceOf must be a function");
  expect(() => anyOrder({ size: "number" } as any)).toThrow(
    new TypeError('size must be made by slot(), but is "number"'),
  );
  expect(() => anyOrder(null as any)).toThrow("slots must be a plain object, not null");
  expect(() => anyOrder({}, 1 as any)).toThrow(
    "the second argument of anyOrder must be a function",
  );
});
