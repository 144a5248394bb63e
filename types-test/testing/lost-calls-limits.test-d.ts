// Rewrites that break a call, each beside that call. `LostCalls` lists the first ones, and the manual says
// that it cannot see the others.

import type { Skippable } from "anyorder";
import type { LostCalls } from "anyorder/testing";
import { expectTypeOf } from "expect-type";

type Lost<Old, New> = LostCalls<(arg: Old) => void, (arg: New) => void>;
declare function taking<Arg>(): (arg: Arg) => void;

// A callback's `this`
type Bound = (this: Date) => void;
type Free = () => void;
declare const onUrl: (this: RegExp) => void;
taking<Free>()(onUrl);
// @ts-expect-error
taking<Bound>()(onUrl);
expectTypeOf<Lost<Free, Bound>>().toEqualTypeOf<[Free]>();
expectTypeOf<Lost<Bound, Free>>().not.toBeNever();
expectTypeOf<Lost<Bound | string, Free | string>>().not.toBeNever();
expectTypeOf<Lost<Bound[], Free[]>>().not.toBeNever();
expectTypeOf<Lost<{ on?: Bound }, { on?: Free }>>().not.toBeNever();
expectTypeOf<Lost<{ hooks: { on: Bound[] } }, { hooks: { on: Free[] } }>>().not.toBeNever();
expectTypeOf<Lost<() => Bound, () => Free>>().not.toBeNever();
expectTypeOf<LostCalls<() => Free, () => Bound>>().toEqualTypeOf<[]>();
expectTypeOf<Lost<{ on?: Bound }, { on?: (this: Date) => void }>>().toBeNever();

// Two declarations of one recursive type
type Tree = { children: Tree[]; next(): Tree; data: Json };
type Copy = { children: Copy[]; next(): Copy; data: Json };
type Json = string | Json[] | { [key: string]: Json };
expectTypeOf<Lost<Tree, Copy>>().toBeNever();

// A numeric enum takes a `number`, but not each literal.
enum Level {
  Low = 0,
  High = 1,
}
declare const count: number;
// @ts-expect-error
taking<Level>()(7);
expectTypeOf<Lost<number, Level>>().toEqualTypeOf<[number]>();
expectTypeOf<Lost<number | string, Level | string>>().not.toBeNever();
expectTypeOf<LostCalls<(...all: number[]) => 1, (...all: Level[]) => 1>>().not.toBeNever();
taking<Level>()(count);
// @ts-expect-error
taking<0 | 1>()(count);
expectTypeOf<Lost<Level, 0 | 1>>().not.toBeNever();
expectTypeOf<Lost<Level, number> | Lost<0 | 1, Level> | Lost<Level, Level | "a">>().toBeNever();

// An object type that a primitive fits
taking<Iterable<string>>()("abc");
// @ts-expect-error
taking<object>()("abc");
expectTypeOf<Lost<Iterable<string>, object>>().toEqualTypeOf<[Iterable<string>]>();
expectTypeOf<Lost<{ length: number }, object>>().not.toBeNever();
expectTypeOf<Lost<{ toFixed(): string }, object | string>>().not.toBeNever();
expectTypeOf<Lost<Iterable<string>, object | string>>().toBeNever();
expectTypeOf<Lost<Iterable<number>, object>>().toBeNever();

// A method of the result, or a callback, whose parameters are a union
type Wide = { add(...args: [1] | [1, 2]): void };
type Narrow = { add(...args: [1] | [1, 3]): void };
expectTypeOf<LostCalls<() => Wide, () => Narrow>>().toEqualTypeOf<[]>();
expectTypeOf<Lost<Narrow["add"], Wide["add"]>>().not.toBeNever();

// Not seen: the function as a value
declare const plain: (host?: string) => void;
declare const skipping: (...args: Skippable<[port?: number, host?: string]>) => void;
expectTypeOf<LostCalls<typeof plain, typeof skipping>>().toBeNever();
["a"].map(plain);
// @ts-expect-error
["a"].map(skipping);

// Not seen: an argument that infers its type from the parameter
declare function get<Value>(key: string): Value;
declare const connect: { (port: number, host: string): void; (host: string): void };
declare const rewritten: (...args: [port: number, host: string] | [host: string]) => void;
expectTypeOf<LostCalls<typeof connect, typeof rewritten>>().toBeNever();
connect(get("port"), "a");
// @ts-expect-error
rewritten(get("port"), "a");

// Not seen: a property of the function
expectTypeOf<LostCalls<Free & { __promisify__(): Promise<void> }, Free>>().toBeNever();

// Not seen: a method among the options that becomes a property
expectTypeOf<Lost<{ on(event: object): void }, { on: (event: object) => void }>>().toBeNever();

// `this: void` counts as no `this`. So it may be dropped, and it is not seen when a callback gains it.
expectTypeOf<Lost<(this: void) => void, Free>>().toBeNever();
expectTypeOf<LostCalls<() => Free, () => (this: void) => void>>().toBeNever();
expectTypeOf<Lost<Free, (this: void) => void>>().toBeNever();
