import { anyOrder, slot } from "anyorder";
import {
  cases,
  causes,
  coverage,
  covering,
  coveringOrders,
  type FullCoveringOptions,
  shrink,
  wrongCases,
} from "anyorder/testing";
import { expectTypeOf } from "expect-type";
import * as v from "valibot";

declare function one<Item>(items: Iterable<Item>): Item;

const axes = { indent: [2, 4], sort: [true] } as const;
type Whole = { indent: 2 | 4; sort: true };
type Some = { indent?: 2 | 4; sort: true };

// A row's type says which keys may be left out.
expectTypeOf(covering(axes, { optional: true })).toEqualTypeOf<Partial<Whole>[]>();
expectTypeOf(covering(axes, { optional: ["indent"] })).toEqualTypeOf<Some[]>();
expectTypeOf(covering(axes, { optional: false })).toEqualTypeOf<Whole[]>();
covering(axes, {
  where: (row) => {
    expectTypeOf(row).toEqualTypeOf<Some>();
    return true;
  },
  optional: ["indent"],
  include: [{}],
});
const maybe = { optional: Math.random() > 0.5, seed: 1 };
expectTypeOf(one(covering(axes, maybe)).sort).toEqualTypeOf<true | undefined>();
// @ts-expect-error: a misspelt option
covering(axes, { optional: true, strenght: 1 });
// @ts-expect-error
coverage(axes, [], { optional: true, strenght: 1 });
// @ts-expect-error
causes(axes, [], () => true, { strenght: 1 });
// @ts-expect-error: no such axis
covering(axes, { optional: ["indnt"] });

// A named row type must have those keys as optional.
const options: FullCoveringOptions<Some> = { optional: ["indent"] };
expectTypeOf(covering<Some>(axes, options)).toEqualTypeOf<Some[]>();
// @ts-expect-error: sort is required
covering<Some>(axes, { optional: ["sort"] });
// @ts-expect-error: so not all can be left out
covering<Some>(axes, { optional: true });

// Options of this type may say `optional: true`, so only without that key are the rows whole.
declare const mayBeOptional: FullCoveringOptions<Partial<Whole>>;
declare const neverOptional: Omit<FullCoveringOptions<Partial<Whole>>, "optional">;
expectTypeOf(covering(axes, mayBeOptional)).toEqualTypeOf<Partial<Whole>[]>();
expectTypeOf(covering(axes, neverOptional)).toEqualTypeOf<Whole[]>();

expectTypeOf(
  one(coverage(axes, [], { optional: true, where: (row) => !row.sort }).missing).indent,
).toEqualTypeOf<2 | 4 | undefined>();

export const whole = causes(axes, [], (row) => expectTypeOf(row).toEqualTypeOf<Whole>());
expectTypeOf(whole).toEqualTypeOf<
  Promise<{ values: Partial<Whole>; example: Whole; error: unknown; rows: Whole[] }[]>
>();
export const some = causes(axes, [], async (row) => expectTypeOf(row).toEqualTypeOf<Some>(), {
  where: (row) => row.indent !== 2,
  optional: ["indent"],
});
expectTypeOf<Awaited<typeof some>[0]["example"]>().toEqualTypeOf<Some>();
causes(axes, [], (row) => expectTypeOf(row).toEqualTypeOf<Whole>(), { where: (row) => row.sort });
// #if strictNullChecks
// @ts-expect-error: the test needs a key that may be left out
causes(axes, [], (row: Whole) => row.sort, { optional: true });
// #endif

expectTypeOf(shrink([1, 2], (part) => part.includes(1))).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(coveringOrders([[1], ["a"]], { strength: 2 })).toEqualTypeOf<
  ([1, "a"] | ["a", 1])[]
>();
expectTypeOf(coveringOrders([new Set([1])])).toEqualTypeOf<number[][]>();

// Named variants.
const named = one(cases({ port: { short: "-p", 80: "80" }, tls: [true] }, { required: ["tls"] }));
expectTypeOf(named.variants).toEqualTypeOf<{ port?: "short" | "80" }>();
expectTypeOf(named.given).toEqualTypeOf<{ port?: "-p" | "80"; tls: true }>();
expectTypeOf(named.args).toEqualTypeOf<
  [true] | ["-p", true] | ["80", true] | [true, "-p"] | [true, "80"]
>();
// @ts-expect-error: no slot has named variants
cases({ tls: [true] }).at(0)?.variants;
interface Ports {
  http: 80;
}
declare const ports: Ports;
expectTypeOf(one(cases({ ports })).variants).toEqualTypeOf<{ ports?: "http" }>();
// @ts-expect-error: a date is no table of names
cases({ when: new Date() });
// @ts-expect-error: nor is a slot
cases({ host: slot("string") });
// @ts-expect-error
wrongCases({ host: slot("string").required() });
// @ts-expect-error: nor is a schema
cases({ host: v.string() });
// @ts-expect-error: nor is a promise
cases({ host: Promise.resolve(["a"]) });
// @ts-expect-error: a function is no table of names
cases({ done: () => 1 });
expectTypeOf(one(wrongCases({ port: { short: "-p" } })).args).toEqualTypeOf<"-p"[]>();

const connect = anyOrder({ port: slot("number").required(), tls: slot("boolean") });
const call = one(cases(connect, { port: { http: 80, https: 443 } }));
expectTypeOf(call.variants).toEqualTypeOf<{ port: "http" | "https" }>();
connect(...call.args);
// @ts-expect-error: not a number
cases(connect, { port: { http: "80" } });
