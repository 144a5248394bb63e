import type { Overloaded, Permutations, Skippable } from "anyorder";
import type { LostCalls } from "anyorder/testing";
import { expectTypeOf } from "expect-type";
import type { ReasonOf } from "../fixtures.js";

type Taking<List extends unknown[], Result = void> = (...args: List) => Result;
type Done = (status: number) => void;
type Options = { host?: string; tls?: { port?: number } };

// A function loses nothing to itself, or to a right rewrite.
interface Read {
  (path: "-"): Date;
  (path: string, options?: Options): Uint8Array;
  (path: string, done: Done): void;
  (path: string, done: (text: string) => void, encoding: "utf8"): void;
  (handle: any, ...rest: Done[]): string;
}
expectTypeOf<LostCalls<Read, Read>>().toBeNever();
type Orders = Permutations<Skippable<[text: string, options?: Options, done?: Done]>>;
expectTypeOf<LostCalls<Overloaded<Orders, 1>, Overloaded<Orders, 1>>>().toBeNever();
expectTypeOf<LostCalls<Taking<Orders, 1>, Overloaded<Orders, 1>>>().toBeNever();
expectTypeOf<LostCalls<Overloaded<Orders, 1>, Taking<Orders, 1>>>().toBeNever();
interface Get {
  (url: string, done?: Done): void;
  (url: string, data: object, done?: Done): void;
}
expectTypeOf<LostCalls<Get, Taking<Skippable<[string, object?, Done?]>>>>().toBeNever();
expectTypeOf<LostCalls<Get, Taking<Skippable<[string, unknown?, Done?]>>>>().toBeNever();
expectTypeOf<LostCalls<Taking<[any, Done?]>, Taking<Skippable<[any?, Done?]>>>>().toBeNever();

// A parameter may be widened.
expectTypeOf<LostCalls<Taking<["a", 1?]>, Taking<[string, number?, boolean?]>>>().toBeNever();
expectTypeOf<LostCalls<Taking<[Options]>, Taking<[Options | string]>>>().toBeNever();
expectTypeOf<
  LostCalls<Taking<[Options | string[], Date]>, Taking<[object, unknown]>>
>().toBeNever();
expectTypeOf<LostCalls<Taking<[any]>, Taking<[unknown]>>>().toBeNever();
expectTypeOf<LostCalls<Taking<[any[]]>, Taking<[readonly unknown[]]>>>().toBeNever();
expectTypeOf<LostCalls<Taking<[1, 2]>, Taking<number[]>>>().toBeNever();
// But not so that a callback loses its parameter types.
expectTypeOf<LostCalls<Taking<[Done]>, Taking<[unknown]>>>().toEqualTypeOf<[Done]>();
expectTypeOf<LostCalls<Taking<[{ on: Done[] }]>, Taking<[object]>>>().toEqualTypeOf<
  [{ on: Done[] }]
>();

// A list that is dropped, or narrowed
expectTypeOf<
  LostCalls<{ (port: number): 1; (handle: any): 1 }, (port: number) => 1>
>().toEqualTypeOf<[any]>();
expectTypeOf<LostCalls<Taking<[any]>, Taking<[object]>>>().toEqualTypeOf<[any]>();
expectTypeOf<LostCalls<Taking<[1, 2?]>, Taking<[1, 2 | undefined]>>>().toEqualTypeOf<[1]>();
expectTypeOf<LostCalls<Taking<1[]>, Taking<[1?, 1?]>>>().toEqualTypeOf<1[]>();
expectTypeOf<LostCalls<Taking<any[]>, Taking<string[]>>>().toEqualTypeOf<any[]>();
expectTypeOf<LostCalls<Taking<Options[]>, Taking<{ host?: string }[]>>>().toEqualTypeOf<
  Options[]
>();
expectTypeOf<
  LostCalls<Taking<[Options]>, Taking<[{ host?: string; tls?: object }]>>
>().toEqualTypeOf<[Options]>();
type Failed = (error?: Error) => void;
expectTypeOf<LostCalls<Taking<[Failed]>, Taking<[() => void]>>>().toEqualTypeOf<[Failed]>();
expectTypeOf<
  LostCalls<
    { (url: string, done: Done): void; (url: string, data: object, done?: Done): void },
    Taking<[string, object, Done?]>
  >
>().toEqualTypeOf<[string, Done]>();

// Another result
expectTypeOf<LostCalls<() => string, () => void>>().toEqualTypeOf<[]>();
expectTypeOf<LostCalls<() => string, () => any>>().toEqualTypeOf<[]>();
expectTypeOf<LostCalls<() => string, () => "a">>().toEqualTypeOf<[]>();

// A new overload, or a new order, takes some calls away.
expectTypeOf<LostCalls<(a: string) => 1, { (a: "-"): 2; (a: string): 1 }>>().toEqualTypeOf<
  [string]
>();
expectTypeOf<LostCalls<(a: string) => 1, { (a: number): 2; (a: string): 1 }>>().toBeNever();
expectTypeOf<LostCalls<(a: string) => 1, { (a: string): 1; (a: unknown): 2 }>>().toBeNever();
expectTypeOf<
  LostCalls<{ (a: 0): 2; (a: number): 1 }, { (a: number): 1; (a: 0): 2 }>
>().toEqualTypeOf<[0]>();
expectTypeOf<LostCalls<Taking<[Options], 1>, { (a: Options): 1; (a: unknown): 2 }>>().toEqualTypeOf<
  [Options]
>();

// The compiler tries an overload with a literal parameter first, wherever it stands.
declare const hoisted: { (a: string): 1; (a: "-"): 2 };
expectTypeOf(hoisted("-")).toEqualTypeOf<2>();
expectTypeOf<LostCalls<typeof hoisted, (a: string) => 1>>().toEqualTypeOf<["-"]>();
expectTypeOf<LostCalls<(a: string) => 1, typeof hoisted>>().toEqualTypeOf<[string]>();
expectTypeOf<LostCalls<typeof hoisted, typeof hoisted>>().toBeNever();

// One list of a union spoils the context of another.
type OnText = (text: string) => void;
expectTypeOf<
  LostCalls<{ (a: 1, on: Done): void; (a: 2, on: OnText): void }, Taking<[1, Done] | [2, OnText]>>
>().toEqualTypeOf<[1, Done] | [2, OnText]>();
expectTypeOf<LostCalls<Taking<["a", 1]>, Taking<["a", 1] | [unknown]>>>().toEqualTypeOf<["a", 1]>();
expectTypeOf<LostCalls<Taking<[string, 1]>, Taking<[string, 1] | [unknown]>>>().toBeNever();

// Only a union of lists takes a `boolean`.
expectTypeOf<
  LostCalls<Taking<[true] | [false]>, { (on: true): void; (on: false): void }>
>().toEqualTypeOf<[true] | [false]>();

// The way in which it is invoked
declare class Client {
  constructor(host: string);
  constructor(port: number);
  host: string;
}
type Either = [string] | [number];
expectTypeOf<LostCalls<typeof Client, new (...args: Either) => Client>>().toBeNever();
expectTypeOf<LostCalls<typeof Client, new (host: string) => Client>>().toEqualTypeOf<[number]>();
expectTypeOf<LostCalls<typeof Client, (...args: Either) => Client>>().toEqualTypeOf<Either>();
expectTypeOf<
  LostCalls<typeof Client, abstract new (...args: Either) => Client>
>().toEqualTypeOf<Either>();
expectTypeOf<LostCalls<() => 1, (this: Date) => 1>>().toEqualTypeOf<[]>();

// What cannot be judged is refused.
type Generic = "LostCalls cannot judge overloads that are generic or are type predicates.";
type Same = <Value>(value?: Value) => Value;
expectTypeOf<ReasonOf<LostCalls<Same, (value?: unknown) => unknown>>>().toEqualTypeOf<Generic>();
expectTypeOf<ReasonOf<LostCalls<() => unknown, Same>>>().toEqualTypeOf<Generic>();
expectTypeOf<
  ReasonOf<LostCalls<(a: 1 | 2) => a is 1, (a: 1 | 2) => boolean>>
>().toEqualTypeOf<Generic>();
expectTypeOf<
  ReasonOf<LostCalls<any, Read>>
>().toEqualTypeOf<"LostCalls cannot judge a function of type any.">();
expectTypeOf<
  ReasonOf<LostCalls<Read, never>>
>().toEqualTypeOf<"LostCalls needs a type with a call signature.">();
expectTypeOf<
  ReasonOf<LostCalls<Read, Read | Get>>
>().toEqualTypeOf<"LostCalls cannot judge a union of functions. Compare each of them.">();

declare class Box<Held> {
  constructor(held: Held);
  held: Held;
}
expectTypeOf<
  ReasonOf<LostCalls<typeof Box, typeof Box>>
>().toEqualTypeOf<"LostCalls cannot judge this generic class. Write typeof Class<Argument>.">();
expectTypeOf<LostCalls<typeof Box<string>, typeof Box<string>>>().toBeNever();
expectTypeOf<LostCalls<typeof Box<string>, new (held: "a") => Box<string>>>().toEqualTypeOf<
  [string]
>();
