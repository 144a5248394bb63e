// Code that is built on an `anyOrder` function: generic callers, `Calls` and `GivenArgs`.

import {
  type AnyOrderArgs,
  anyObject,
  anyOrder,
  arrayOf,
  type Calls,
  type CheckedArgs,
  callback,
  type GivenArgs,
  instanceOf,
  plainObject,
  type Refused,
  slot,
} from "anyorder";
import { format } from "anyorder/repr";
import { expectTypeOf } from "expect-type";

// Generic callers
interface Options {
  cause?: Error;
  retries?: number;
}
const fail = anyOrder({
  error: slot(instanceOf(Error)).required(),
  status: slot("number"),
  texts: slot("string").many(),
  tags: slot(arrayOf("string")),
  options: slot(plainObject<Options>()),
  done: slot(callback<(code: number) => void>()),
});
declare function log<const Args extends AnyOrderArgs<typeof fail>>(
  level: number,
  ...args: CheckedArgs<typeof fail, Args>
): void;

export function wrap<E extends Error, Text extends string, N extends number, O extends Options>(
  error: E,
  text: Text,
  status: N,
  options: O,
  tags: Text[],
) {
  fail(error, `x${text}`, status);
  fail(options, text, error);
  fail([status, error]);
  fail(error, tags);
  fail(new Error(), tags);
  fail(error, ...tags);
  fail(error, { cause: error }, (code) => expectTypeOf(code).toBeNumber());
  fail(new Error(), { retries: status });
  log(1, error, 500);
  format(1, text, status);
  // @ts-expect-error: given twice
  fail(error, error);
  // @ts-expect-error: given twice
  log(1, error, 500, status);
  // @ts-expect-error: required
  fail(status);
  // @ts-expect-error: fits no slot
  fail(error, true);
  // @ts-expect-error: misspelt
  fail(error, { retries: 1, cuase: error });
  // @ts-expect-error: the wrong type
  fail(error, { retries: text });
  return fail(error, 500);
}

export function loose<Value, Either extends string | number, Bad extends { retries: string }>(
  value: Value,
  either: Either,
  bad: Bad,
  mixed: Either[],
) {
  fail(new Error(), either);
  // @ts-expect-error: it may be a second status
  fail(new Error(), either, 1);
  // @ts-expect-error: it may be anything
  fail(new Error(), value);
  // @ts-expect-error: the wrong shape
  fail(new Error(), bad);
  // @ts-expect-error: it may hold a number
  fail(new Error(), mixed);
}

// A known limit: a spread must have a known kind of array type.
export function spreading<Rest extends string[]>(rest: Rest) {
  // @ts-expect-error: see above
  fail(new Error(), ...rest);
  const texts: string[] = rest;
  return fail(new Error(), ...texts);
}

export class Failure extends Error {
  report() {
    return fail(this, 500);
  }
}

// Calls
const connect = anyOrder({ host: slot("string").required(), port: slot("number").default(80) });
type Connect = Calls<typeof connect>;
type Port = number | undefined;
expectTypeOf<Connect>().toEqualTypeOf<[string] | [string, Port] | [Port, string]>();

const pair = anyOrder({ sizes: slot("number").many(2).required(), on: slot("boolean").required() });
expectTypeOf<Calls<typeof pair>>().toEqualTypeOf<
  | [number, boolean]
  | [boolean, number]
  | [number, number, boolean]
  | [number, boolean, number]
  | [boolean, number, number]
>();
const none = anyOrder({});
expectTypeOf<Calls<typeof none>>().toEqualTypeOf<[]>();

export class Client {
  readonly port: number;
  constructor(...args: Connect) {
    this.port = connect(...args).port;
  }
}
export class Local extends Client {
  constructor(port?: number) {
    super(port, "localhost");
  }
}
export class Broken extends Client {
  constructor() {
    // @ts-expect-error: given twice
    super("a", "b");
  }
}
expectTypeOf(Client).toBeConstructibleWith(80, "a");
// @ts-expect-error: required
expectTypeOf(Client).toBeConstructibleWith(80);
expectTypeOf<(...args: Connect) => void>().toBeCallableWith("a");
// @ts-expect-error: given twice
expectTypeOf<(...args: Connect) => void>().toBeCallableWith("a", "b");

type Why<Type> = Type extends Refused<infer Reason> ? Reason : never;
expectTypeOf<
  Why<Calls<typeof fail>>
>().toEqualTypeOf<"texts takes any number of arguments, so no union lists the calls; use CheckedArgs">();
const animate = anyOrder({ speed: slot(["fast"]), easing: slot("string").otherwise() });
expectTypeOf<
  Why<Calls<typeof animate>>
>().toEqualTypeOf<"the type of easing holds values of another slot, so no union of calls is exact; use CheckedArgs">();

const details = anyOrder({
  error: slot(instanceOf(Error)),
  props: slot(anyObject<{ message?: string }>()),
});
const report = (...args: Calls<typeof details>) => details(...args);
report({ message: "m" }, new Error());
// @ts-expect-error: an error has a message, and is no props
report(new Error(), new Error());

const untyped = anyOrder({ error: slot(instanceOf(Error)), props: slot(anyObject()) });
const collect = (...args: Calls<typeof untyped>) => untyped(...args);
collect(new Map(), new Error());
collect({ length: 1 });
// @ts-expect-error: given twice
collect(new Error(), new Error());
// @ts-expect-error: an array
collect([1]);
// @ts-expect-error: a function
collect(() => 1);

// GivenArgs
const retrying = anyOrder({
  task: slot(callback<() => unknown>()).required(),
  tries: slot("number"),
});
declare function retry<const Args extends AnyOrderArgs<typeof retrying>>(
  ...args: CheckedArgs<typeof retrying, Args>
): ReturnType<GivenArgs<typeof retrying, Args>["task"]>;
expectTypeOf(retry(async () => "s")).toEqualTypeOf<Promise<string>>();
expectTypeOf(retry(3, () => new Date())).toEqualTypeOf<Date>();
expectTypeOf(retry([3, () => new Date()])).toEqualTypeOf<Date>();

const parts = anyOrder({
  status: slot("number", String).default("500"),
  words: slot("string").many(),
  on: slot("boolean"),
});
type Given<Args extends unknown[]> = GivenArgs<typeof parts, Args>;
expectTypeOf<Given<[]>>().toEqualTypeOf<{ status: undefined; words: []; on: undefined }>();
expectTypeOf<Given<["a", 404, "b"]>>().toEqualTypeOf<{
  status: 404;
  words: ["a", "b"];
  on: undefined;
}>();
expectTypeOf<Given<[1 | "a", boolean]>>().toEqualTypeOf<{
  status: 1 | undefined;
  words: [] | ["a"];
  on: boolean;
}>();
expectTypeOf<Given<[1, ...string[], "z"]>["words"]>().toEqualTypeOf<[...string[], "z"]>();
expectTypeOf<Given<[any]>["status"]>().toEqualTypeOf<number | undefined>();
expectTypeOf<Given<[[404]]>["status"]>().toEqualTypeOf<404>();
expectTypeOf<Given<[404, any]>["status"]>().toEqualTypeOf<404>();
expectTypeOf<Given<[any, 404]>["status"]>().toEqualTypeOf<404>();
expectTypeOf<Given<[404, ...any[]]>["status"]>().toEqualTypeOf<404>();

// Generic slots
export const rows = <Row extends object>() =>
  anyOrder({ row: slot(anyObject<Row>()), n: slot("number") });
expectTypeOf(rows<{ id: 1 }>()(1, { id: 1 }).row).toEqualTypeOf<{ id: 1 } | undefined>();
// @ts-expect-error: misspelt
rows<{ id?: 1 }>()({ di: 1 });
export function apart<Row extends object, Word extends string, Fn extends () => void>(
  words: Word[],
) {
  const row = slot(anyObject<Row>());
  anyOrder({ row, word: slot(words), done: slot(callback<Fn>()), when: slot(instanceOf(Date)) });
  anyOrder({ row: slot(plainObject<Row>()), n: slot("number") }, ({ n }) => n);
  anyOrder({ word: slot(words), text: slot("string").otherwise() });
  // @ts-expect-error: a word is a string
  anyOrder({ word: slot(words), text: slot("string") });
  // @ts-expect-error: neither looks inside
  anyOrder({ row, other: slot(anyObject()) });
  // @ts-expect-error: no slot
  anyOrder({ row, n: "number" });
}

// Beside a slot for anything
const forgiving = anyOrder({
  done: slot(callback<(code: number) => void>()),
  options: slot(anyObject<Options>()),
  level: slot(["info"]),
  ignored: slot((_): _ is unknown => true)
    .otherwise()
    .many(),
});
forgiving("a", (code) => expectTypeOf(code).toBeNumber(), [1, "b", { c: 1 }], 1n);
// @ts-expect-error: misspelt
forgiving("a", { retries: 1, retires: 1 });
// @ts-expect-error: a wrong callback
forgiving((code: string) => code);
// @ts-expect-error: given twice
forgiving("a", "info", "info");
