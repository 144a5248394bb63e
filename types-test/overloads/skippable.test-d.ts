import type { Permutations, Skippable } from "anyorder";
import { expectTypeOf } from "expect-type";
import type { ReasonOf } from "../fixtures.js";

type Maybe<Type> = Type | undefined;

expectTypeOf<Skippable<[]>>().toEqualTypeOf<[]>();
expectTypeOf<Skippable<readonly [a: 1, b: 2]>>().toEqualTypeOf<[1, 2]>();
expectTypeOf<Skippable<readonly string[]>>().toEqualTypeOf<string[]>();
expectTypeOf<Skippable<[1, ...2[], 3]>>().toEqualTypeOf<[1, ...2[], 3]>();
expectTypeOf<Skippable<[...2[], 3]>>().toEqualTypeOf<[...2[], 3]>();
expectTypeOf<Skippable<never>>().toBeNever();
expectTypeOf<Skippable<any>>().toEqualTypeOf<unknown[]>();
expectTypeOf<Skippable<[1?] | [2, 3?]>>().toEqualTypeOf<[] | [Maybe<1>] | [2] | [2, Maybe<3>]>();
expectTypeOf<Skippable<readonly [text: string, width?: number, atEnd?: boolean]>>().toEqualTypeOf<
  | [string]
  | [string, Maybe<number>]
  | [string, Maybe<boolean>]
  | [string, Maybe<number>, Maybe<boolean>]
>();

// A parameter is not skipped for a later one whose type it takes.
expectTypeOf<Skippable<[port?: number, host?: string, backlog?: 511]>>().toEqualTypeOf<
  | []
  | [Maybe<number>]
  | [Maybe<string>]
  | [Maybe<number>, Maybe<string>]
  | [Maybe<number>, Maybe<511>]
  | [Maybe<string>, Maybe<511>]
  | [Maybe<number>, Maybe<string>, Maybe<511>]
>();
expectTypeOf<Skippable<["a"?, string?]>>().toEqualTypeOf<
  [] | [Maybe<"a">] | [Maybe<string>] | [Maybe<"a">, Maybe<string>]
>();
expectTypeOf<Skippable<[unknown?, string?]>>().toEqualTypeOf<
  [] | [unknown] | [unknown, Maybe<string>]
>();
expectTypeOf<Extract<Skippable<[port?: number, data?: any]>, { length: 1 }>[0]>().toBeAny();
expectTypeOf<Skippable<[{ a?: 1 }?, string?]>>().toEqualTypeOf<
  [] | [Maybe<{ a?: 1 }>] | [Maybe<string>] | [Maybe<{ a?: 1 }>, Maybe<string>]
>();

// Nor is a function skipped for a second function.
type OnValue = (value: string) => void;
type OnError = (error: Error) => void;
expectTypeOf<Skippable<[OnValue?, OnError?]>>().toEqualTypeOf<
  [] | [Maybe<OnValue>] | [Maybe<OnValue>, Maybe<OnError>]
>();
expectTypeOf<Skippable<[(OnValue | 1)?, (OnError | 2)?]>>().toEqualTypeOf<
  [] | [Maybe<OnValue | 1>] | [Maybe<2>] | [Maybe<OnValue | 1>, Maybe<OnError | 2>]
>();

// But it moves up past a type that takes functions only because it is wide.
type Get<Data> = (...args: Skippable<[url: string, data?: Data, done?: OnValue]>) => void;
declare const getObject: Get<object>,
  getAnything: Get<NonNullable<unknown>>,
  getRecord: Get<Record<string, any>>;
declare const getUnknown: Get<unknown>, getAny: Get<any>;
getObject("/", (value) => expectTypeOf(value).toBeString());
getAnything("/", (value) => expectTypeOf(value).toBeString());
getRecord("/", (value) => expectTypeOf(value).toBeString());
getUnknown("/", (value) => expectTypeOf(value).toBeString());
getAny("/", (value) => expectTypeOf(value).toBeString());
getAny("/", 1 as unknown, (value) => expectTypeOf(value).toBeString());
expectTypeOf<Skippable<[object?, (OnValue | Date)?]>>().toEqualTypeOf<
  [] | [Maybe<object>] | [Maybe<OnValue>] | [Maybe<object>, Maybe<OnValue | Date>]
>();
expectTypeOf<Skippable<[(object | OnError)?, OnValue?]>>().toEqualTypeOf<
  [] | [Maybe<object | OnError>] | [Maybe<object | OnError>, Maybe<OnValue>]
>();

// A rest element follows the same rules.
type Handler = (request: { url: string }) => void;
expectTypeOf<Skippable<[path?: string, ...handlers: Handler[]]>>().toEqualTypeOf<
  Handler[] | [Maybe<string>, ...Handler[]]
>();
expectTypeOf<Skippable<[name?: string, ...tags: "a"[]]>>().toEqualTypeOf<
  [] | [Maybe<string>, ..."a"[]]
>();
expectTypeOf<Skippable<[OnValue?, ...OnError[]]>>().toEqualTypeOf<
  [] | [Maybe<OnValue>, ...OnError[]]
>();
expectTypeOf<Skippable<[OnValue?, ...(OnError | 1)[]]>>().toEqualTypeOf<
  [] | [1, ...(OnError | 1)[]] | [Maybe<OnValue>, ...(OnError | 1)[]]
>();
expectTypeOf<Skippable<[1?, ...Maybe<2>[]]>>().toEqualTypeOf<
  Maybe<2>[] | [Maybe<1>, ...Maybe<2>[]]
>();

declare function use(...args: Skippable<[path?: string, ...handlers: Handler[]]>): void;
use((request) => expectTypeOf(request.url).toBeString());
use(
  "/",
  (first) => expectTypeOf(first.url).toBeString(),
  (second) => expectTypeOf(second.url).toBeString(),
);
use(
  (first) => expectTypeOf(first.url).toBeString(),
  (second) => expectTypeOf(second.url).toBeString(),
);
// @ts-expect-error
use("/", "/");

// In any order
declare const maybeWidth: Maybe<number>;
declare function pad(
  ...args: Permutations<Skippable<[text: string, width?: number, atEnd?: boolean]>>
): string;
pad("a", true);
pad(maybeWidth, "a");
// @ts-expect-error
pad(3);

// With a required parameter last
declare function read(
  ...args: [...Skippable<[path: string, options?: { flag: string }]>, done: OnValue]
): void;
read("a", (text) => expectTypeOf(text).toBeString());
read("a", { flag: "r" }, (text) => expectTypeOf(text).toBeString());
// @ts-expect-error
read("a", { flag: "r" });

// Type parameters
declare function take<Item>(...args: Skippable<[items: Item[], count?: number]>): Item;
expectTypeOf(take(["a"])).toBeString();
expectTypeOf(take([1], 2)).toBeNumber();
declare function wrap<Value>(
  ...args: Skippable<[value: Value, name?: string, on?: boolean]>
): [Value];
expectTypeOf(wrap(new Date(), true)).toEqualTypeOf<[Date]>();
declare function each<Item, Result>(
  ...args: Skippable<[items?: Item[], limit?: number, visit?: (item: Item) => Result]>
): Result;
expectTypeOf(each(["a"], (item) => item.length)).toBeNumber();

// A call that skips nothing infers a bare type parameter, in generic code too.
declare function hold<Value>(...args: Skippable<[value?: Value, label?: string]>): Value[];
expectTypeOf(hold(1)).toEqualTypeOf<number[]>();
expectTypeOf(hold("a", "b")).toEqualTypeOf<string[]>();
expectTypeOf(hold()).toEqualTypeOf<unknown[]>();
declare function pick<Word extends string>(...args: Skippable<[at?: number, word?: Word]>): Word[];
expectTypeOf(pick(1, "a")).toEqualTypeOf<"a"[]>();
type Reducer<State> = (state: State) => State;
declare function store<State>(
  ...args: Skippable<[reducer: Reducer<State>, state?: State, name?: string]>
): State;
declare const counter: Reducer<number>;
expectTypeOf([store(counter), store(counter, 1), store(counter, "a")]).toEqualTypeOf<number[]>();
// @ts-expect-error
store(counter, true);
declare function map<From, To>(...args: Skippable<[from?: From, by?: (from: From) => To]>): To;
expectTypeOf(map(1, (from) => from.toFixed())).toBeString();
export function generic<Item>(item: Item, reducer: Reducer<Item>): Item[] {
  return [...hold(item), store(reducer, item, "a"), ...map(item, (from) => [from])];
}
export const forward = <Item>(...args: Skippable<[value?: Item, label?: string]>) =>
  hold<Item>(...args);

// It is inferred from its own place, even where a later argument has moved up to there.
declare function tag<Value>(...args: Skippable<[name?: string, value?: Value, on?: boolean]>): void;
// @ts-expect-error: `Value` is taken to be `boolean`
tag(1, true);
tag<number>(1, true);
tag(undefined, 1, true);

// A generic wrapper forwards its arguments, and its body can read them.
type Tagged<Value> = Skippable<[name?: string, value?: Value, on?: boolean]>;
declare function keep<Value>(
  ...args: Skippable<[name?: string, value?: Value, on?: boolean]>
): Value[];
declare function keepAt<Value>(level: number, ...args: Tagged<Value>): Value[];
export function logged<Item>(...args: Skippable<[label?: string, item?: Item, on?: boolean]>) {
  const first = args[0];
  const length: 0 | 1 | 2 | 3 = args.length;
  return { first, length, kept: keep(...args), keptAt: keepAt(1, ...args) };
}
expectTypeOf(logged("a", 1).first).toExtend<Maybe<string | number | boolean>>();
expectTypeOf(logged("a", 1).kept).toEqualTypeOf<number[]>();
expectTypeOf(logged("a", 1).keptAt).toEqualTypeOf<number[]>();
const underAlias = <Item>(...args: Tagged<Item>) => keep(...args);
expectTypeOf(underAlias("a", 1)).toEqualTypeOf<number[]>();
declare function pair<Key, Value>(
  ...args: Skippable<[key?: Key, at?: Date, value?: Value]>
): [Key, Value];
const loggedPair = <Key, Value>(...args: Skippable<[key?: Key, at?: Date, value?: Value]>) =>
  pair(...args);
expectTypeOf(loggedPair("a", new Date(), 1)).toEqualTypeOf<[string, number]>();
export function misforwarded<Item>(...args: Skippable<[on?: boolean, item?: Item, at?: Date]>) {
  // @ts-expect-error: these are other lists
  keep(...args);
}

// The upgrade steps of docs/upgrading.md. Each shows what a program gives today, and then its step.
declare function list<Item>(
  ...args: Skippable<[name?: string, items?: Item[], tags?: string[]]>
): Item[];
// @ts-expect-error: `Item` is taken to be `string`
list([1], ["a"]);
expectTypeOf(list<number>([1], ["a"])).toEqualTypeOf<number[]>();
expectTypeOf(list(undefined, [1], ["a"])).toEqualTypeOf<number[]>();

declare function all<Item>(...args: Skippable<[name?: string, ...items: Item[]]>): Item[];
// @ts-expect-error: `Item` is taken to be `boolean`
all(1, true);
expectTypeOf(all<unknown>(1, true)).toEqualTypeOf<unknown[]>();
expectTypeOf(all<number | boolean>(1, true)).toEqualTypeOf<(number | boolean)[]>();

const allInferred = <Item>(...args: Skippable<[name?: string, ...items: Item[]]>) => all(...args);
expectTypeOf(allInferred("a", 1)).toEqualTypeOf<unknown[]>();
const allWritten = <Item>(...args: Skippable<[name?: string, ...items: Item[]]>) =>
  all<Item>(...args);
expectTypeOf(allWritten("a", 1)).toEqualTypeOf<number[]>();

export function forwardNumber(...args: Tagged<number>): number[] {
  // #if strictNullChecks
  // @ts-expect-error: `Value` is taken to be `boolean`
  keep(...args);
  // #endif
  return keep<number>(...args);
}

declare class Box<Value> {
  constructor(...args: Skippable<[name?: string, value?: Value]>);
  set(value: Value): void;
}
// #if strictNullChecks
// @ts-expect-error: `Value` is `null`
new Box("n", null).set("x");
// #endif
new Box<unknown>("n", null).set("x");
new Box<string | null>("n", null).set("x");

declare function only<Value>(...args: Skippable<[value?: Value]>): Value[];
expectTypeOf(only(1)).toEqualTypeOf<number[]>();
expectTypeOf(only<1>(1)).toEqualTypeOf<1[]>();
declare function later<Value>(...args: [...Skippable<[value?: Value]>, done: () => void]): void;
declare function laterWritten<Value>(
  ...args: [...([] | [value: Maybe<Value>]), done: () => void]
): void;
export function callsLater<Item>(item: Item) {
  // @ts-expect-error: the lists are not known until `Item` is
  later<Item>(item, () => {});
  laterWritten(item, () => {});
}

export function readsArgs<Item>(...args: Skippable<[at: Date, item?: Item, on?: boolean]>) {
  let first = args[0];
  // @ts-expect-error: `first` is a `Date`
  first = args[1];
  const unknowns: unknown[] = args;
  let loose = unknowns[0];
  loose = unknowns[1];
  return [first, loose];
}

declare function send(...args: Skippable<[data?: object, done?: OnValue, fail?: OnError]>): void;
// #if strictNullChecks
// @ts-expect-error: `value` gets no type, since `fail` may stand there too
send({}, (value) => value.trim());
// #endif
send({}, (value: string) => value.trim());

type Thirteen = [1?, 1?, 1?, 1?, 1?, 1?, 1?, 1?, 1?, 1?, 1?, 1?, 1?];
expectTypeOf<
  ReasonOf<Skippable<Thirteen>>
>().toEqualTypeOf<"Skippable takes at most 12 optional parameters. Put the others in an options object.">();

expectTypeOf<
  ReasonOf<Skippable<[port?: number, ...hosts: string[]] & { brand: "Address" }>>
>().toEqualTypeOf<"Skippable cannot read a branded tuple with a rest element. Give it the tuple without the brand.">();

// In a generic body, a rest element may be missing.
export function firstItem<Item>(...args: Skippable<[name?: string, ...items: Item[]]>) {
  let item = args[1];
  if (args.length > 2) item = undefined;
  return item;
}
