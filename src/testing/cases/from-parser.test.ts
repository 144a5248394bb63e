import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { anyOrder, arrayOf, callback, slot } from "../../index.js";
import { cases, wrongCases } from "../index.js";

const connect: any = anyOrder({
  host: slot("string").otherwise().required(),
  mode: slot(["fast"]).or([null]),
  ports: slot("number").or("bigint").many(2),
  tls: slot("boolean"),
});
const variants = { host: ["a"], ports: [80, 443n] };

test("a parser's cases are those of its table", () => {
  const table = { host: ["a"], mode: ["fast", null], ports: [80, 443n], tls: [true, false] };
  for (const strength of [undefined, 2]) {
    expect([...cases(connect, variants, { strength })]).toEqual([
      ...cases(table, { required: ["host"], strength }),
    ]);
  }
});

test("each wrong case is rejected, for the fault in its name", () => {
  const wrong = wrongCases(connect, variants);
  expect([...wrong]).toEqual([
    { name: "host is given twice", args: ["a", "a"] },
    { name: "mode is given twice", args: ["a", "fast", null] },
    { name: "ports is given more than 2 times", args: ["a", 80, 443n, 80] },
    { name: "tls is given twice", args: ["a", true, false] },
    { name: "host is required and missing", args: [] },
    { name: 'Symbol("misfit") fits no slot', args: ["a", expect.any(Symbol)] },
  ]);
  for (const { name, args } of wrong) {
    expect(() => connect(...args)).toThrow(name.replace(/^Symbol\S+/, ""));
  }
});

test("a slot that takes anything, any number of times, has no wrong case", () => {
  const all = anyOrder({ rest: slot((_): _ is unknown => true).many() });
  expect(wrongCases(all, { rest: [1] }).count).toBe(0n);
});

test("a table's wrong cases", () => {
  expect([...wrongCases({ a: ["1", "2"], b: ["3"] }, { required: ["b"] })]).toEqual([
    { name: "a is given twice", args: ["3", "1", "2"] },
    { name: "b is given twice", args: ["3", "3"] },
    { name: "b is required and missing", args: [] },
  ]);
});

test("a form that no value can reach needs no variant", () => {
  expect(cases(anyOrder({ run: slot(callback()).or(callback()) }), { run: [() => {}] }).count).toBe(
    2n,
  );
});

describe.each([cases, wrongCases] as any[])("bad input for %o", (make) => {
  test.each<[object, string]>([
    [{ prots: [1] }, "variants has prots, which is not a slot (host, mode, ports, tls)"],
    [{ host: undefined }, "slot host needs variants"],
    [{ host: "a" }, 'the variants of host must be in an array, not "a"'],
    [{ host: ["fast"] }, 'the variant "fast" of slot host goes to mode'],
    [{ host: [{}] }, "the variant {} of slot host fits no slot"],
    [{ host: [undefined] }, "the variant undefined of slot host would be skipped"],
    [{ ports: [80] }, "form 2 of slot ports has no variant"],
    [{ tls: [] }, "form 1 of slot tls has no variant"],
  ])("%o", (change, message) => {
    expect(() => make(connect, { ...variants, ...change })).toThrow(new TypeError(message));
  });

  test("a variant that fits two slots", () => {
    const both = (anyOrder as any)({ a: slot("string"), b: slot(["b"]) });
    expect(() => make(both, { a: ["a"] })).toThrow('the variant "b" of slot b fits both a and b');
  });

  test.each([() => {}, anyOrder(["string"])])("another function", (other) => {
    expect(() => make(other, {})).toThrow(
      "must be one that anyOrder made from an object of slots; for any other, pass a table",
    );
  });
});

test("an array of callbacks is another form than a callback, and needs its own variant", () => {
  const [one, list] = [callback(), arrayOf(callback())];
  const run = () => 1;
  const variantsFor = (hooks: any, variants: unknown[]) => () =>
    cases(anyOrder({ hooks }) as any, { hooks: variants } as any);
  expect(variantsFor(slot(one).or(list), [run])).toThrow("form 2 of slot hooks has no variant");
  expect(variantsFor(slot(list).or(one), [[run]])).toThrow("form 2 of slot hooks has no variant");
  expect(variantsFor(slot(list).or(arrayOf(list)), [[run]])).toThrow(
    "form 2 of slot hooks has no variant",
  );
  expect(variantsFor(slot(list).or(list), [[run]])().count).toBe(2n);
});

test("a slot or a schema is no table of named variants", () => {
  const parse = anyOrder({ host: slot("string") });
  for (const host of [slot("string"), v.string()]) {
    for (const args of [[{ host }], [parse, { host }]]) {
      for (const yieldCases of [cases, wrongCases] as any[]) {
        expect(() => yieldCases(...args)).toThrow(/host must have values to test, not a slot/);
      }
    }
  }
});
