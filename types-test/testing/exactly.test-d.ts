// `test/package/tsd.test.ts` holds `Exactly` to tsd's own verdicts. These run on the other compilers too.

import {
  type AnyOrderArgs,
  anyOrder,
  type CheckedArgs,
  callback,
  type FunctionOf,
  type GivenArgs,
  type Permutations,
  slot,
} from "anyorder";
import type { Accepted, Exactly, Rejected } from "anyorder/testing";
import { expectTypeOf } from "expect-type";
import type { ReasonOf } from "../fixtures.js";

type Orders = Permutations<[string, number]>;

interface Repeat<Second> {
  (text: string, times: number): string;
  (times: number, text: string): Second;
}
type Differing<Second> = Rejected<Repeat<Second>, Orders, Exactly<string>>;
expectTypeOf<Differing<string>>().toBeNever();
expectTypeOf<Differing<any>>().toEqualTypeOf<[number, string]>();
expectTypeOf<Differing<never>>().toEqualTypeOf<[number, string]>();
expectTypeOf<Differing<"a">>().toEqualTypeOf<[number, string]>();
expectTypeOf<Differing<string | 1>>().toEqualTypeOf<[number, string]>();
expectTypeOf<Accepted<Repeat<any>, Orders | [], Exactly<any>>>().toEqualTypeOf<[number, string]>();
expectTypeOf<Rejected<() => any[], [], Exactly<string[]>>>().toEqualTypeOf<[]>();
expectTypeOf<Rejected<FunctionOf<Orders, string>, Orders | [], Exactly<string>>>().toEqualTypeOf<
  []
>();

// A plain result still means "assignable to".
expectTypeOf<Rejected<Repeat<any>, Orders, string>>().toBeNever();
expectTypeOf<Accepted<Repeat<1>, Orders, string>>().toEqualTypeOf<[string, number]>();

declare class Pool {
  constructor(size: number);
  size: number;
}
expectTypeOf<Rejected<typeof Pool, [1], Exactly<Pool>>>().toBeNever();
expectTypeOf<Rejected<typeof Pool, [1], Exactly<object>>>().toEqualTypeOf<[1]>();

// A function of `anyOrder`
const slots = { text: slot("string").required(), times: slot("number").required() };
const typed = anyOrder(slots, ({ text, times }) => text.repeat(times));
const decayed = anyOrder(slots, ({ text }) => text as any);
expectTypeOf<Rejected<typeof typed, Orders, Exactly<string>>>().toBeNever();
expectTypeOf<Rejected<typeof decayed, Orders, Exactly<string>>>().toEqualTypeOf<Orders>();

// A wrapper whose result depends on `GivenArgs`
const parse = anyOrder({ tries: slot("number"), task: slot(callback<() => unknown>()) });
declare function retry<const Args extends AnyOrderArgs<typeof parse>>(
  ...args: CheckedArgs<typeof parse, Args>
): Promise<GivenArgs<typeof parse, Args>["task"] extends () => infer Made ? Made : "none">;
type Retried<Made> = Rejected<typeof retry, [3, () => Made], Exactly<Promise<string>>>;
expectTypeOf<Retried<string>>().toBeNever();
expectTypeOf<Retried<any>>().toEqualTypeOf<[3, () => any]>();
expectTypeOf<Retried<never>>().toEqualTypeOf<[3, () => never]>();
expectTypeOf<Retried<"a">>().toEqualTypeOf<[3, () => "a"]>();

// Where it cannot tell
type Unsure =
  "Rejected cannot tell the exact result of a case. Write that call out, in expectType.";
declare class Box<Held> {
  constructor(held: Held);
  held: Held;
}
expectTypeOf<
  ReasonOf<Rejected<typeof Box, [string], Exactly<Box<string>>>>
>().toEqualTypeOf<Unsure>();
expectTypeOf<Rejected<typeof Box<string>, [string], Exactly<Box<string>>>>().toBeNever();
// A real call tries the overload with a literal parameter first.
expectTypeOf<
  ReasonOf<Rejected<{ (a: string): 1; (a: "-"): 2 }, ["-"], Exactly<1>>>
>().toEqualTypeOf<Unsure>();

// A stated limit: a result that depends on a type parameter is compared by assignability, in both directions.
declare function hold<Held>(held: Held): { readonly held: Held };
expectTypeOf<Rejected<typeof hold, [string], Exactly<{ held: string }>>>().toBeNever();

// A stated limit: a case is a type, and only an object literal is checked for unknown keys.
declare function open(options: { path: string }): void;
expectTypeOf<Rejected<typeof open, [{ path: string; mode: number }]>>().toBeNever();
// @ts-expect-error
open({ path: "a", mode: 1 });

// `undefined` and `null` are plain results in every set-up.
expectTypeOf<Rejected<(text: string) => any, [string], undefined>>().toBeNever();
expectTypeOf<Rejected<(text: string) => never, [string], null>>().toBeNever();
