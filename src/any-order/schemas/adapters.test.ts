// test/package/schemas.test.ts holds these answers to the compiler's. Here they are pinned, unknowns and all.

import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { answersTo } from "../../../test/support/arguments/schema-answers.js";
import {
  entriesOf,
  LIBRARIES,
  valuesFor,
  ZOD_EXCUSED,
} from "../../../test/support/arguments/schema-catalog.js";
import { schemaRecognizer } from "./schema.js";

const hasTypeOf = (schema: any) => schemaRecognizer(schema).hasType as any;

const sourcesOf = (name: string) =>
  entriesOf(LIBRARIES[name])
    .map(({ source }) => source)
    .join();

test("every function of Zod is covered, or excused by name", () => {
  const names = Object.entries({ z, "z.coerce": z.coerce, "z.iso": z.iso }).flatMap(
    ([prefix, space]) =>
      Object.keys(space)
        .filter((name) => typeof space[name] === "function" && /^[a-z_]/.test(name))
        .map((name) => `${prefix}.${name}`),
  );
  const sources = sourcesOf("Zod");
  const uncovered = names.filter(
    (name) => !sources.includes(`${name}(`) && !sources.includes(`${name}<`),
  );
  expect(uncovered.sort()).toEqual(
    Object.values(ZOD_EXCUSED)
      .flat()
      .map((name) => `z.${name}`)
      .sort(),
  );
});

test("every kind of Valibot schema is covered, but for the asynchronous twins, which no slot takes", () => {
  const names = Object.keys(v).filter(
    (name) => `${v[name]}`.includes('kind: "schema"') && !/Async$|_$/.test(name),
  );
  const sources = sourcesOf("Valibot");
  expect(names.length).toBeGreaterThan(40);
  expect(names.filter((name) => !new RegExp(`v\\.${name}[<(]`).test(sources))).toEqual([]);
});

describe.each(Object.entries(LIBRARIES))("%s", (name, library) => {
  const entries = entriesOf(library);

  test("the answers for each schema, and for each wrapper of some", async () => {
    const samples = library.schemas.filter((schema) =>
      /^(\w\.string\(\)|\w\.unknown\(\)|type\("string"\))$/.test(schema),
    );
    const shown = entries.filter(
      ({ schema, source }) => schema === source || samples.includes(schema),
    );
    const strict = await answersTo(shown, (schema) => (value) => hasTypeOf(schema)(value));
    const presumed = await answersTo(shown, (schema) => (value) => hasTypeOf(schema)(value, true));
    const rows = shown.map(
      ({ source }, row) =>
        `${strict[row]} ${source}\n${strict[row] === presumed[row] ? "" : `${presumed[row]}   presumed\n`}`,
    );
    const legend = valuesFor({ value: "$" }).join("; ");
    await expect(`Columns: ${legend}\n\n${rows.join("")}`).toMatchFileSnapshot(
      `answers/${name.toLowerCase()}.txt`,
    );
  });

  test("a wrapper leaves nothing unknown that is known without it, but for null and undefined", async () => {
    const answers = await answersTo(entries, (schema) => {
      const hasType = hasTypeOf(schema);
      return (value) => hasType(value);
    });
    const values = valuesFor({ value: "$" });
    const bareRows = new Map(
      entries.flatMap(({ schema, source }, row) => (schema === source ? [[schema, row]] : [])),
    );
    const lost = entries.filter(({ schema, source }, row) => {
      // The input type of `preprocess` is that of its function's parameter, which is erased.
      if (source.startsWith("z.preprocess(")) return false;
      const bare = answers[bareRows.get(schema)];
      return [...answers[row]].some(
        (answer, column) =>
          answer === "?" && bare[column] !== "?" && !["null", "undefined"].includes(values[column]),
      );
    });
    expect(lost.map(({ source }) => source)).toEqual([]);
  });
});

const json = (schema: unknown, vendor = "other") => ({
  "~standard": { vendor, jsonSchema: { input: () => schema } },
});

test.each<[string, unknown]>([
  ["a new kind of Zod", { _zod: { def: { type: "novel" } } }],
  ["a kind that every object has as a key", { _zod: { def: { type: "toString" } } }],
  ["a field that Zod has renamed", { _zod: { def: { type: "array", item: z.number() } } }],
  ["a new kind of Valibot", { ...v.number(), type: "number_union" }],
  ["a field that Valibot has renamed", { ...v.literal(1), literal: undefined }],
  ["a reference that is not followed", json({ $ref: "other.json" })],
  ["a new JSON type", json({ type: "novel" })],
  ["a keyword that is not read", json({ not: { type: "string" } })],
  ["another one", json({ if: { type: "string" }, else: false })],
  ["a type with more to it", json({ type: "array", anyOf: [{ maxItems: 0 }] })],
  [
    "a new gap in ArkType",
    {
      "~standard": {
        jsonSchema: {
          input: (options) => options.libraryOptions.fallback({ code: "novel", base: {} }),
        },
      },
    },
  ],
  [
    "a schema that cannot be written as JSON",
    { "~standard": { jsonSchema: { input: () => JSON.parse("") } } },
  ],
  ["a schema that states nothing", { "~standard": {} }],
])("the answer is unknown for %s", (_name, schema) => {
  expect(hasTypeOf(schema)(["a"])).toBeUndefined();
});

test("and for a value that holds itself", () => {
  const list: unknown[] = [];
  list.push(list);
  const nested = z.lazy(() => z.array(nested));
  const hasType = hasTypeOf(nested);
  expect([hasType(list), hasType([[]]), hasType([1])]).toEqual([undefined, true, false]);
});

test.each<[object, unknown[], unknown[], unknown[]?]>([
  [{ type: ["string", "null"] }, ["a", null], [1, [], {}], [new Date(), 1n]],
  [{ oneOf: [{ const: 1 }, { enum: ["a"] }], title: "t" }, [1, "a"], [2, new Date()]],
  [{ allOf: [{ type: "number" }, { enum: [1, "a"] }] }, [1], [2, "a"]],
  [{ type: "array", items: { $ref: "#" } }, [[], [[]]], [[1], true]],
  [
    { type: "array", prefixItems: [{ type: "boolean" }], maxItems: 1 },
    [[], [true]],
    [[true, true]],
  ],
  [
    { type: "object", properties: { a: true }, additionalProperties: true },
    [{ a: 1 }],
    [new Date(), { b: 1 }],
  ],
  [{ $ref: "#/$defs/a~1b%20~01", $defs: { "a/b ~1": { type: "number" } } }, [1], ["a"]],
  [{ title: "t", description: "d", default: 1 }, [1, new Date()], []],
])("the JSON Schema of another library: %j", (schema, yes, no, unknown = []) => {
  const hasType = hasTypeOf(json(schema));
  // It may describe an encoding, so its yes is only presumed.
  expect(yes.map((value) => hasType(value))).not.toContain(true);
  expect([yes, no, unknown].map((values) => values.map((value) => hasType(value, true)))).toEqual([
    yes.map(() => true),
    no.map(() => false),
    unknown.map(() => undefined),
  ]);
});
