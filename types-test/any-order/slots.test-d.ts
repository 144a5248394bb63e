import {
  type AnyOrder,
  type AnyOrderArgs,
  anyOrder,
  arrayOf,
  type Callback,
  type CheckedArgs,
  callback,
  instanceOf,
  type PlainObject,
  plainObject,
  type Slot,
  slot,
} from "anyorder";
import { expectTypeOf } from "expect-type";
import { z } from "zod";

declare const numbers: number[];
declare const text: string;
declare const numberOrText: number | string;

// many
const listen = anyOrder({ numbers: slot("number").many(2), host: slot("string") });
expectTypeOf(listen(80, "h", 5)).toEqualTypeOf<{ numbers: number[]; host: string | undefined }>();
listen([80, 5]);
listen(...numbers);
listen(80, numberOrText);
// @ts-expect-error: a third number
listen(1, 2, "h", 3);
// @ts-expect-error: the same, in a tuple
listen([1, 2, 3]);
// @ts-expect-error: it may be a third
listen(1, numberOrText, 3);
// @ts-expect-error: three, around a spread
listen(1, 2, ...numbers, 3);

const sum = anyOrder({ terms: slot("number").required().many().or("bigint", String) });
expectTypeOf(sum(1, 2n, 3, 4, ...numbers)).toEqualTypeOf<{ terms: (number | string)[] }>();
// @ts-expect-error: at least one
sum();
// @ts-expect-error: the spread does not fit
sum(...[text].concat(text));

// @ts-expect-error: none is too few
slot("number").many(0);
// @ts-expect-error: not whole
slot("number").many(1.5);
// @ts-expect-error: the default is no array
slot("number").default(1).many();
// @ts-expect-error: nor may this be
slot("number")
  .defaultBy(() => 1)
  .many();
// @ts-expect-error: the default must be an array
slot("number").many().default(1);
expectTypeOf(slot("number").many(2).otherwise().required()).toEqualTypeOf(
  slot("number").required().otherwise().many(3).many(2),
);
expectTypeOf(slot("number").required()).toEqualTypeOf<Slot<number, number, "required">>();

// otherwise
const animate = anyOrder({
  duration: slot("number").or(["fast", "slow"]),
  easing: slot("string").otherwise(),
});
animate("fast", "linear");
animate("linear", 200);
animate(text);
// @ts-expect-error: a full slot does not pass its argument on
animate("fast", "slow");
// @ts-expect-error: the text may be "fast"
animate(200, text);
// @ts-expect-error: or it may not
animate("linear", text);
// @ts-expect-error: the text is not sure to fill the required slot
anyOrder({ fast: slot(["fast"]), easing: slot("string").otherwise().required() })(text);
// @ts-expect-error: two of them overlap
anyOrder({ a: slot("string").otherwise(), b: slot(["b"]).otherwise() });

const failure = anyOrder({
  all: slot(instanceOf(AggregateError)),
  error: slot(instanceOf(Error)).otherwise(),
});
failure(new AggregateError([]));
// @ts-expect-error: an `Error` may be an `AggregateError`
failure(new AggregateError([]), new Error());

// defaultBy
const made = anyOrder({
  method: slot(["GET", "POST"]).defaultBy(() => "GET"),
  size: slot("number")
    .defaultBy(() => "auto" as const)
    .or("bigint"),
  flag: slot("boolean")
    .defaultBy(() => 0)
    .default(true),
  keys: slot("symbol")
    .many()
    .defaultBy(() => false as const),
  options: slot(plainObject<{ timeout?: number }>()).defaultBy(() => ({})),
});
expectTypeOf(made()).toEqualTypeOf<{
  method: "GET" | "POST";
  size: number | bigint | "auto";
  flag: boolean;
  keys: symbol[] | false;
  options: { timeout?: number };
}>();

// plainObject and callback
declare class Address {
  host: string;
  href: string;
}
interface Options {
  host?: string;
  timeout?: number;
  tags?: string[];
  onRetry?: (count: number) => void;
}
type Done = (error: Error | undefined, body: string) => void;
declare const address: Address;
declare const settings: Options;
declare const wider: { host: string; other: 1 };
declare const either: Address | { timeout: 1 };

const request = anyOrder({
  url: slot(instanceOf(Address)).or("string").required(),
  options: slot(plainObject<Options>()).otherwise(),
  done: slot(callback<Done>()),
});
expectTypeOf(request(address)).toEqualTypeOf<{
  url: Address | string;
  options: Options | undefined;
  done: Done | undefined;
}>();
request(address, {});
request(address, settings);
request(wider, address);
request({ tags: ["a"], timeout: 1 }, "u", (_, body) => expectTypeOf(body).toBeString());
request("u", { onRetry: (count) => expectTypeOf(count).toBeNumber() });
request(["u", { timeout: 1 }, (_, body) => expectTypeOf(body).toBeString()]);
// @ts-expect-error: misspelt
request("u", { timeuot: 1 });
// @ts-expect-error: misspelt, beside a right key
request("u", { host: "h", timeuot: 1 });
// @ts-expect-error: the same, in a tuple
request(["u", { host: "h", timeuot: 1 }]);
// @ts-expect-error: the same, beside a callback that is typed late
request("u", (_, body) => body, { host: "h", timeuot: 1 });
// @ts-expect-error: the wrong type
request("u", { timeout: "1" });
// @ts-expect-error: a second address is not options
request(address, address);
// @ts-expect-error: it may be a second address
request("u", either);
// @ts-expect-error: the wrong callback
request("u", (count: number) => count);

const named = anyOrder({ options: slot(plainObject<{ name?: string; length?: number }>()) });
named({ name: "a" });
// @ts-expect-error: alone, and misspelt
named({ name: "a", lenght: 1 });
// @ts-expect-error: a function has a name, and is no plain object
named(() => 1);
// @ts-expect-error: nor is a string
named("text");
// @ts-expect-error: nor an error
named(new Error());
// @ts-expect-error: nor an array
named(undefined, [1]);
anyOrder({
  a: slot(plainObject<{ name?: string }>()),
  b: slot("function"),
  c: slot(instanceOf(Error)),
});
// @ts-expect-error: neither looks inside
anyOrder({ a: slot(plainObject<{ a: 1 }>()), b: slot(plainObject<Options>()) });
// @ts-expect-error: nor do these
anyOrder({ a: slot(callback<(a: 1) => void>()), b: slot(callback<(b: 2) => void>()) });
// @ts-expect-error: it would take the schema's objects too
anyOrder({ a: slot(plainObject<Options>()), b: slot(z.object({ id: z.number() })) });

interface Tracing {
  stack?: boolean;
}
declare const tracing: Tracing;
anyOrder({ options: slot(plainObject<Tracing>()) })(tracing);

// arrayOf
const lists = anyOrder({
  tags: slot(arrayOf(["a", "b"])),
  grid: slot(arrayOf(arrayOf(z.number().transform(String)))),
  rows: slot(arrayOf(plainObject<Options>())),
  size: slot("number"),
});
expectTypeOf(lists(["a"], [[1]], [{ host: "h" }])).toEqualTypeOf<{
  tags: ("a" | "b")[] | undefined;
  grid: string[][] | undefined;
  rows: Options[] | undefined;
  size: number | undefined;
}>();
lists(["a", "b"] as const);
lists([["a"], 1]);
// @ts-expect-error: one element does not fit
lists(["a", "c"], 1);
// @ts-expect-error: misspelt
lists([{ host: "h", timeuot: 1 }], 1);

// this
const counter = {
  total: 0,
  add: anyOrder({ step: slot("number").default(1) }, function (this: { total: number }, { step }) {
    return this.total + step;
  }),
};
expectTypeOf(counter.add(2)).toBeNumber();
// @ts-expect-error: called on the wrong object
({ add: counter.add }).add(2);

// Written by hand, as `isolatedDeclarations` asks.
export const declared: AnyOrder<
  {
    sizes: Slot<number, number, "optional", { many: 2 }>;
    options: Slot<PlainObject<Options>, Options, "defaulted", { otherwise: true; fallback: 0 }>;
    done: Slot<Callback<Done>, Done>;
  },
  number
> = anyOrder(
  {
    sizes: slot("number").many(2),
    options: slot(plainObject<Options>())
      .otherwise()
      .defaultBy(() => 0 as const),
    done: slot(callback<Done>()),
  },
  ({ sizes }) => sizes.length,
);
// @ts-expect-error: misspelt
declared({ host: "h", timeuot: 1 });
// @ts-expect-error: an annotation cannot hide that the result is an array
export const hidden: Slot<number, number> = slot("number").many();
// @ts-expect-error: or claim it
export const claimed: Slot<number, number, "optional", { many: 2 }> = slot("number");

// Known limits, which docs/any-order.md lists.
export const widened: Slot<number | string, number> = slot("number");
export const unmarked: Slot<Options, Options> = slot(plainObject<Options>());
export const unchecked: Parameters<typeof listen> = [1, 2, 3, true];

// A constructor
const details = anyOrder({ message: slot("string"), status: slot("number") });
export class Failure<
  const Args extends AnyOrderArgs<typeof details> = AnyOrderArgs<typeof details>,
> extends Error {
  constructor(...args: CheckedArgs<typeof details, Args>) {
    super(details(...args).message);
  }
}
// @ts-expect-error: given twice
new Failure(1, 2);
export class Unchecked extends Failure {
  constructor() {
    super(1, 2);
  }
}
export class Checked extends Failure<[string, number]> {
  constructor() {
    // @ts-expect-error: held to the list that it names
    super(1, 2);
  }
}

export { animate, listen, lists, made, request };
