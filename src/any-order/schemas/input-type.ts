import { boxed, isObject, isPlainObject, propertyOf } from "../../internal/values/kinds.js";

// TypeScript's types, as tests of a value. An adapter spells a schema's input type with these, and each
// answers as the compiler would for the value written out in place.

/** Yes, no, or `undefined` for unknown. */
export type Answer = boolean | undefined;

/**
 * Asks for the usual answer where a schema shows its type only in part. The two words also tell what the schema
 * said of the value, which a few kinds take into account: see `forgiving` and `keyedBy`.
 */
export type Presumption = boolean | "validated" | "rejected";

export interface Context {
  /** Where the schema does not tell, give the answer for the usual case. See `presumably`. */
  readonly presume?: Presumption | undefined;
  readonly inIntersection?: boolean;
  /** What each node has answered for each object, during one question. See `remembered`. */
  readonly answers?: Map<unknown, Map<unknown, Answer>>;
}

export type InputType = (value: unknown, context: Context) => Answer;

/** For each kind of node in a library, its input type. */
export type Kinds<Node> = Readonly<Record<string, (node: Node) => InputType>>;

/**
 * The input type of a schema's node, from a library's own `kinds` or else the basic ones. The node is read
 * only when a value first reaches it, so a schema may hold itself.
 */
export function lookUp<Node extends object>(
  kinds: Kinds<Node>,
  kind: string,
  node: Node,
): InputType {
  const table = [kinds, BASIC_KINDS].find((one) => Object.hasOwn(one, kind));
  return remembered(node, () => table?.[kind](node) ?? notStated);
}

/** A recursive schema comes back to its nodes. With a type for each visit, memory would grow with the values. */
const typeOfNode: WeakMap<object, InputType> = /* @__PURE__ */ new WeakMap();

/**
 * The type of a node, which answers once for each object. Without that, each member of a recursive union
 * would walk the same children again, and the time would multiply with every level of the value.
 */
export function remembered(node: object, read: () => InputType): InputType {
  let type: InputType | undefined;
  return (value, context) => {
    if (type === undefined) {
      type = typeOfNode.get(node) ?? read();
      typeOfNode.set(node, type);
    }
    if (!isObject(value) || context.inIntersection) return type(value, context);
    const { answers = new Map(), presume } = context;
    const own: Map<unknown, Answer> = answers.get(node) ?? new Map();
    answers.set(node, own);
    if (!own.has(value)) own.set(value, type(value, { presume, answers }));
    return own.get(value);
  };
}

/** The kinds that the schema libraries share, under one name and with one meaning. */
const BASIC_KINDS: Kinds<unknown> = {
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
  file: () => globalInstance("File"),
  function: () => within(typeOf("function")),
};

/** A value of a type that no real schema is for. What takes this one takes anything. */
export const ANY_OTHER_VALUE: symbol = Symbol.iterator;

/** The type of a schema that says nothing of it: the answer is unknown for every value. */
export const notStated: InputType = () => undefined;

export const anything: InputType = () => true;

export const nothing: InputType = () => false;

/** A type that is erased at run time, as that of `z.coerce.number<string>()` is, but is mostly `usual`. */
export function presumably(usual: InputType): InputType {
  return (value, context) => (context.presume ? usual(value, context) : undefined);
}

/** A type that the schema shows only to be a part of `wider`. It is presumed to be all of it. */
export function within(wider: InputType): InputType {
  return (value, context) => wider(value, context) && (context.presume ? true : undefined);
}

/** The type of a schema with a fallback. It validates every value, so that is no sign of the value's type. */
export function forgiving(type: InputType): InputType {
  return (value, context) =>
    context.presume === "validated" ? type(value, {}) === true : type(value, context);
}

export function typeOf(name: string): InputType {
  return (value) => typeof value === name;
}

export function among(...values: unknown[]): InputType {
  return (value) => values.includes(value);
}

/**
 * `Exclude<type, values>`. That leaves `unknown` as it is, so for a type that may be `unknown`, the
 * answer about those values is unknown.
 */
export function except(type: InputType, ...values: unknown[]): InputType {
  return (value, context) => {
    const answer = type(value, context);
    if (!answer || !values.includes(value)) return answer;
    return type(ANY_OTHER_VALUE, context) === false ? false : undefined;
  };
}

export function union(...members: InputType[]): InputType {
  return (value, context) => decide(true, members, (member) => member(value, context));
}

/**
 * Where all keys are optional, the value needs a key in common with one member, and not with each.
 * A member that takes anything does not count, since `Options & unknown` is just `Options`.
 */
export function intersection(...members: InputType[]): InputType {
  return (value, context) => {
    const narrow = members.filter((member) => member(ANY_OTHER_VALUE, context) !== true);
    return every([
      decide(false, members, (member) => member(value, { ...context, inIntersection: true })),
      narrow.length === 0 || union(...narrow)(value, context),
    ]);
  };
}

/** The type of an optional key or element. `exactOptionalPropertyTypes` decides whether it takes `undefined`. */
export function optional(type: InputType): InputType {
  return (value, context) => {
    const answer = type(value, context);
    return value === undefined ? answer || undefined : answer;
  };
}

/** The first `required` of `items` must be there. With no `rest`, nothing may follow them. */
export function tuple(items: InputType[], rest = nothing, required = items.length): InputType {
  const types = items.map((item, index) => (index < required ? item : optional(item)));
  return (value, context) =>
    Array.isArray(value) &&
    value.length >= required &&
    decide(false, value.keys(), (index) => (types[index] ?? rest)(value[index], inside(context)));
}

export type Field = readonly [key: string, type: InputType, isOptional: boolean];

/** `signature` is for a type with an index signature: `record(…)` or `recordOfAny`. */
export function object(fields: Field[], signature?: InputType): InputType {
  const isWeak = !signature && fields.length > 0 && fields.every(([, , isOptional]) => isOptional);
  return (value, context) => {
    if (value === null || value === undefined) return false;
    const members = boxed(value);
    return every([
      decide(false, fields, ([key, type, isOptional]) =>
        key in members
          ? (isOptional ? optional(type) : type)(propertyOf(members, key), inside(context))
          : isOptional,
      ),
      !isWeak || context.inIntersection || (sharesKey(fields, members) && isNoList(value, context)),
      !signature || signature(value, context),
    ]);
  };
}

/**
 * Whether a value passes the compiler's weak type check: a type whose keys are all optional takes only a
 * value that has one of them, or has no keys.
 */
function sharesKey(fields: Field[], value: object): boolean {
  if (isEnvironment(value) || (isPlainObject(value) && Object.keys(value).length === 0))
    return true;
  // To the compiler, `name` and `length` are not a function's own.
  const members = typeof value === "function" ? { ...value } : value;
  return fields.some(([key]) => key in members);
}

/** TypeScript takes an array or a string for `{ length?: number }`, but neither is meant as options. */
const isNoList: InputType = (value, context) =>
  (!Array.isArray(value) && typeof value !== "string") || presumably(nothing)(value, context);

/** A type with an index signature. It takes an object literal, and no instance of a class. */
export function record(member: InputType): InputType {
  return (value, context) => {
    const allFit = (values: unknown[]): Answer =>
      decide(false, values, (one) => member(one, inside(context)));
    if (isEnvironment(value)) return allFit([ANY_STRING, undefined]);
    return isPlainObject(value) && allFit(Object.values(value));
  };
}

/**
 * A record whose keys are not all strings, such as `Record<number, T>`. An object that its schema has rejected is
 * presumed to be meant for it only if it has such a key, as an object literal must.
 */
export function keyedBy(key: InputType, type: InputType): InputType {
  return presumably((value, context) => {
    const isKey = (name: string): boolean =>
      [name, Number(name)].some((one) => `${one}` === name && key(one, context) !== false);
    const names = context.presume === "rejected" ? Object.keys(boxed(value)) : [];
    return (names.length === 0 || names.some(isKey)) && type(value, context);
  });
}

/** Whether a value is `process.env`, whose type is `{ [name: string]: string | undefined }` whatever is set. */
function isEnvironment(value: unknown): boolean {
  return isObject(value) && value === propertyOf(propertyOf(globalThis, "process"), "env");
}

/** Stands for the type `string`: no literal type in a real schema has this value. */
const ANY_STRING = "\0";

/** `Record<string, any>` takes every object. It takes an array too, but a lone one is mostly the argument tuple. */
export const recordOfAny: InputType = (value, context) =>
  Array.isArray(value) ? presumably(nothing)(value, context) : isObject(value);

/**
 * The type of a class's instances. The compiler also takes another object with the same members, so the
 * answer is unknown for one that has all the methods.
 */
export function instance(Class: new () => unknown): InputType {
  return (value, context) => {
    if (value === null || value === undefined) return false;
    // A primitive has the members of `Object` or `String`, but may be meant for a slot of its own type.
    if (boxed(value) instanceof Class)
      return isObject(value) || presumably(anything)(value, context);
    if (typeof value !== "object" || Array.isArray(value)) return false;
    const hasMethods = Object.getOwnPropertyNames(Class.prototype).every((key) => key in value);
    return hasMethods && presumably(nothing)(value, context);
  };
}

/** The instances of a class that only some platforms have. */
export function globalInstance(name: string): InputType {
  return instance(propertyOf(globalThis, name) as new () => unknown);
}

/** A `Map` or a `Set`. `item` is the type of what it yields. */
export function collection(Class: new () => Iterable<unknown>, item: InputType): InputType {
  return (value, context) =>
    value instanceof Class && decide(false, value, (member) => item(member, inside(context)));
}

/** The context for a part of the value, which is no member of an intersection around the whole. */
function inside(context: Context): Context {
  return context.inIntersection ? { ...context, inIntersection: false } : context;
}

function every(answers: Answer[]): Answer {
  return decide(false, answers, (answer) => answer);
}

/**
 * Combines the answers for some items: `decisive` if any is, otherwise unknown if any is, and otherwise
 * the opposite of `decisive`.
 */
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
