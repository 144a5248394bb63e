// The parser asks for a schema's stated type before it lets the schema see an argument.

import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { anyObject, anyOrder, arrayOf, instanceOf, slot } from "../../index.js";

describe("ArkType writes its defaults into no argument of another slot", () => {
  const options = slot(type({ retries: "number = 3" }));

  test.each<[string, any, () => object]>([
    ["an error", slot(instanceOf(Error)), () => new Error("lost")],
    ["a URL", slot(type("URL")), () => new URL("https://example.com")],
    ["a function", slot(z.function()), () => () => 1],
    ["a date", slot(v.date()), () => new Date(0)],
    ["an array", slot(arrayOf("number")), () => [1]],
    ["a map in an otherwise slot", slot(anyObject()).otherwise(), () => new Map()],
  ])("%s", (_name, other, make) => {
    for (const slots of [
      { options, other },
      { other, options },
    ]) {
      const parse: any = anyOrder(slots);
      const arg = make();
      for (const parsed of [parse(arg), parse([arg]), parse(arg, undefined)]) {
        expect(parsed.options).toBeUndefined();
        expect(parsed.other).toBeDefined();
      }
      expect(Object.keys(arg)).toEqual(Object.keys(make()));
    }
  });

  test("nor into the argument tuple", () => {
    const tuple = ["a", {}] as const;
    expect(anyOrder({ options, name: slot("string") })(tuple)).toEqual({
      options: { retries: 3 },
      name: "a",
    });
    expect(Object.keys(tuple)).toEqual(["0", "1"]);
  });
});

test.each<[string, any, object]>([
  [
    "an absent preprocess field",
    z.object({ retries: z.number(), proxy: z.preprocess((x) => x, z.string().optional()) }),
    { retries: 2 },
  ],
  [
    "an absent key of a record with defaults",
    z.record(z.enum(["read", "write"]), z.boolean().default(false)),
    { read: true },
  ],
  ["process.env, with no key set", z.object({ NEVER_SET: z.string().default("80") }), process.env],
  [
    "process.env, for a loose object",
    z.looseObject({ NEVER_SET: z.optional(z.string()) }),
    process.env,
  ],
  ["process.env, for Valibot", v.object({ NEVER_SET: v.optional(v.string()) }), process.env],
])("a schema gets its argument ahead of anyObject: %s", (_name, schema, arg) => {
  const parse: any = anyOrder({ own: slot(schema), other: slot(anyObject()).otherwise() });
  expect(parse(arg)).toEqual({ own: schema["~standard"].validate(arg).value });
});

test("a catch schema takes what an earlier form of its own slot rejects", () => {
  const size = slot(z.number().int()).or(z.literal("auto").catch("auto"));
  expect([1, 1.5].map((arg) => anyOrder({ size })(arg).size)).toEqual([1, "auto"]);
});

describe("the work is linear in the value", () => {
  const node = (kind: string) =>
    z.object({ children: z.array(z.lazy(() => tagged)), kind: z.literal(kind) });
  const tagged: any = z.discriminatedUnion("kind", [node("a"), node("b"), node("c"), node("d")]);
  const joined: any = z.intersection(
    z.object({ children: z.array(z.lazy(() => joined)) }),
    z.object({ kind: z.string() }),
  );

  function readsAt(depth: number, schema: any) {
    let reads = 0;
    const nest = (levels: number): object => {
      const children = levels ? [nest(levels - 1)] : [];
      return {
        get children() {
          reads++;
          return children;
        },
        kind: "d",
      };
    };
    const parse: any = anyOrder({ tree: slot(schema), other: slot(anyObject()).otherwise() });
    expect(parse(nest(depth)).tree.kind).toBe("d");
    return reads;
  }

  test.each([
    ["a discriminated union", tagged],
    ["an intersection", joined],
  ])("%s", (_name, schema) => {
    expect(readsAt(12, schema)).toBeLessThanOrEqual(2 * readsAt(6, schema));
  });
});
