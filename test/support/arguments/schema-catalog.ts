// Every way to make a schema, as source text, so that it can be both run and put to the compiler.

import { IS_MATRIX } from "../packages.js";

export const PRELUDE = `import { scope, type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import * as mini from "zod/mini";
${IS_MATRIX ? 'import * as S from "effect/Schema";' : ""}
enum Size { S, L } class Point { x = 1 }`;

const words = (text: string): string[] => text.trim().split(/\s+/);
const lines = (text: string): string[] => text.trim().split(/\s*\n\s*/);

export const VALUES: readonly string[] = lines(`
  "a"
  "b"
  0
  1.5
  true
  1n
  Symbol.iterator
  null
  undefined
  () => 1
  new Date()
  new Error()
  new Point()
  new Map([["a", 1]])
  new Set([1])
  new Set(["a"])
  Promise.resolve(1)
  new File([], "a")
  []
  ["a"]
  [1]
  ["a", 1]
  ["a", "b"]
  ["a", 1, 1]
  {}
  { a: "a" }
  { a: 1 }
  { a: undefined }
  { b: 1 }
  { a: "a", b: 1 }
  { a: "a", b: "b" }
  { x: 1 }
  { kids: [{ a: "a" }] }
  { kids: [{ a: 1 }] }
  process.env
  "10px"
  "1.5px"
  "10%"
  "auto"
  "user_1"
  "org_1"
  "a@b.co"
  { bold: true }
  { 1: true }
  { 1.5: true }
  { "data-a": true }
  new File(["too large"], "a")`);

/** A schema made of another, `$`, and where a value of that one then stands. */
export type Wrapper = readonly [schema: string, value?: string];

/** A schema that holds another, `$`, and a value of it with that part present, and with it absent. */
type Holder = readonly [schema: string, present: string, absent: string];

export interface Library {
  readonly schemas: readonly string[];
  /** More schemas: those that reject some values of the type that they seem to state. Pairs draw mostly on these. */
  readonly choosy: readonly string[];
  readonly wrappers: readonly Wrapper[];
  /** Each holds every schema, bare. */
  readonly holders: readonly Holder[];
  /** Each holder also holds these schemas in every wrapper. */
  readonly samples: readonly string[];
  /** What makes a Standard Schema of one of its schemas, `$`. */
  readonly around?: string;
}

const ZOD: Library = {
  schemas: [
    ...words(`any unknown never void undefined null string number boolean bigint symbol date nan file
      function json stringbool int int32 int64 uint32 uint64 float32 float64 base64 base64url cidrv4 cidrv6
      creditCard cuid cuid2 currencyCode e164 email emoji guid hex hostname httpUrl iban ipv4 ipv6 jwt ksuid
      mac nanoid ulid url uuid uuidv4 uuidv6 uuidv7 xid iso.date iso.datetime iso.duration iso.time
      coerce.string coerce.number coerce.boolean coerce.bigint coerce.date`).map(
      (name) => `z.${name}()`,
    ),
    ...lines(`
      z.coerce.number<string>()
      z.hash("md5")
      z.stringFormat("short", /^.$/)
      z.literal(["a", 0])
      z.enum(["a", "c"])
      z.nativeEnum(Size)
      z.keyof(z.object({ a: z.string() }))
      z.templateLiteral(["a", z.string()])
      z.custom<string>()
      z.instanceof(Point)
      z.instanceof(Error)
      z.instanceof(Array)
      z.transform((text: string) => text.length)
      z.preprocess((text: string) => text.length, z.number())
      z.preprocess((value) => value, z.string().optional())
      z.codec(z.string(), z.number(), { decode: Number, encode: String })
      z.invertCodec(z.codec(z.string(), z.number(), { decode: Number, encode: String }))
      z.promise(z.number())
      z.set(z.number())
      z.map(z.string(), z.number())
      z.map(z.string(), z.string())
      z.tuple([z.string(), z.number()])
      z.tuple([z.string(), z.number().optional()])
      z.tuple([z.string()], z.number())
      z.object({})
      z.object({ a: z.string() })
      z.object({ a: z.string().optional() })
      z.object({ a: z.string().optional(), b: z.number() })
      z.object({ a: z.number().optional() })
      z.object({ length: z.number() })
      z.object({ name: z.string().optional() })
      z.strictObject({ a: z.string().optional() })
      z.looseObject({ a: z.string().optional() })
      z.object({ a: z.string() }).catchall(z.string())
      z.object({ a: z.string().optional() }).catchall(z.any())
      z.deepPartial(z.object({ a: z.string() }))
      z.record(z.string(), z.number())
      z.record(z.string(), z.string())
      z.record(z.string(), z.string().optional())
      z.record(z.string(), z.unknown())
      z.record(z.string(), z.any())
      z.record(z.number(), z.string())
      z.record(z.enum(["a", "b"]), z.string())
      z.partialRecord(z.enum(["a", "b"]), z.string())
      z.looseRecord(z.string(), z.number())
      z.xor([z.string(), z.number()])
      z.discriminatedUnion("a", [z.object({ a: z.literal("a") }), z.object({ a: z.literal(1) })])
      z.intersection(z.object({ a: z.string().optional() }), z.object({ b: z.number().optional() }))
      z.intersection(z.object({ a: z.string() }), z.object({ b: z.number() }))
      (() => { const tree = z.object({ a: z.string().optional(), get kids() { return z.array(tree).optional(); } }); return tree; })()
      mini.array(mini.string())
      mini.object({ a: mini.optional(mini.string()) })`),
  ],
  choosy: lines(`
    z.templateLiteral([z.number(), "px"])
    z.templateLiteral([z.number(), "%"])
    z.templateLiteral([z.int(), z.enum(["px", "em"]).optional()])
    z.templateLiteral(["user_", z.string().min(2)])
    z.enum(["auto"])
    z.string().min(2)
    z.number().int()
    z.coerce.number<string>().max(5)
    z.coerce.number<number>().min(1)
    z.preprocess((size: number) => size * 2, z.int().min(1))
    z.custom<"auto">((value) => value === "auto")
    z.instanceof(File).refine((file) => file.size < 5)
    mini.instanceof(File).check(mini.refine((file) => file.size < 5))
    z.record(z.int(), z.boolean())
    z.record(z.templateLiteral(["data-", z.string()]), z.boolean())
    z.object({ a: z.email() })`),
  wrappers: [
    ...words("optional exactOptional nullable nullish nonoptional readonly success").map(
      (name): Wrapper => [`z.${name}($)`],
    ),
    ["z._default($, null as never)"],
    ["z.prefault($, null as never)"],
    ["z.catch($, null as never)"],
    ["z.pipe($, z.transform(() => 1))"],
    ["z.preprocess((value) => value, $)"],
    ["z.lazy(() => $)"],
    ["z.union([$, z.boolean()])"],
    ["z.intersection($, z.unknown().optional())"],
    ["z.array($)", "[$]"],
    ["z.object({ key: z.nullable($) })", "{}"],
    ["z.object({ key: z.pipe(z.nullable(z.optional($)), z.transform(() => 1)) })", "{}"],
    ["z.object({ key: z.catch($, null as never) })", "{}"],
  ],
  holders: [
    ["z.object({ key: $ })", "{ key: $ }", "{}"],
    ["z.tuple([$])", "[$]", "[]"],
    ["z.record(z.string(), $)", "{ key: $ }", "{}"],
    ['z.record(z.enum(["key"]), $)', "{ key: $ }", "{}"],
    ['z.partialRecord(z.enum(["key"]), $)', "{ key: $ }", "{}"],
    [
      "z.intersection(z.object({ key: $ }), z.object({ more: z.null().optional() }))",
      "{ key: $ }",
      "{}",
    ],
  ],
  samples: ["z.string()", "z.unknown()", "z.string().optional()", 'z.string().default("")'],
};

/** The functions of Zod that make no schema of a kind of their own. */
export const ZOD_EXCUSED: Readonly<Record<string, readonly string[]>> = {
  "checks and metadata":
    words(`check describe endsWith gt gte includes length lowercase lt lte maxLength
    maxSize meta mime minLength minSize multipleOf negative nonnegative nonpositive normalize overwrite positive
    properties property refine regex size slugify startsWith superRefine toLowerCase toUpperCase trim uppercase`),
  "they give a schema of a kind that is covered":
    words(`_ZodString _function clone compile fromJSONSchema
    getDiscriminatedOption input output toZod withParser`),
  "they give no schema":
    words(`config decode decodeAsync encode encodeAsync flattenError formatError
    getErrorMap memoizer parse parseAsync prettifyError registry safeDecode safeDecodeAsync safeEncode
    safeEncodeAsync safeParse safeParseAsync setErrorMap toJSONSchema treeifyError validate validateAsync`),
};

const VALIBOT: Library = {
  schemas: [
    ...words(`any unknown never void undefined null string number boolean bigint symbol date nan file blob
      function promise`).map((name) => `v.${name}()`),
    ...lines(`
      v.literal("a")
      v.enum(Size)
      v.picklist(["a", 0])
      v.keyof(v.object({ a: v.string() }))
      v.custom<string>(() => true)
      v.instance(Point)
      v.instance(Error)
      v.set(v.number())
      v.map(v.string(), v.number())
      v.tuple([v.string(), v.number()])
      v.tuple([v.string(), v.optional(v.number())])
      v.strictTuple([v.string()])
      v.looseTuple([v.string()])
      v.tupleWithRest([v.string()], v.number())
      v.object({})
      v.object({ a: v.string() })
      v.object({ a: v.optional(v.string()) })
      v.strictObject({ a: v.nullish(v.string()) })
      v.looseObject({ a: v.exactOptional(v.string()) })
      v.objectWithRest({ a: v.string() }, v.string())
      v.partial(v.object({ a: v.string() }))
      v.required(v.object({ a: v.optional(v.string()) }))
      v.pick(v.object({ a: v.string(), b: v.number() }), ["a"])
      v.omit(v.object({ a: v.string(), b: v.number() }), ["a"])
      v.record(v.string(), v.number())
      v.record(v.string(), v.optional(v.string()))
      v.record(v.string(), v.any())
      v.record(v.picklist(["a", "b"]), v.string())
      v.record(v.enum({ A: "a" } as const), v.string())
      v.record(v.union([v.literal("a"), v.literal("b")]), v.string())
      v.variant("a", [v.object({ a: v.literal("a") }), v.object({ a: v.literal(1) })])
      v.intersect([v.object({ a: v.optional(v.string()) }), v.object({ b: v.optional(v.number()) })])
      v.intersect([v.object({ a: v.string() }), v.object({ b: v.number() })])
      (() => { type Tree = { a?: string; kids?: Tree[] }; const tree: v.GenericSchema<Tree> = v.object({ a: v.optional(v.string()), kids: v.optional(v.array(v.lazy(() => tree))) }); return tree; })()`),
  ],
  choosy: lines(`
    v.pipe(v.string(), v.email())
    v.pipe(v.number(), v.integer())
    v.pipe(v.file(), v.maxSize(5))
    v.picklist(["auto", "org_1"])
    v.record(v.union([v.literal("bold"), v.literal("dim")]), v.boolean())
    v.object({ b: v.pipe(v.number(), v.minValue(2)) })`),
  wrappers: [
    ...words(
      `optional exactOptional undefinedable nullable nullish nonOptional nonNullable nonNullish`,
    ).map((name): Wrapper => [`v.${name}($)`]),
    ["v.nonNullish(v.nullish($))"],
    ["v.fallback($, null as never)"],
    ["v.pipe($, v.transform(() => 1))"],
    ["v.lazy(() => $)"],
    ["v.union([$, v.boolean()])"],
    ["v.array($)", "[$]"],
  ],
  holders: [
    ["v.object({ key: $ })", "{ key: $ }", "{}"],
    ["v.tuple([$])", "[$]", "[]"],
    ["v.record(v.string(), $)", "{ key: $ }", "{}"],
    ['v.record(v.picklist(["key"]), $)', "{ key: $ }", "{}"],
  ],
  samples: ["v.string()", "v.unknown()", "v.optional(v.string())", 'v.optional(v.string(), "")'],
};

/** ArkType's nodes: domains, units, protos, refinements, morphs, unions, sequences, structures and aliases. */
const ARKTYPE: Library = {
  schemas: [
    ...lines(`
      "unknown"
      "never"
      "string"
      "number"
      "bigint"
      "symbol"
      "object"
      "boolean"
      "null"
      "undefined"
      "'a' | 0"
      "1n"
      "Date"
      "Error"
      "Array"
      "Set"
      "Function"
      "number.integer > 5"
      "string.email"
      "string > 5"
      "/^a/"
      "Date > 0"
      "string.numeric.parse"
      "string | number[]"
      "string[] >= 2"
      []
      ["string", "number"]
      ["string", "number?"]
      ["string", "number = 1"]
      ["string", "...", "number[]"]
      ["...", "string[]", "number"]
      {}
      { a: "string" }
      { "a?": "string" }
      { a: "string = 'a'" }
      { a: "string | undefined" }
      { "+": "reject", a: "string" }
      { "a?": "string", "[string]": "string" }
      { "[/^a/]": "string" }
      { "[symbol]": "number" }
      "Record<string, number>"
      "Record<string, unknown>"
      { "a?": "string", "kids?": "this[]" }`).map((definition) => `type(${definition})`),
    ...lines(`
      type.instanceOf(Point)
      type("string").narrow((text): text is "a" => text === "a")
      type("string[]").and({ "a?": "string" })
      type({ "a?": "string" }).and({ "b?": "number" })
      scope({ tree: { "a?": "string", "kids?": "tree[]" } }).export().tree`),
  ],
  choosy: lines(`
    type("/^user_/")
    type("/^org_/")
    type("/px$/").atLeastLength(5)
    type("string.alpha")
    type("number.integer")
    type("File").narrow((file) => file.size < 5)`),
  wrappers: [["$.pipe(() => 1)"], ["$.array()", "[$]"]],
  holders: [
    ["type({ key: $ })", "{ key: $ }", "{}"],
    ['type({ "key?": $ })', "{ key: $ }", "{}"],
    ["type([$])", "[$]", "[]"],
    ['type({ "[string]": $ })', "{ key: $ }", "{}"],
  ],
  samples: ['type("string")', 'type("unknown")'],
};

/** Effect, which only the matrix has. */
export const EFFECT: Library = {
  schemas: words("String Number Boolean Null").map((name) => `S.${name}`),
  choosy: lines(`
    S.Date
    S.BigInt
    S.URL
    S.NonEmptyString
    S.Int
    S.Literals(["auto", 0])
    S.ReadonlySet(S.Number)
    S.TemplateLiteral([S.Number, "px"])
    S.Struct({ a: S.optionalKey(S.String) }).annotate({ identifier: "app/Options" })
    S.Struct({ a: S.String.check(S.isMinLength(2)) })`),
  wrappers: [["S.NullOr($)"], ["S.Array($)", "[$]"]],
  holders: [["S.Struct({ key: $ })", "{ key: $ }", "{}"]],
  samples: [],
  around: "S.toStandardJSONSchemaV1(S.toStandardSchemaV1($))",
};

export const LIBRARIES: Readonly<Record<string, Library>> = {
  Zod: ZOD,
  Valibot: VALIBOT,
  ArkType: ARKTYPE,
};

/** A schema, bare, wrapped or held, and what stands for a value when it is asked about. */
export interface Entry {
  readonly schema: string;
  readonly source: string;
  readonly value: string;
}

function wrapped(schemas: readonly string[], wrappers: readonly Wrapper[]): Entry[] {
  return schemas.flatMap((schema) =>
    wrappers.map(([wrapper, value = "$"]) => ({
      schema,
      source: wrapper.replace("$", () => schema),
      value,
    })),
  );
}

export function entriesOf(library: Library): Entry[] {
  const { schemas, choosy, wrappers, holders, samples, around = "$" } = library;
  const places = holders.flatMap<Wrapper>(([holder, present, absent]) => [
    [holder, present],
    [holder, absent],
  ]);
  const inPlace = wrappers.filter(([, value]) => value === undefined);
  const wrappedSamples = wrapped(samples, inPlace).map(({ source }) => source);
  return [
    ...wrapped([...schemas, ...choosy], [["$"], ...wrappers, ...places]),
    ...wrapped(wrappedSamples, [["$"], ...places]),
  ].map((entry) => ({ ...entry, source: around.replace("$", () => entry.source) }));
}

export function valuesFor({ value }: Pick<Entry, "value">): string[] {
  return value.includes("$") ? VALUES.map((one) => value.replace("$", one)) : [value];
}
