import { isPlainObject } from "../../internal/values/record.js";

// The compiler sends an array to the slot that has its type, and reads any other lone array as the
// argument tuple. To do the same, the parser needs a schema's type, which validating cannot reveal:
// `z.array(z.int())` rejects `[1.5]`, and `v.object({ a: v.optional(…) })` accepts any array. So it
// reads what the schema states about itself, and ignores every check that a type cannot express.

/** `undefined` means that the schema does not say. */
type Answer = boolean | undefined;

/** A Valibot schema, or the definition of a Zod 4 schema. The two are much alike. */
interface Definition {
  readonly _zod?: {
    readonly def: Definition;
    readonly bag: { readonly Class?: Definition["class"] };
  };
  readonly "~run"?: unknown;
  readonly type?: string;
  readonly class?: new () => unknown;
  readonly coerce?: boolean;
  readonly innerType?: Definition;
  readonly wrapped?: Definition;
  readonly in?: Definition;
  readonly getter?: (value: unknown) => Definition;
  readonly options?: Definition[];
  readonly literal?: unknown;
  readonly values?: unknown[];
  readonly element?: Definition;
  readonly item?: Definition;
  readonly items?: Definition[];
  readonly rest?: Definition;
  readonly shape?: Record<string, Definition>;
  readonly entries?: Record<string, Definition>;
}

/** What ArkType and Joi state, through the Standard JSON Schema interface. */
interface JsonSchema {
  readonly type?: unknown;
  readonly anyOf?: JsonSchema[];
  readonly enum?: unknown[];
  readonly const?: unknown;
  readonly prefixItems?: JsonSchema[];
  readonly items?: JsonSchema | false;
  readonly minItems?: number;
  readonly properties?: Record<string, JsonSchema>;
  readonly required?: string[];
  readonly additionalProperties?: unknown;
}

interface WithJsonSchema {
  readonly "~standard": { readonly jsonSchema: { input(options: object): JsonSchema } };
}

/** What it returns says whether a value has the schema's type, valid or not. */
export function statedTypeOf(schema: object): (value: unknown) => Answer {
  if ("_zod" in schema || "~run" in schema)
    return (value) => fitsDefinition(schema as Definition, value);
  let json: JsonSchema | false | undefined;
  return (value) => {
    json ??= toJsonSchema(schema as WithJsonSchema);
    return json ? fitsJson(json, value) : undefined;
  };
}

function fitsDefinition(schema: Definition, value: unknown): Answer {
  const definition = schema._zod?.def ?? schema;
  const { type = "", options = [], items, rest } = definition;
  const inner =
    definition.innerType ?? definition.wrapped ?? definition.in ?? definition.getter?.(value);
  const item = definition.element ?? definition.item;
  const fields = definition.shape ?? definition.entries;

  if (inner) return (value ?? null) === null || fitsDefinition(inner, value);
  if (definition.coerce || /^(any|unknown|transform)$/.test(type)) return true;
  if (/union|variant/.test(type)) return some(options.map((one) => fitsDefinition(one, value)));
  if (/literal$|enum|picklist/.test(type) && !/template/.test(type)) {
    const values = definition.values ?? [definition.literal, ...Object.values(fields ?? options)];
    return values.includes(value);
  }
  if (item) return Array.isArray(value) && value.every((one) => mayFit(item, one));
  if (items) {
    return (
      Array.isArray(value) &&
      items.every((one, index) => mayFit(one, value[index])) &&
      value.slice(items.length).every((one) => (rest ? mayFit(rest, one) : /loose/.test(type)))
    );
  }
  if (fields) {
    const keys = Object.keys(fields);
    return (
      isObjectWith(keys, value, !schema._zod) &&
      keys.every((key) => mayFit(fields[key], Object(value)[key]))
    );
  }
  const Class = schema._zod?.bag.Class ?? definition.class;
  return Class ? value instanceof Class : hasTypeNamed(type, value);
}

function mayFit(schema: Definition, value: unknown): boolean {
  return fitsDefinition(schema, value) !== false;
}

function toJsonSchema(schema: WithJsonSchema): JsonSchema | false {
  try {
    return schema["~standard"].jsonSchema.input({
      target: "draft-2020-12",
      libraryOptions: { fallback },
    });
  } catch {
    return false;
  }
}

/** ArkType asks what to write for each type that JSON lacks. `base` is what it could write of it. */
function fallback({
  code,
  domain,
  base,
}: {
  code: string;
  domain?: string;
  base: object;
}): JsonSchema {
  if (code === "date" || code === "proto") return { type: "instance" };
  if (code === "arrayPostfix") return { ...base, items: {} };
  return domain ? { type: domain } : base;
}

function fitsJson(schema: JsonSchema | false, value: unknown): boolean {
  if (!schema) return false;
  const { type, anyOf, prefixItems = [], items = {}, properties = {}, required = [] } = schema;
  // JSON cannot say whether `undefined` is allowed.
  if (value === undefined) return true;
  if (anyOf) return anyOf.some((one) => fitsJson(one, value));
  if (schema.enum || "const" in schema) return (schema.enum ?? [schema.const]).includes(value);
  if (type === "array") {
    return (
      Array.isArray(value) &&
      value.length >= Math.min(prefixItems.length, schema.minItems ?? 0) &&
      value.every((one, index) => fitsJson(prefixItems[index] ?? items, one))
    );
  }
  if (type === "object") {
    const keys = Object.keys(properties);
    return (
      (schema.additionalProperties ? isPlainObject(value) : isObjectWith(keys, value, true)) &&
      required.every((key) => key in Object(value)) &&
      keys.every((key) => fitsJson(properties[key], Object(value)[key]))
    );
  }
  return typeof type !== "string" || hasTypeNamed(type, value) !== false;
}

/**
 * To the compiler, a value has an object type only if they have a key in common, or one of them has
 * no keys. Zod's type for an object with no keys is stricter, and holds no array.
 */
function isObjectWith(keys: string[], value: unknown, emptyTakesArrays: boolean): boolean {
  if (Object(value) !== value || (Array.isArray(value) && !emptyTakesArrays)) return false;
  const isKnown = (key: string): boolean =>
    Array.isArray(value) ? key === "length" : key in Object(value);
  const isEmpty = isPlainObject(value) && Object.keys(Object(value)).length === 0;
  return isEmpty || keys.length === 0 || keys.some(isKnown);
}

function hasTypeNamed(name: string, value: unknown): Answer {
  if (/^(string|number|boolean|bigint|symbol|function|undefined)$/.test(name)) {
    return typeof value === name;
  }
  if (name === "integer") return typeof value === "number";
  if (name === "template_literal") return typeof value === "string";
  if (name === "null") return value === null;
  if (name === "record") return isPlainObject(value);
  const isClass = /^(instance|date|map|set|file|blob|promise)$/.test(name);
  return isClass ? Object(value) === value && !Array.isArray(value) : undefined;
}

function some(answers: Answer[]): Answer {
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}
