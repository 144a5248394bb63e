import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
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
  [[1, url, 2], "retries is given twice"],
  [[[url, undefined, "https://example.com"]], "url is given twice"],
  [[], "url is required and missing"],
  [[[1]], "url is required and missing"],
  [[url, null], "null fits no slot (url, retries, verbose)"],
  [[[url], 1], "an array fits no slot (url, retries, verbose)"],
  [[[[url]]], "an array fits no slot (url, retries, verbose)"],
  [[Object.create(null)], "an object fits no slot (url, retries, verbose)"],
])("refuses %j", (args, message) => {
  expect(() => options(...args)).toThrow(new TypeError(message));
});

test("refuses a value that fits two slots, before converting it", () => {
  const convert = vi.fn();
  const parse = anyOrder({ name: slot("string", convert), method: slot(["GET"]) });
  expect(() => parse(undefined, "GET" as any)).toThrow(
    new TypeError(
      "slots name and method overlap: an argument fits both; use .otherwise() or .many()",
    ),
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
      expect(() => parse(...args, args[0])).toThrow(`s${args[0]} is given twice`);
    }),
  );
});

test("a bad definition is named", () => {
  expect(() => slot("object" as any)).toThrow(/^a matcher must be a typeof name .* not "object"$/);
  expect(() => slot("string", 1 as any)).toThrow(
    new TypeError("convert must be a function, not 1"),
  );
  expect(() => instanceOf({} as any)).toThrow("the argument of instanceOf must be a function");
  expect(() => anyOrder({ size: "number" } as any)).toThrow(
    new TypeError('size must be made by slot(), not "number"'),
  );
  expect(() => anyOrder(null as any)).toThrow("slots must be a plain object, not null");
  expect(() => anyOrder({}, 1 as any)).toThrow(
    "the second argument of anyOrder must be a function",
  );
});

describe("a guard from JavaScript", () => {
  const parseWith = (guard: any): any => anyOrder({ value: slot(guard) });

  test.each([
    String,
    Number,
    Boolean,
    Date,
    Symbol,
    URL,
    class {},
    async () => true,
    function* () {},
  ])("%s is refused, with the cure", (guard) => {
    expect(() => parseWith(guard)).toThrow(
      /typeof name \("string".*instanceOf\(Class\), or a synchronous guard/,
    );
  });

  test("is refused when it returns a promise", () => {
    expect(() => parseWith(() => Promise.reject(new Error("late")))(1)).toThrow(
      new TypeError("the guard of value is asynchronous, or may have thrown"),
    );
  });

  test("may return anything truthy", () => {
    function matches(text: string) {
      return /a/.exec(text);
    }
    const promise = Promise.resolve();
    expect(parseWith(matches)("a")).toEqual({ value: "a" });
    expect(parseWith(Object.freeze(matches))("a")).toEqual({ value: "a" });
    expect(parseWith((value: any) => value.then && value)(promise).value).toBe(promise);
    expect(() => parseWith(matches)("b")).toThrow("fits no slot");
  });
});
