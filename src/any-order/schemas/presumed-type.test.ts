// A type that is only presumed never keeps a value from a slot with proof of its own.

import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as zod3 } from "zod/v3";
import { anyObject, anyOrder, arrayOf, slot } from "../../index.js";

/** The slot that gets a value, or the error, which must be the same with the slots in either order. */
function landing(own: any, other: any, ...args: unknown[]) {
  const [one, two] = [
    { own: slot(own), other: slot(other) },
    { other: slot(other), own: slot(own) },
  ].map((slots: any) => {
    try {
      const parsed: any = (anyOrder(slots) as any)(...args);
      return Object.keys(parsed)
        .filter((name) => parsed[name] !== undefined)
        .join();
    } catch (error) {
      return /fits no slot|overlap/.exec(`${error}`)?.[0];
    }
  });
  expect(one).toBe(two);
  return one;
}

const length = (unit: string) => z.templateLiteral([z.number(), unit]);
const user = type("/^user_/");

const PLACES: [string, (schema: any) => any, (value: unknown) => unknown][] = [
  ["bare", (schema) => schema, (value) => value],
  ["in arrayOf", arrayOf, (value) => [value]],
  ["in an array", (schema) => (schema._zod ? z.array(schema) : schema.array()), (value) => [value]],
  [
    "in an object",
    (schema) => (schema._zod ? z.object({ key: schema }) : type({ key: schema })),
    (key) => ({ key }),
  ],
  ["in a union", (schema) => schema.or(schema._zod ? z.never() : "never"), (value) => value],
];

describe.each(PLACES)("%s", (_place, wrap, hold) => {
  test.each<[string, any, any, unknown]>([
    ["two template literals", length("px"), length("%"), "10px"],
    ["an enum beside a template literal", z.enum(["auto"]), length("px"), "auto"],
    ["two patterns", type("/^org_/"), user, "org_1"],
    ["an enum beside a pattern", z.enum(["auto"]), user, "auto"],
    ["a test beside a pattern", z.custom((value) => value === "auto"), user, "auto"],
    ["a catch that is sure", z.enum(["auto"]).catch("auto"), user, "auto"],
    ["a boolean beside a coercion", z.boolean(), z.coerce.number<string>().min(5), true],
    ["two preprocessors", z.preprocess(String, z.email()), z.preprocess(Number, z.int()), "a@b.co"],
  ])("a valid value lands: %s", (_name, own, other, value) => {
    expect(landing(wrap(own), wrap(other), hold(value))).toBe("own");
  });

  test.each<[string, any]>([
    ["a catch", z.custom((value) => value === 1).catch(1)],
    ["a catch of an erased type", z.coerce.number<number>().catch(1)],
  ])("an invalid value is not forgiven by %s", (_name, other) => {
    expect(landing(wrap(type("string.digits")), wrap(other), hold("nope"))).toBe("fits no slot");
  });
});

test.each<[string, any, any, unknown]>([
  ["Zod 3's catch", type("string.digits"), zod3.number().catch(1), "nope"],
  ["a coercion that takes anything", type("string.digits"), z.coerce.boolean<number>(), "nope"],
  [
    "Valibot's fallback on a key",
    type({ to: "string.digits" }),
    v.object({
      to: v.fallback(
        v.custom((value) => value === 1),
        1,
      ),
    }),
    { to: "nope" },
  ],
  [
    "a schema that reads none of its keys",
    type({ to: "string.digits" }),
    zod3.object({ limit: zod3.number().default(1) }),
    { to: "nope" },
  ],
  ["anyObject", z.object({ size: z.coerce.number().max(5) }), anyObject(), { size: "9" }],
  ["anyObject, for a pattern", type({ to: "string.digits" }), anyObject(), { to: "nope" }],
  ["Zod 3, where neither type can be read", zod3.string().email(), zod3.coerce.number(), "12"],
  ["a coercion, beside Zod 3", zod3.string().min(3), z.coerce.number<number>(), "12"],
  ["a preprocessor, beside Zod 3", zod3.string().min(3), z.preprocess(Number, z.int()), "12"],
  ["a coercion, beside a format", type("string.email"), z.coerce.number<number>(), ""],
])("nor is there proof in %s", (_name, own, other, value) => {
  expect(landing(own, other, value)).toBe("fits no slot");
});

test("two objects that differ in a key of unread type each get their own", () => {
  const id = (prefix: string) => z.object({ id: z.custom((text: any) => text.startsWith(prefix)) });
  expect(landing(id("user_"), id("org_"), { id: "user_1" })).toBe("own");
});

test.each([z.instanceof(Object), z.instanceof(Object).refine(Boolean), v.instance(Object)])(
  "a class does not keep a primitive from a slot with proof, %#",
  (instance) => expect(landing(z.string(), instance, "a")).toBe("own"),
);

test("a sure type is proof, even for a schema that takes anything", () => {
  const own = z
    .enum(["auto"])
    .or(z.custom((value) => value === 1))
    .catch("auto");
  expect(landing(own, user, "auto")).toBe("own");
});

test("a JSON Schema that may describe an encoding is proof, beside an erased type", () => {
  const { validate, jsonSchema } = type("string")["~standard"];
  const own = { "~standard": { vendor: "other", validate, jsonSchema } };
  expect(landing(own, z.coerce.number<number>().max(5), "9")).toBe("own");
});

test("a schema whose type can be read is shown no test value", () => {
  const standard = type("/^org_/")["~standard"];
  const validate = vi.fn(standard.validate);
  expect(landing({ "~standard": { ...standard, validate } }, user, "org_1")).toBe("own");
  expect(new Set(validate.mock.calls.flat())).toEqual(new Set(["org_1"]));
});

test("a tie goes to a sure type, and then to one that is not erased", () => {
  const lax = type("string").narrow((text): text is "b" => text.length === 1);
  expect(landing(z.enum(["a"]), lax, "a")).toBe("own");
  expect(landing(user, z.coerce.string<number>(), "user_1")).toBe("own");
});

describe("beside anyObject", () => {
  const size = z.object({ size: z.templateLiteral([z.int(), z.enum(["(px)", "%"]).optional()]) });

  test.each([
    ["2", "own"],
    ["2(px)", "own"],
    ["1.5(px)", "fits no slot"],
    ["-1e3%", "fits no slot"],
    ["0x1F", "fits no slot"],
    ["2px", "other"],
    ["auto%", "other"],
  ])("a template literal knows whether %s has its type", (text, wanted) => {
    expect(landing(size, anyObject(), { size: text })).toBe(wanted);
  });

  test.each<[any, string]>([
    [z.record(z.number(), z.boolean().refine(Boolean)), "1"],
    [z.record(z.templateLiteral(["data-", z.string()]), z.boolean().refine(Boolean)), "data-a"],
    [v.record(v.union([v.literal("a")]), v.pipe(v.boolean(), v.check(Boolean))), "a"],
  ])("a record keeps only an object that has one of its keys, %#", (record, key) => {
    const landings = [
      { [key]: true },
      { [key]: false },
      { [key]: true, bold: true },
      { bold: true },
    ];
    expect(landings.map((value) => landing(record, anyObject(), value))).toEqual([
      "own",
      "fits no slot",
      "fits no slot",
      "other",
    ]);
  });

  const isSmall = (file: File) => file.size < 5;

  test.each([
    z.instanceof(File).refine(isSmall),
    z.instanceof(File).refine(isSmall).describe("an upload").refine(Boolean),
    mini.instanceof(File).check(mini.refine(isSmall)),
  ])("a refined instanceof keeps its class, %#", (upload) => {
    const values = [new File([], "a"), new File(["too large"], "a"), { size: 9 }];
    expect(values.map((value) => landing(upload, anyObject(), value))).toEqual([
      "own",
      "fits no slot",
      "other",
    ]);
  });
});

describe("a rejection does not keep a value from", () => {
  test("a slot that outranks the schema", () => {
    const isAdmin = (value: any): value is { admin: true } => value.admin === true;
    const user = z.object({ email: z.email() });
    const given = { email: "nope", admin: true };
    // The guard's slot has a schema too, so it may be tried after the rejection.
    const parse: any = anyOrder({ user: slot(user), admin: slot(isAdmin).or(z.null()) });
    expect(parse(given)).toEqual({ admin: given });
  });

  test("another slot for arrays, if it is an empty one", () => {
    expect(landing(z.array(z.number()), z.array(z.string()).min(1), [])).toBe("own");
  });
});
