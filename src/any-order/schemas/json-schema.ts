import { isObject, isPlainObject } from "../../internal/values/kinds.js";
import * as is from "./input-type.js";

// Standard JSON Schema, which ArkType, Joi and Effect can give.

export interface WithJsonSchema {
  readonly vendor?: string;
  readonly jsonSchema: { input(options: object): JsonSchema };
}

type JsonSchema = Keywords | boolean;

interface Keywords {
  readonly $ref?: string;
  readonly $defs?: Record<string, JsonSchema>;
  readonly anyOf?: JsonSchema[];
  readonly oneOf?: JsonSchema[];
  readonly allOf?: JsonSchema[];
  readonly not?: JsonSchema;
  readonly enum?: unknown[];
  readonly const?: unknown;
  readonly type?: string | string[];
  readonly pattern?: string;
  readonly format?: string;
  readonly prefixItems?: JsonSchema[];
  readonly items?: JsonSchema;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly properties?: Record<string, JsonSchema>;
  readonly required?: string[];
  readonly additionalProperties?: JsonSchema;
  readonly patternProperties?: object;
  // These two are ours, from `FALLBACKS`.
  readonly instanceOf?: new () => unknown;
  readonly isNarrowed?: boolean;
}

/** A part of a schema, and how to read the parts that it holds. */
interface Part extends Keywords {
  readonly read: (schema: JsonSchema) => is.InputType;
}

export function jsonSchemaInput({ vendor, jsonSchema }: WithJsonSchema): is.InputType {
  const root = jsonSchema.input({ target: "draft-2020-12", libraryOptions: { fallback } });
  // Only ArkType tells what JSON lacks. The others state the JSON that stands for it: a string for a `Date`.
  // So a `Date` may have their type, and a string may not.
  const isEncoding = vendor !== "arktype";

  function read(schema: JsonSchema): is.InputType {
    if (typeof schema === "boolean") return schema ? is.anything : is.nothing;
    const type = schema.$ref ? follow(schema.$ref) : typeOfPart({ ...schema, read });
    return (value, context) => {
      // JSON cannot say whether `undefined` is allowed.
      if (value === undefined) return is.presumably(is.anything)(value, context);
      if (isEncoding && schema.type && schema.type !== "object" && !isJson(value)) return undefined;
      return (schema.isNarrowed ? is.within(type) : type)(value, context);
    };
  }

  function follow(reference: string): is.InputType {
    const definitions = typeof root === "boolean" ? undefined : root.$defs;
    const target = reference === "#" ? root : definitions?.[nameIn(reference)];
    if (target === undefined) return is.notStated;
    return isObject(target) ? is.remembered(target, () => read(target)) : read(target);
  }
  return isEncoding ? is.within(read(root)) : read(root);
}

/** The name of the definition that a reference points to. It is a JSON Pointer in a URI, so it is escaped twice. */
function nameIn(reference: string): string {
  const step = decodeURIComponent(reference.replace("#/$defs/", ""));
  return step.replaceAll("~1", "/").replaceAll("~0", "~");
}

function typeOfPart(part: Part): is.InputType {
  const { type, read, instanceOf, allOf, not } = part;
  const members = part.anyOf ?? part.oneOf;
  if (instanceOf) return is.instance(instanceOf);
  if (part.enum || "const" in part) return is.among(...(part.enum ?? [part.const]));
  if (type) {
    const stated = is.union(...[type].flat().map((name) => is.lookUp(KINDS, name, { ...part })));
    return members || allOf ? is.within(stated) : stated;
  }
  if (members) return is.union(...members.map(read));
  if (allOf) return is.intersection(...allOf.map(read));
  if (not) return Object.keys(not).length === 0 ? is.nothing : is.notStated;
  return Object.keys(part).every((key) => ANNOTATIONS.includes(key)) ? is.anything : is.notStated;
}

/** The keys that say nothing of a type. */
const ANNOTATIONS: readonly string[] = [
  "read",
  "isNarrowed",
  "$schema",
  "title",
  "description",
  "default",
];

const KINDS: is.Kinds<Part> = {
  integer: () => is.typeOf("number"),
  // ArkType makes a template literal type of some patterns, but not of a named format, such as an email's.
  string: ({ pattern, format }) =>
    pattern && !format ? is.within(is.typeOf("string")) : is.typeOf("string"),
  array({ prefixItems = [], items, minItems = 0, maxItems, read }: Part): is.InputType {
    const rest = items ?? maxItems !== prefixItems.length;
    return is.tuple(prefixItems.map(read), read(rest), Math.min(prefixItems.length, minItems));
  },
  object({
    properties = {},
    required = [],
    additionalProperties,
    patternProperties,
    read,
  }: Part): is.InputType {
    const fields = Object.entries(properties).map(
      ([key, field]): is.Field => [key, read(field), !required.includes(key)],
    );
    if (patternProperties) return is.presumably(is.object(fields, is.record(is.anything)));
    if (typeof additionalProperties === "object")
      return is.object(fields, is.record(read(additionalProperties)));
    return fields.length > 0 ? is.object(fields) : isObject;
  },
};

function isJson(value: unknown): boolean {
  const isPrimitive = value === null || ["string", "number", "boolean"].includes(typeof value);
  return isPrimitive || Array.isArray(value) || isPlainObject(value);
}

/** A type that JSON lacks, as ArkType reports it. `base` is as much of it as could be written. */
interface Gap {
  readonly code: string;
  readonly base: Keywords;
  readonly domain: string;
  readonly unit: unknown;
  readonly proto: new () => unknown;
}

const narrowed = ({ base }: Gap): Keywords => ({ ...base, isNarrowed: true });

const FALLBACKS: Readonly<Record<string, (gap: Gap) => Keywords>> = {
  domain: ({ domain }) => ({ type: domain }),
  unit: ({ unit }) => ({ enum: [unit] }),
  date: () => ({ instanceOf: Date }),
  proto: ({ proto }) => ({ instanceOf: proto, isNarrowed: true }),
  defaultValue: ({ base }) => base,
  predicate: narrowed,
  patternIntersection: narrowed,
  symbolKey: narrowed,
  arrayObject: narrowed,
  arrayPostfix: ({ base }) => ({ ...base, items: true, isNarrowed: true }),
};

function fallback(gap: Gap): Keywords {
  return Object.hasOwn(FALLBACKS, gap.code) ? FALLBACKS[gap.code](gap) : { type: "unread" };
}
