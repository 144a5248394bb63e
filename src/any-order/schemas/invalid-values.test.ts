// A value that has a schema's type, and fails its checks, goes to no other ordinary slot.

import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as zod3 } from "zod/v3";
import { anyObject, anyOrder, arrayOf, plainObject, slot } from "../../index.js";

/** A parser for these slots in each order, unchecked. */
function inBothOrders(slots: Record<string, any>): any[] {
  return [slots, Object.fromEntries(Object.entries(slots).reverse())].map((one) => anyOrder(one));
}

const user = { email: "nope" };

describe.each<[string, any, unknown]>([
  ["Zod", z.object({ email: z.email() }), user],
  ["Zod, refined", z.object({ email: z.string() }).refine(() => false), user],
  [
    "Zod, preprocessed",
    z.preprocess((given: object) => given, z.object({ email: z.email() })),
    user,
  ],
  ["Valibot", v.object({ email: v.pipe(v.string(), v.email()) }), user],
  ["ArkType", type({ email: "string.email" }), user],
  ["Zod 3", zod3.object({ email: zod3.string().email() }), user],
  ["Zod 3, refined", zod3.object({ email: zod3.string() }).refine(() => false), user],
  ["a date", z.date().min(1), new Date(0)],
  ["a date in Zod 3", zod3.date().min(new Date(1)), new Date(0)],
])("%s", (_name, schema, invalid) => {
  const own = slot(schema);

  test.each<[string, any]>([
    ["anyObject", anyObject()],
    ["plainObject", plainObject()],
    ["a schema that takes anything", z.number().catch(1)],
    ["one whose type cannot be read, and that takes anything", zod3.number().catch(1)],
    ["a schema with defaults", z.object({ limit: z.number().default(10) })],
    ["one whose type cannot be read", zod3.object({ limit: zod3.number().default(10) })],
  ])("it throws with its issues, beside %s", (_name, other) => {
    for (const parse of inBothOrders({ own, other: slot(other) })) {
      expect(() => parse(invalid)).toThrow(/fits no slot .*; own[.:]/);
      expect(() => parse([invalid])).toThrow(/fits no slot .*; own[.:]|may be the argument tuple/);
    }
  });

  test("an otherwise slot gets it, unless the schema's is one too", () => {
    const other = slot(anyObject());
    for (const last of [anyObject(), z.unknown()]) {
      const parsers = inBothOrders({ own, other, last: slot(last).otherwise() });
      for (const parse of parsers) expect(parse(invalid)).toEqual({ last: invalid });
    }
    for (const parse of inBothOrders({ own: own.otherwise(), other: other.otherwise() })) {
      expect(() => parse(invalid)).toThrow("fits no slot");
    }
  });

  test("another form of its own slot may take it, and anyObject still gets what is not for it", () => {
    expect(anyOrder({ own: own.or(anyObject()) })(invalid as never)).toEqual({ own: invalid });
    for (const parse of inBothOrders({ own, other: slot(anyObject()) })) {
      expect(parse({ timeout: 1 })).toEqual({ other: { timeout: 1 } });
    }
  });
});

test("so it is for arrayOf", () => {
  const slots = {
    users: slot(arrayOf(z.object({ email: z.email() }))),
    rows: slot(arrayOf(anyObject())),
  };
  for (const parse of inBothOrders(slots)) {
    expect(() => parse([user])).toThrow("users.0.email: ");
    expect(parse([{ id: 1 }])).toEqual({ rows: [{ id: 1 }] });
  }
});

test.each([
  [z.object({ at: z.custom((value) => value instanceof Date) }), z.object({ at: z.number() })],
  [zod3.object({ at: zod3.instanceof(Date) }), zod3.object({ at: zod3.number() })],
  [zod3.object({ at: zod3.string().or(zod3.boolean()) }), zod3.object({ at: zod3.number() })],
])("a key of another type is no failed check, %#", (one: any, other: any) => {
  for (const parse of inBothOrders({ one: slot(one), other: slot(other) })) {
    expect(parse({ at: 1 })).toEqual({ other: { at: 1 } });
  }
});

test("schemas whose types cannot be read still tell their own values apart", () => {
  const tagged = (kind: string) => slot(zod3.object({ kind: zod3.literal(kind) }));
  const isLogger = slot(z.custom((value: any) => "log" in value));
  for (const parse of inBothOrders({
    a: tagged("a"),
    b: tagged("b"),
    isLogger,
    rest: slot(anyObject()),
  })) {
    expect([parse({ kind: "b" }), parse({ kind: "c" })]).toEqual([
      { b: { kind: "b" } },
      { rest: { kind: "c" } },
    ]);
  }
});

describe.each<[string, (key: string) => any]>([
  ["Zod", (key) => z.object({ [key]: z.any().optional() })],
  ["Valibot", (key) => v.object({ [key]: v.optional(v.any()) })],
  ["ArkType", (key) => type({ [`${key}?`]: "unknown" })],
])("the argument tuple is no options object for %s", (_name, optional) => {
  test.each(["length", "filter", "keys", "0"])("with the key %s", (key) => {
    for (const name of ["string", z.string()] as const) {
      for (const parse of inBothOrders({ name: slot(name), options: slot(optional(key)) })) {
        expect(parse(["a", { [key]: 8 }])).toEqual({ name: "a", options: { [key]: 8 } });
        expect([parse(["a"]), parse([])]).toEqual([{ name: "a" }, {}]);
      }
    }
  });
});

test("a recursive schema is read once, whatever paths its values take", () => {
  let reads = 0;
  const tree: any = z.object({
    left: z.lazy(() => tree).optional(),
    right: z.lazy(() => tree).optional(),
  });
  const { def } = tree._zod;
  const { shape } = def;
  const parse: any = anyOrder({ tree: slot(tree) });
  const along = (path: string) =>
    [...path].reduce((child, turn) => ({ [turn === "0" ? "left" : "right"]: child }), {});
  parse(along("01"));
  // Reading a node is what builds, and keeps, a type for it.
  Object.defineProperty(def, "shape", { get: () => ++reads && shape });
  for (let path = 0; path < 64; path++) parse(along(path.toString(2)));
  expect(reads).toBe(0);
});

describe("what no parser can know, and the way out", () => {
  const all = slot(z.object({ depth: z.number().optional() }));
  const style = slot(anyObject<{ bold?: boolean }>());

  test("an empty object goes to a schema whose keys are all optional", () => {
    const none: { bold?: boolean } = {};
    expect(anyOrder({ all, style })(none)).toEqual({ all: {} });
    const needsKey = slot(z.object({ depth: z.number() }));
    expect(anyOrder({ needsKey, style })(none)).toEqual({ style: {} });
  });

  test("a widened or readonly variable goes to the schema that its value fits", () => {
    const job = slot(z.object({ mode: z.literal("fast"), tags: z.array(z.string()) }));
    const widened = { mode: "fast", tags: ["a"] };
    const fixed = { mode: "fast", tags: ["a"] } as const;
    for (const value of [widened, fixed]) {
      expect(anyOrder({ job, rest: slot(anyObject()) })(value)).toEqual({ job: value });
    }
    const ownKey = slot(z.object({ speed: z.literal("fast") }));
    expect(anyOrder({ ownKey, rest: slot(anyObject()) })(widened)).toEqual({ rest: widened });
  });

  test.each([z.custom<{ log(): void }>(), z.coerce.string<number>(), zod3.coerce.boolean()])(
    "an erased or unread type takes a neighbour's argument, %#",
    (schema: any) => {
      const given = { bold: true };
      const parseWith = (own: unknown): any => anyOrder({ own: slot(own as never), style });
      expect(parseWith(schema)(given).style).toBeUndefined();
      expect(parseWith((value: unknown) => typeof value === "number")(given).style).toBe(given);
    },
  );
});
