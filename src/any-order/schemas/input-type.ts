import { isPlainObject } from "../../internal/values/record.js";
import type { Answer } from "../matchers/recognizer.js";

// TypeScript's types, as tests of a value. An adapter spells a schema's input type with these, and each
// answers as the compiler would for the value written out in place.

export interface Context {
  /** Where the schema does not tell, give the answer for the usual case. See `presumably`. */
  readonly presume?: boolean | undefined;
  readonly inIntersection?: boolean;
}

export type InputType = (value: unknown, context: Context) => Answer;

/** For each kind of node in a library, its input type. */
export type Kinds<Node> = Readonly<Record<string, (node: Node) => InputType>>;

/** It reads a node when it is first asked about, so a schema may hold itself. */
export function lookUp<Node>(kinds: Kinds<Node>, kind: string, node: Node): InputType {
  let type: InputType | undefined;
  return (value, context) => {
    type ??= Object.hasOwn(kinds, kind) ? kinds[kind](node) : untold;
    return type(value, context);
  };
}

/** The kinds that Zod and Valibot both have, under one name and with one meaning. */
export const BASIC_KINDS: Kinds<unknown> = {
  any: () => anything,
  unknown: () => anything,
  never: () => nothing,
  string: () => typeOf("string"),
  number: () => typeOf("number"),
  nan: () => typeOf("number"),
  boolean: () => typeOf("boolean"),
  bigint: () => typeOf("bigint"),
  symbol: () => typeOf("symbol"),
  null: () => among(null),
  undefined: () => among(undefined),
  void: () => presumably(among(undefined)),
  date: () => instance(Date),
  file: () => instance(Object(globalThis).File),
  function: () => within(typeOf("function")),
};

export const untold: InputType = () => undefined;

export const anything: InputType = () => true;

export const nothing: InputType = () => false;

/** A type that is erased at run time, as that of `z.coerce.number<string>()` is, but is mostly `usual`. */
export function presumably(usual: InputType): InputType {
  return (value, context) => (context.presume ? usual(value, context) : undefined);
}

/** Some part of `wider`, and mostly all of it. */
export function within(wider: InputType): InputType {
  return (value, context) => wider(value, context) && (context.presume || undefined);
}

export function typeOf(name: string): InputType {
  return (value) => typeof value === name;
}

export function among(...values: unknown[]): InputType {
  return (value) => values.includes(value);
}

/** `Exclude` takes nothing from `unknown`, and that cannot be told from other wide types. */
export function except(type: InputType, ...values: unknown[]): InputType {
  return (value, context) => {
    const answer = type(value, context);
    if (!answer || !values.includes(value)) return answer;
    return type(Symbol.iterator, context) === false ? false : undefined;
  };
}

export function union(...members: InputType[]): InputType {
  return (value, context) => decide(true, members, (member) => member(value, context));
}

/** The value must have a key in common with the whole, and not with each member. */
export function intersection(...members: InputType[]): InputType {
  return (value, context) =>
    every([
      decide(false, members, (member) => member(value, { ...context, inIntersection: true })),
      union(...members)(value, context),
    ]);
}

/** The first `required` of `items` must be there. With no `rest`, nothing may follow them. */
export function tuple(items: InputType[], rest = nothing, required = items.length): InputType {
  return (value, context) =>
    Array.isArray(value) &&
    value.length >= required &&
    decide(false, value.keys(), (index) => (items[index] ?? rest)(value[index], context));
}

export type Field = readonly [key: string, type: InputType, isOptional: boolean];

/** `signature` is for a type with an index signature: `record(…)` or `recordOfAny`. */
export function object(fields: Field[], signature?: InputType): InputType {
  const isWeak = !signature && fields.length > 0 && fields.every(([, , isOptional]) => isOptional);
  return (value, context) => {
    if (value === null || value === undefined) return false;
    const members: Record<string, unknown> = Object(value);
    return every([
      decide(false, fields, ([key, type, isOptional]) => {
        if (!(key in members)) return isOptional;
        const answer = type(members[key], context);
        // `exactOptionalPropertyTypes` decides whether an optional key may hold `undefined`.
        return isOptional && members[key] === undefined ? answer || undefined : answer;
      }),
      !isWeak || context.inIntersection || sharesKey(fields, members),
      !signature || signature(value, context),
    ]);
  };
}

/** A type whose keys are all optional takes only a value that has one of them, or has no keys. */
function sharesKey(fields: Field[], value: object): boolean {
  if (isPlainObject(value) && Object.keys(value).length === 0) return true;
  // To the compiler, `name` and `length` are not a function's own.
  const members = typeof value === "function" ? { ...value } : value;
  return fields.some(([key]) => key in members);
}

/** Only the type of a literal has an index signature implied. */
export function record(member: InputType): InputType {
  return (value, context) =>
    isPlainObject(value) &&
    decide(false, Object.values(Object(value)), (one) => member(one, context));
}

/** The exception to that. An array passes too, but beside such options it is mostly the argument tuple. */
export const recordOfAny: InputType = (value, context) =>
  Array.isArray(value) ? presumably(nothing)(value, context) : Object(value) === value;

/** An object that is no instance passes for one if it has the same members, and only the methods show. */
export function instance(Class: new () => unknown): InputType {
  return (value, context) => {
    if (value === null || value === undefined) return false;
    if (Object(value) instanceof Class) return true;
    if (typeof value !== "object" || Array.isArray(value)) return false;
    const hasMethods = Object.getOwnPropertyNames(Class.prototype).every((key) => key in value);
    return hasMethods && presumably(nothing)(value, context);
  };
}

/** A `Map` or a `Set`. `item` is the type of what it yields. */
export function collection(Class: new () => Iterable<unknown>, item: InputType): InputType {
  return (value, context) =>
    value instanceof Class && decide(false, value, (member) => item(member, context));
}

function every(answers: Answer[]): Answer {
  return decide(false, answers, (answer) => answer);
}

/** One `decisive` answer settles it. Failing that, one unknown leaves it unknown. */
function decide<Item>(
  decisive: boolean,
  items: Iterable<Item>,
  ask: (item: Item) => Answer,
): Answer {
  let result: Answer = !decisive;
  for (const item of items) {
    const answer = ask(item);
    if (answer === decisive) return decisive;
    if (answer === undefined) result = undefined;
  }
  return result;
}
