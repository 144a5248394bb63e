import { type AnyOrderArgs, type Arrangements, anyOrder, type CheckedArgs, slot } from "anyorder";
import type { repr } from "anyorder/repr";
import type { Rejected } from "anyorder/testing";
import { expectTypeOf } from "expect-type";
import type { ReasonOf } from "../fixtures.js";

type Pad = (text: string, width?: number) => string;
expectTypeOf<Rejected<Pad, [string] | readonly ["a", 1] | [string, undefined]>>().toBeNever();
expectTypeOf<Rejected<Pad, [] | [string] | [number] | [string, number, number]>>().toEqualTypeOf<
  [] | [number] | [string, number, number]
>();
expectTypeOf<Rejected<Pad, [string | number]>>().toEqualTypeOf<[string | number]>();
expectTypeOf<Rejected<Pad, string[]>>().toEqualTypeOf<string[]>();
expectTypeOf<Rejected<() => void, [] | [1]>>().toEqualTypeOf<[1]>();
expectTypeOf<
  Rejected<(first: 1, ...rest: 2[]) => void, [] | [1] | [1, 2, 2] | [1, 2, 3]>
>().toEqualTypeOf<[] | [1, 2, 3]>();
expectTypeOf<Rejected<{ method(text: "a"): void }["method"], ["a"] | [string]>>().toEqualTypeOf<
  [string]
>();
expectTypeOf<Rejected<(value: unknown) => value is string, [1] | []>>().toEqualTypeOf<[]>();
expectTypeOf<
  Rejected<((a: 1 | 2) => void) | ((a: 2 | 3) => void), [1] | [2] | [3]>
>().toEqualTypeOf<[1] | [3]>();

// Overloads
declare function flags(on: true): void;
declare function flags(off: false, ...reasons: string[]): number;
declare function flags(count: number, exact?: boolean): void;
expectTypeOf<Rejected<typeof flags, [true] | [false, "a"] | [1] | [1, true]>>().toBeNever();
expectTypeOf<Rejected<typeof flags, [] | [boolean] | [true, "a"]>>().toEqualTypeOf<
  [] | [boolean] | [true, "a"]
>();

declare function nullary(): void;
declare function nullary(text: string): any;
declare function nullary(count: number): never;
// #if strictNullChecks
expectTypeOf<Rejected<typeof nullary, [] | [string] | [1] | [null]>>().toEqualTypeOf<[null]>();
// #endif

// Generic functions
type Same = <Value>(a: Value, b: NoInfer<Value>) => void;
expectTypeOf<Rejected<Same, [string, string] | [string, number]>>().toEqualTypeOf<
  [string, number]
>();

const options = anyOrder({ text: slot("string").required(), size: slot("number") });
expectTypeOf<Rejected<typeof options, Arrangements<[string, number]>>>().toEqualTypeOf<
  [] | [number]
>();
// #if strictNullChecks
expectTypeOf<Rejected<typeof options, ["a", "b"] | [["a", 1]] | ["a", null]>>().toEqualTypeOf<
  ["a", "b"] | ["a", null]
>();
// #endif
expectTypeOf<Rejected<typeof repr, Arrangements<[string, number, boolean]>>>().toBeNever();

// What cannot be judged is never said to be accepted.
declare function mixed<Value>(a: Value, b: Value): void;
declare function mixed(a: string): void;
expectTypeOf<Rejected<typeof mixed, [string]>>().toBeNever();
expectTypeOf<
  ReasonOf<Rejected<typeof mixed, [string, number]>>
>().toEqualTypeOf<"Rejected cannot judge overloads that are generic or are type predicates.">();
expectTypeOf<
  ReasonOf<Rejected<any, [1]>>
>().toEqualTypeOf<"Rejected cannot judge a function of type any.">();
expectTypeOf<
  ReasonOf<Rejected<Pad, any>>
>().toEqualTypeOf<"Rejected cannot judge cases of type any.">();
expectTypeOf<
  ReasonOf<Rejected<unknown, [1]>>
>().toEqualTypeOf<"Rejected needs a type with a call signature.">();
expectTypeOf<
  ReasonOf<Rejected<never, [1]>>
>().toEqualTypeOf<"Rejected needs a type with a call signature.">();
expectTypeOf<
  ReasonOf<Rejected<Pad, never>>
>().toEqualTypeOf<"Rejected has no cases to judge: their type is never.">();

// Type parameters that depend on each other
type MapAll = <T, U>(xs: T[], f: (x: T) => U) => U[];
type Show = (x: number) => string;
expectTypeOf<Rejected<MapAll, [number[], Show]>>().toBeNever();
expectTypeOf<Rejected<MapAll, [string[], Show] | [number[]] | [number[], Show, 1]>>().toEqualTypeOf<
  [string[], Show] | [number[]] | [number[], Show, 1]
>();
type AnyKey = <T extends object>(o: T) => keyof T;
expectTypeOf<Rejected<AnyKey, [{ a: 1 }] | [1] | []>>().toEqualTypeOf<[1] | []>();
type Get = <T, K extends keyof T>(o: T, key: K) => T[K];
expectTypeOf<Rejected<Get, [{ a: 1 }, "a"] | [{ a: 1 }, "b"]>>().toEqualTypeOf<[{ a: 1 }, "b"]>();
type Method = { method<T>(text: "a", f: (x: T) => void, x: T): void }["method"];
expectTypeOf<Rejected<Method, ["a", Show, 1] | [string, Show, 1]>>().toEqualTypeOf<
  [string, Show, 1]
>();
expectTypeOf<Rejected<<T extends string>(text: T) => T, ["a"] | [string | number]>>().toEqualTypeOf<
  [string | number]
>();

// Results
expectTypeOf<Rejected<Pad, [string], string>>().toBeNever();
expectTypeOf<Rejected<Pad, [string], "a">>().toEqualTypeOf<[string]>();
expectTypeOf<Rejected<Pad, [string], void>>().toEqualTypeOf<[string]>();
expectTypeOf<Rejected<() => string | number, [], string>>().toEqualTypeOf<[]>();
expectTypeOf<Rejected<MapAll, [number[], Show], string[]>>().toBeNever();
expectTypeOf<Rejected<MapAll, [number[], Show], number[]>>().toEqualTypeOf<[number[], Show]>();
expectTypeOf<Rejected<MapAll, [number[], Show], void>>().toEqualTypeOf<[number[], Show]>();
expectTypeOf<Rejected<typeof options, ["a"], { text: string }>>().toBeNever();
expectTypeOf<Rejected<typeof options, ["a"], { text: number }>>().toEqualTypeOf<["a"]>();
expectTypeOf<Rejected<(value: unknown) => value is string, [1], boolean>>().toBeNever();

declare function read(text: "a"): number;
declare function read(text: string): string;
expectTypeOf<Rejected<typeof read, ["a"] | ["b"], string>>().toEqualTypeOf<["a"]>();
expectTypeOf<Rejected<typeof read, ["a"] | ["b"], number>>().toEqualTypeOf<["b"]>();
expectTypeOf<
  ReasonOf<Rejected<typeof mixed, [string], void>>
>().toEqualTypeOf<"Rejected cannot judge overloads that are generic or are type predicates.">();

// `toBeCallableWith` goes by the bare constraint, so it passes for a call that is refused.
expectTypeOf(options).toBeCallableWith("a", "b");

// A class is judged by its constructor.
declare class Client {
  constructor(host: string, port?: number);
  constructor(port: number);
  host: string;
}
expectTypeOf<
  Rejected<typeof Client, [string] | [string, number] | [number] | [number, string] | []>
>().toEqualTypeOf<[number, string] | []>();
expectTypeOf<Rejected<typeof Client, [string], { host: number }>>().toEqualTypeOf<[string]>();
declare abstract class Base {
  constructor(size: number);
}
expectTypeOf<Rejected<typeof Base, [number] | [string]>>().toEqualTypeOf<[string]>();
declare class Checked<const Args extends AnyOrderArgs<typeof options>> {
  constructor(...args: CheckedArgs<typeof options, Args>);
}
expectTypeOf<Rejected<typeof Checked, ["a"] | ["a", "b"] | []>>().toEqualTypeOf<["a", "b"] | []>();
