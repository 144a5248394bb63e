import * as is from "./input-type.js";

// Valibot 1. A pipe or a fallback is a copy of its first schema, so it needs no kind of its own.

/** Each kind has a few of these fields. */
export interface ValibotSchema {
  readonly type: string;
  readonly wrapped: ValibotSchema;
  readonly getter: (value: unknown) => ValibotSchema;
  readonly literal: unknown;
  /** Schemas, or for `enum` and `picklist`, values. */
  readonly options: ValibotSchema[];
  readonly class: new () => unknown;
  readonly item: ValibotSchema;
  readonly items: ValibotSchema[];
  readonly entries: Record<string, ValibotSchema>;
  readonly rest: ValibotSchema;
  readonly key: ValibotSchema;
  readonly value: ValibotSchema;
}

export function valibotInput(schema: ValibotSchema): is.InputType {
  const type = is.lookUp(KINDS, schema.type, schema);
  return "fallback" in schema ? is.forgiving(type) : type;
}

type Kind = (schema: ValibotSchema) => is.InputType;

function wrappedOr({ wrapped }: ValibotSchema, ...values: unknown[]): is.InputType {
  return is.union(valibotInput(wrapped), is.among(...values));
}

function wrappedExcept({ wrapped }: ValibotSchema, ...values: unknown[]): is.InputType {
  return is.except(valibotInput(wrapped), ...values);
}

const listed: Kind = ({ options }) => is.among(...options);

const anyOption: Kind = ({ options }) => is.union(...options.map(valibotInput));

const KINDS: is.Kinds<ValibotSchema> = {
  literal: ({ literal }) => (literal === undefined ? is.notStated : is.among(literal)),
  enum: listed,
  picklist: listed,
  instance: (schema) => is.instance(schema.class),
  promise: () => is.instance(Promise as never),
  blob: () => is.globalInstance("Blob"),

  exact_optional: ({ wrapped }) => valibotInput(wrapped),
  optional: (schema) => wrappedOr(schema, undefined),
  undefinedable: (schema) => wrappedOr(schema, undefined),
  nullable: (schema) => wrappedOr(schema, null),
  nullish: (schema) => wrappedOr(schema, null, undefined),
  non_optional: (schema) => wrappedExcept(schema, undefined),
  non_nullable: (schema) => wrappedExcept(schema, null),
  non_nullish: (schema) => wrappedExcept(schema, null, undefined),
  lazy:
    ({ getter }) =>
    (value, context) =>
      valibotInput(getter(value))(value, context),

  union: anyOption,
  variant: anyOption,
  intersect: ({ options }) => is.intersection(...options.map(valibotInput)),
  array: ({ item }) => is.tuple([], valibotInput(item)),
  tuple: (schema) => tupleOf(schema),
  strict_tuple: (schema) => tupleOf(schema),
  loose_tuple: (schema) => tupleOf(schema, is.anything),
  tuple_with_rest: (schema) => tupleOf(schema, valibotInput(schema.rest)),
  set: ({ value }) => is.collection(Set, valibotInput(value)),
  map: ({ key, value }) => is.collection(Map, is.tuple([key, value].map(valibotInput))),
  object: (schema) => objectOf(schema),
  strict_object: (schema) => objectOf(schema),
  loose_object: (schema) => objectOf(schema, is.record(is.anything)),
  object_with_rest: (schema) => objectOf(schema, recordOf(schema.rest)),
  record({ key, value }: ValibotSchema): is.InputType {
    if (key.type === "picklist" || key.type === "enum") {
      return is.object(key.options.map((name) => [`${name}`, valibotInput(value), true]));
    }
    return key.type === "string" ? recordOf(value) : is.keyedBy(valibotInput(key), recordOf(value));
  },
};

const OPTIONAL_KINDS: readonly string[] = ["optional", "exact_optional", "nullish"];

function tupleOf({ items }: ValibotSchema, rest?: is.InputType): is.InputType {
  return is.tuple(items.map(valibotInput), rest);
}

function objectOf({ entries }: ValibotSchema, signature?: is.InputType): is.InputType {
  const fields = Object.entries(entries).map(
    ([key, field]): is.Field => [key, valibotInput(field), OPTIONAL_KINDS.includes(field.type)],
  );
  return is.object(fields, signature);
}

function recordOf(member: ValibotSchema): is.InputType {
  return member.type === "any" ? is.recordOfAny : is.record(valibotInput(member));
}
