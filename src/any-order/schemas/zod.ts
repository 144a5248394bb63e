import { isObject } from "../../internal/values/kinds.js";
import * as is from "./input-type.js";

// Zod 4, classic or mini, by the definition that each schema has for library authors to read.

export interface ZodSchema {
  readonly _zod: Internals;
}

interface Internals {
  readonly def: Definition;
  readonly values: Set<unknown>;
  readonly pattern: RegExp;
  readonly traits: Set<string>;
  readonly bag: { readonly Class?: new () => unknown };
  /** The schema that this one is a copy of, with more checks or with metadata. */
  readonly parent?: ZodSchema;
}

/** Each kind has a few of these fields. */
interface Definition {
  readonly type: string;
  readonly coerce?: boolean;
  readonly innerType: ZodSchema;
  readonly in: ZodSchema;
  readonly out: ZodSchema;
  readonly getter: () => ZodSchema;
  readonly options: ZodSchema[];
  readonly left: ZodSchema;
  readonly right: ZodSchema;
  readonly element: ZodSchema;
  readonly items: ZodSchema[];
  readonly rest: ZodSchema | null;
  readonly shape: Record<string, ZodSchema>;
  readonly catchall?: ZodSchema;
  readonly keyType: ZodSchema;
  readonly valueType: ZodSchema;
  readonly partial?: boolean;
  readonly parts: TemplatePart[];
}

type TemplatePart = ZodSchema | string | number | bigint | boolean | null | undefined;

export function zodInput({ _zod }: ZodSchema): is.InputType {
  return _zod.def.coerce ? erased() : is.lookUp(KINDS, _zod.def.type, _zod);
}

/**
 * The input type of `z.coerce` and of a transform. It is a type argument, which is `unknown` unless the
 * user gives another.
 */
const erased = (): is.InputType => is.presumably(is.anything);

const inner = ({ def }: Internals): is.InputType => zodInput(def.innerType);

const innerOrUndefined = (node: Internals): is.InputType =>
  is.union(inner(node), is.among(undefined));

const KINDS: is.Kinds<Internals> = {
  literal: ({ values }) => is.among(...values),
  enum: ({ values }) => is.among(...values),
  template_literal: template,
  custom: ({ bag, parent }) =>
    bag.Class ? is.instance(bag.Class) : parent ? zodInput(parent) : is.notStated,
  transform: erased,

  optional: (node) => (isExact(node) ? inner(node) : innerOrUndefined(node)),
  default: innerOrUndefined,
  prefault: innerOrUndefined,
  nullable: (node) => is.union(inner(node), is.among(null)),
  nonoptional: (node) => is.except(inner(node), undefined),
  catch: (node) => is.forgiving(inner(node)),
  // `Readonly<unknown>` is `{}`.
  readonly: (node) => (kindOf(node.def.innerType) === "unknown" ? is.object([]) : inner(node)),
  success: inner,
  pipe: ({ def }) => zodInput(def.in),
  lazy: ({ def }) => zodInput(def.getter()),

  union: ({ def }) => is.union(...def.options.map(zodInput)),
  intersection: ({ def }) => is.intersection(zodInput(def.left), zodInput(def.right)),
  array: ({ def }) => is.tuple([], zodInput(def.element)),
  tuple: ({ def: { items, rest } }) =>
    is.tuple(
      items.map(zodInput),
      rest ? zodInput(rest) : is.nothing,
      items.map(isOptional).lastIndexOf(false) + 1,
    ),
  set: ({ def }) => is.collection(Set, zodInput(def.valueType)),
  map: ({ def }) => is.collection(Map, is.tuple([def.keyType, def.valueType].map(zodInput))),
  object({ def: { shape, catchall } }: Internals): is.InputType {
    const fields = Object.entries(shape).map(
      ([key, field]): is.Field => [key, zodInput(field), isOptional(field)],
    );
    if (catchall && kindOf(catchall) !== "never") return is.object(fields, recordOf(catchall));
    return fields.length > 0 ? is.object(fields) : is.record(is.nothing);
  },
  record({ def: { keyType, valueType, partial = false } }: Internals): is.InputType {
    const keys = keyType._zod.values;
    const isPartial = partial || isOptional(valueType);
    if (keys) return is.object([...keys].map((key) => [`${key}`, zodInput(valueType), isPartial]));
    const type = recordOf(valueType, isPartial);
    return kindOf(keyType) === "string" ? type : is.keyedBy(zodInput(keyType), type);
  },
};

function kindOf({ _zod }: ZodSchema): string {
  return _zod.def.type;
}

/** A template literal type. Zod's own pattern has the parts' checks in it, so the type may hold more strings. */
function template({ def, pattern }: Internals): is.InputType {
  const wider = new RegExp(`^${def.parts.map(patternOf).join("")}$`, "s");
  return is.union(matching(pattern), is.within(matching(wider)));
}

function matching(pattern: RegExp): is.InputType {
  return (value) => typeof value === "string" && pattern.test(value);
}

/** The text of a number, with an exponent or in another base too. */
const NUMERAL = "[\\s.+-]*\\d[\\s\\d.a-fA-FoOxX+-]*";

/** A pattern that matches at least the strings of a part's type. */
function patternOf(part: TemplatePart): string {
  const values = isObject(part) ? part._zod.values : [part];
  if (!values) return kindOf(part as ZodSchema) === "number" ? NUMERAL : ".*";
  const texts = [...values].map((value) => (value === undefined ? "" : `${value}`));
  return `(${texts.map((text) => text.replace(/\W/g, "\\$&")).join("|")})`;
}

function recordOf(member: ZodSchema, isPartial = false): is.InputType {
  if (kindOf(member) === "any") return is.recordOfAny;
  return is.record(isPartial ? is.optional(zodInput(member)) : zodInput(member));
}

function isExact({ traits }: Internals): boolean {
  return traits.has("$ZodExactOptional");
}

/**
 * Whether the input type lets an object leave out a key with this schema. Zod's own `optin` says what
 * the parser allows, which differs from the type for `catch`, `transform`, `preprocess` and `success`.
 */
function isOptional({ _zod: { def, traits } }: ZodSchema): boolean {
  switch (def.type) {
    case "optional":
    case "default":
    case "prefault":
      return true;
    case "nullable":
    case "readonly":
    case "catch":
    case "success":
      return isOptional(def.innerType);
    case "pipe":
      return isOptional(traits.has("$ZodPreprocess") ? def.out : def.in);
    case "lazy":
      return isOptional(def.getter());
    case "union":
      return def.options.some(isOptional);
    case "intersection":
      return isOptional(def.left) && isOptional(def.right);
    default:
      return false;
  }
}
