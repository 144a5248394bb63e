// Calls that the compiler must route as the parser does, or refuse.

import {
  type AnyOrder,
  anyObject,
  anyOrder,
  arrayOf,
  callback,
  type InstanceOf,
  instanceOf,
  type Matched,
  plainObject,
  type Slot,
  slot,
} from "anyorder";
import { expectTypeOf } from "expect-type";
import { z } from "zod";

// Enums
enum Color {
  Red,
  Green,
}
enum Size {
  S = 10,
  L = 20,
}
enum Shape {
  Circle,
}
enum Mode {
  Fast = "fast",
}
declare const count: number;

const paint = anyOrder({ color: slot([Color.Red, Color.Green]), size: slot([Size.S, Size.L]) });
paint(Size.L, Color.Red);
paint(1);
// @ts-expect-error: no member has this value
paint(5);
// @ts-expect-error: a member of another enum
paint(Shape.Circle);
// @ts-expect-error: given twice
paint(Color.Red, Color.Green);
anyOrder({ color: slot([Color.Red, Color.Green]) })(count);
anyOrder({ color: slot(z.enum(Color)), size: slot(z.enum(Size)) })(Size.L, Color.Red);
anyOrder({ color: slot([Color.Red, Color.Green]), port: slot([80, 443]) })(443, Color.Red);

const sharing = anyOrder({ color: slot([Color.Red, Color.Green]), shape: slot([Shape.Circle]) });
sharing(Color.Green);
// @ts-expect-error: the parser sees only the 0
sharing(Shape.Circle);

const rest = anyOrder({
  color: slot([Color.Red, Color.Green]).or([Mode.Fast]),
  other: slot("number").or("string").otherwise(),
});
rest(Color.Red, 5);
// @ts-expect-error: the number may be a color
rest(Color.Red, count);
// @ts-expect-error: the parser takes it for Color.Red
rest(Color.Green, Shape.Circle);
// @ts-expect-error: and this for Mode.Fast
rest(Color.Green, "fast");

// this
type Sizes = { n: Slot<number, number> };
export const unbound: AnyOrder<Sizes, number> = anyOrder(
  { n: slot("number") },
  function (this: void, { n }) {
    return n ?? 0;
  },
);
anyOrder({ n: slot("number") }, function (this: undefined, { n }) {
  return n;
})(1);
export function method<This>(run: (this: This, options: { n: number | undefined }) => number) {
  const made: AnyOrder<Sizes, number, This> = anyOrder({ n: slot("number") }, run);
  return (owner: This) => made.call(owner, 1);
}

// Annotations
const both = anyOrder({ n: slot("number"), s: slot("string").required() }, () => 1);
// @ts-expect-error: it leaves out a required slot
export const partial: AnyOrder<Sizes, number> = both;
export const lean: AnyOrder<{ s: Slot<string, string, "required"> }, number> = both;
export const some: AnyOrder<any, unknown> = both;
export const unknowable: AnyOrder<unknown, unknown> = both;
export interface Named extends AnyOrder<Sizes, number> {
  label: string;
}

// Matchers that do not look inside
interface Person {
  name: string;
}
class Secret {
  #value = 1;
  read() {
    return this.#value;
  }
}
declare const person: Person;
declare const isPerson: (value: unknown) => value is Person;
declare const isSecret: (value: unknown) => value is Secret;
const fixed = slot(plainObject<{ a: number }>(), ({ a }) => a.toFixed());

anyOrder({ value: fixed.or(isPerson, ({ name }) => name) })(person);
const shadowed = anyOrder({ value: fixed.or(z.object({ id: z.number() })).or(z.string()) });
shadowed({ a: 1 });
shadowed("a");
// @ts-expect-error: the first form would get it
shadowed({ id: 1 });

type OnCount = (count: number) => void;
type OnText = (text: string) => void;
declare const onCount: OnCount;
declare const onText: OnText;
const first = anyOrder({ run: slot(callback<OnCount>(), (run) => run(1)).or(callback<OnText>()) });
first(onCount);
// @ts-expect-error: the first form would get it
first(onText);
anyOrder({ run: slot(callback<OnCount>()).or(callback<OnText>()) })(onText);

const options = slot(plainObject<{ a: number }>());
const guarded = anyOrder({ options, other: slot(isPerson).or(isSecret).otherwise() });
guarded({ a: 1 }, new Secret());
// @ts-expect-error: it may be a plain object
guarded(person);
anyOrder({ options, person: slot(isPerson) })(person, { a: 1 });

const rows = anyOrder({
  rows: slot(arrayOf(plainObject<{ id: number }>())),
  options,
  size: slot("number"),
});
rows([{ a: 1 }, 1]);
// @ts-expect-error: rows would get it
rows([{ a: 1 }]);

interface Trace {
  stack: string[];
}
declare const trace: Trace;
const bare = anyOrder({ error: slot(instanceOf(Error)), props: slot(plainObject()) });
bare({ name: "V", message: "m" }, new Error());
bare(person);
bare(trace, new RangeError());
// @ts-expect-error: a built-in is not plain
bare(new Map());
// @ts-expect-error: nor is a class with a private member
bare(new Secret());

anyOrder({ make: slot("function") })(Secret);

// instanceOf
class Point {
  x = 0;
}
declare const frozen: [Readonly<Point>, Readonly<Date>];
const instances = anyOrder({ point: slot(instanceOf(Point)), when: slot(instanceOf(Date)) });
instances(...frozen);
instances(new (class extends Point {})());
// @ts-expect-error: a literal is no instance
instances({ x: 1 });
anyOrder({ value: slot(instanceOf(Object)) })({ x: 1 });

const errors = anyOrder({
  type: slot(instanceOf(TypeError)).required(),
  other: slot(instanceOf(Error)).otherwise(),
});
errors(new TypeError(), new RangeError());
// @ts-expect-error: it only looks like a TypeError
errors(new RangeError());
// @ts-expect-error: it need not be one
errors(new Error());
anyOrder({ a: slot(instanceOf(TypeError)), b: slot(instanceOf(RangeError)) })(new RangeError());
// @ts-expect-error: a Map only looks like a WeakMap
anyOrder({ cache: slot(instanceOf(WeakMap)) })(new Map<object, 1>());
// @ts-expect-error: and a Set like a WeakSet
anyOrder({ seen: slot(instanceOf(WeakSet)) })(new Set<object>());
export const when: Slot<InstanceOf<typeof Date, Date>, Date> = slot(instanceOf(Date));
const isDate = instanceOf(Date);
export const input: Matched<typeof isDate, "input"> = new Date();
anyOrder({ run: slot(instanceOf(Function)) })(() => 1);
anyOrder({ make: slot(instanceOf(Function)) })(Point);
// @ts-expect-error: no function
anyOrder({ run: slot(instanceOf(Function)) })(new Date());
export function classSlot<Instance extends object>(
  type: new () => Instance,
): Slot<Instance, Instance> {
  return slot(instanceOf(type));
}

// anyObject
class Config {
  timeout = 5;
}
const request = anyOrder({
  options: slot(anyObject<{ timeout?: number; message?: string }>()),
  error: slot(instanceOf(Error)),
  done: slot("function"),
});
expectTypeOf(request(new Config(), new Error(), () => 1).options).toEqualTypeOf<
  { timeout?: number; message?: string } | undefined
>();
// @ts-expect-error: misspelt
request({ timeout: 1, mesage: "" });
// @ts-expect-error: a second error is not options
request(new Error(), new Error());
// @ts-expect-error: nor is an array
request(undefined, [1]);
anyOrder({ value: slot(anyObject()) })(new Map());
anyOrder({ value: slot(anyObject()), plain: options })(new Secret(), { a: 1 });
// @ts-expect-error: neither looks inside
anyOrder({ a: slot(anyObject<{ a: 1 }>()), b: slot(anyObject<{ b: 1 }>()) });

// Arrays
declare const textOrCount: string | number;
const tagged = anyOrder({ tags: slot(arrayOf("string")), value: slot("string").or("number") });
tagged([1]);
// @ts-expect-error: it is the tuple only if it holds a number
tagged([textOrCount]);

// Only an element that must be there, in the tuple or in the slot's type, tells the two apart.
declare function given<Type>(): Type;
const counts = slot("number").many();
const labelled = anyOrder({ tags: slot(arrayOf("string")), name: slot("string"), counts });
labelled(given<[string, number]>());
labelled(given<[number, string?]>());
labelled(given<[number?, string?]>());
labelled(given<[...number[], string, number]>());
labelled(given<number[]>());
// @ts-expect-error: without its number, it goes to tags
labelled(given<[string, number?]>());
// @ts-expect-error: the same, with nothing required
labelled(given<[string?, number?]>());
// @ts-expect-error: the same, before a rest
labelled(given<[string, ...number[]]>());
// @ts-expect-error: and after one
labelled(given<[...number[], string]>());
declare function listSlot<List>(): Slot<List, List>;
anyOrder({ list: listSlot<[number, string]>(), counts })(given<number[]>());
anyOrder({ list: listSlot<[number, string]>(), counts })(given<[...number[], 1]>());
anyOrder({ list: listSlot<[string, ...number[]]>(), counts })(given<number[]>());
anyOrder({ list: listSlot<[...number[], string]>(), counts })(given<number[]>());
anyOrder({ list: listSlot<[number, number, ...number[]]>(), counts })([1]);
// @ts-expect-error: one number goes to list
anyOrder({ list: listSlot<[number, string?]>(), counts })(given<number[]>());
// @ts-expect-error: and so do two
anyOrder({ list: listSlot<[number, number]>(), counts })(given<number[]>());

// Spreads
declare const numbers: number[];
declare const letters: ("a" | "b")[];
const spread = anyOrder({ numbers: slot("number").many(), text: slot("string") });
spread(...numbers, "a", ...numbers);
spread(...numbers, ...letters);
// @ts-expect-error: given twice, between spreads
spread(...numbers, "a", "b", ...numbers);
// @ts-expect-error: the same, before them and between
spread("a", ...numbers, "b", ...numbers);

// An array or a string is no options object, even if it has one of the optional keys.
declare const isPadding: (value: unknown) => value is { length?: number; filter?: unknown };
const padded = anyOrder({ text: slot("string"), padding: slot(isPadding) });
padded(["a", { length: 8 }]);
padded("a", { length: 8 });
// @ts-expect-error: it is the tuple, and gives text twice
padded(["a", "b"]);
// @ts-expect-error: it fits no slot
padded("a", ["b"]);
