// biome-ignore-all lint/suspicious/noConfusingVoidType: `void` in a union is under test.
import type { OverloadParameters, OverloadReturnType } from "anyorder";
import { expectTypeOf } from "expect-type";
import type { ReasonOf } from "../fixtures.js";

declare function read(path: "-"): Date;
declare function read(path: string, options?: { raw: true }): Uint8Array;
declare function read(path: string, encoding: "utf8"): string;
declare function read(...descriptors: number[]): void;
type Read = typeof read;

expectTypeOf<OverloadParameters<Read>>().toEqualTypeOf<
  ["-"] | [string, ({ raw: true } | undefined)?] | [string, "utf8"] | number[]
>();
expectTypeOf<OverloadParameters<() => void>>().toEqualTypeOf<[]>();
expectTypeOf<OverloadParameters<((a: 1) => void) | ((a: 2) => void)>>().toEqualTypeOf<[1] | [2]>();
expectTypeOf<OverloadParameters<((a: 1) => void) & ((a: 2) => void)>>().toEqualTypeOf<[1] | [2]>();
expectTypeOf<OverloadParameters<(this: Date, a: 1) => void>>().toEqualTypeOf<[1]>();
expectTypeOf<OverloadParameters<(...args: readonly 1[]) => void>>().toEqualTypeOf<1[]>();

// Generic overloads and type predicates, wherever they stand
interface Mixed {
  (): "none";
  <Text extends string>(text: Text): Text;
  (a: 1, b: 2): "pair";
  (value: Date | 1): value is Date;
  <Owner extends object>(owner: Owner, a: 1, b: 2): keyof Owner;
  (a: 1, b: 2, c: 3, d: 4): "four";
  extra: true;
}
expectTypeOf<OverloadParameters<Mixed>>().toEqualTypeOf<
  [] | [string] | [1, 2] | [Date | 1] | [object, 1, 2] | [1, 2, 3, 4]
>();
interface Alike {
  (a: 0): void;
  <Value>(a: Value, b: Value): void;
  <A, B>(a: A, b: B): void;
  (a: unknown, b: unknown): void;
}
expectTypeOf<OverloadParameters<Alike>>().toEqualTypeOf<[0] | [unknown, unknown]>();

// The compiler takes these for duplicates in an intersection, since their first elements are alike.
interface Unions {
  (...args: [0] | [0, 1]): void;
  (...args: [0] | [0, 2]): void;
  (...args: [0] | [0, 3]): void;
}
expectTypeOf<OverloadParameters<Unions>>().toEqualTypeOf<[0] | [0, 1] | [0, 2] | [0, 3]>();
expectTypeOf<OverloadReturnType<Unions, [0, 2]>>().toBeVoid();

// A class is read by its constructor. What can also be called is read by its calls.
declare abstract class Client {
  constructor(host: string);
  constructor(port: number, secure: boolean);
  host: string;
}
expectTypeOf<OverloadParameters<typeof Client>>().toEqualTypeOf<[string] | [number, boolean]>();
expectTypeOf<OverloadReturnType<typeof Client, [string]>>().toEqualTypeOf<Client>();
expectTypeOf<OverloadParameters<DateConstructor>>().toEqualTypeOf<[]>();

expectTypeOf<OverloadReturnType<Read, ["-"]>>().toEqualTypeOf<Date>();
expectTypeOf<OverloadReturnType<Read, readonly ["a"]>>().toEqualTypeOf<Uint8Array>();
expectTypeOf<OverloadReturnType<Read, ["a", "utf8"]>>().toEqualTypeOf<string>();
expectTypeOf<OverloadReturnType<Read, []>>().toBeVoid();
expectTypeOf<OverloadReturnType<Read, 1[]>>().toBeVoid();
expectTypeOf<OverloadReturnType<Read, ["-"] | ["a", "utf8"]>>().toEqualTypeOf<Date | string>();
expectTypeOf<OverloadReturnType<Read, ["-", { raw: true }?]>>().toEqualTypeOf<Date | Uint8Array>();
expectTypeOf<OverloadReturnType<() => any, []>>().toBeAny();
expectTypeOf<OverloadReturnType<() => never, []>>().toBeNever();
expectTypeOf<OverloadReturnType<() => unknown, []>>().toBeUnknown();
expectTypeOf<OverloadReturnType<(() => 1) | (() => 2), []>>().toEqualTypeOf<1 | 2>();
expectTypeOf<OverloadReturnType<Mixed, []>>().toEqualTypeOf<"none">();
expectTypeOf<OverloadReturnType<Mixed, [1, 2]>>().toEqualTypeOf<"pair">();
expectTypeOf<OverloadReturnType<Mixed, [1, 2, 3, 4]>>().toEqualTypeOf<"four">();

// With no arguments, the results of all overloads, even of one that an earlier one shadows
expectTypeOf<OverloadReturnType<Read>>().toEqualTypeOf<Date | Uint8Array | string | void>();
expectTypeOf<OverloadReturnType<{ (a: unknown): 1; (a: 1): 2 }>>().toEqualTypeOf<1 | 2>();
expectTypeOf<OverloadReturnType<<Text extends string>(a: Text) => [Text]>>().toEqualTypeOf<
  [string]
>();
expectTypeOf<OverloadReturnType<typeof Client>>().toEqualTypeOf<Client>();
expectTypeOf<
  ReasonOf<OverloadReturnType<1>>
>().toEqualTypeOf<"OverloadReturnType needs a type with a call signature.">();

// A parameter that takes `void` may be left out, and is no sign of a generic signature.
expectTypeOf<OverloadReturnType<(value: string | void) => 1, [string]>>().toEqualTypeOf<1>();
expectTypeOf<OverloadReturnType<(value: string | void) => 1, []>>().toEqualTypeOf<1>();
expectTypeOf<
  OverloadReturnType<{ (a: 1, b: void, c?: 2): 1; (a: 2): 2 }, [1]>
>().toEqualTypeOf<1>();

// A real call may pick a later overload than the first that fits, which types cannot see.
interface Timers {
  wait(delay: number): "first";
}
interface Timers {
  wait(delay: number, ...rest: 1[]): "second";
}
type Merged = Timers["wait"];
declare const merged: Merged;
expectTypeOf<OverloadReturnType<Merged, [number]>>().toEqualTypeOf<"first">();
expectTypeOf(merged(1)).toEqualTypeOf<"second">();
declare const bySubtype: { (a: { id: 1; more?: 1 }): "first"; (a: { id: 1 }): "second" };
declare const identified: { id: 1 };
expectTypeOf<OverloadReturnType<typeof bySubtype, [{ id: 1 }]>>().toEqualTypeOf<"first">();
expectTypeOf(bySubtype(identified)).toEqualTypeOf<"second">();
declare const byKey: { (a: { id: 1 }): "first"; (a: { id: 1; more: 1 }): "second" };
expectTypeOf<OverloadReturnType<typeof byKey, [{ id: 1; more: 1 }]>>().toEqualTypeOf<"first">();
expectTypeOf(byKey({ id: 1, more: 1 })).toEqualTypeOf<"second">();

type NoOverload = "No overload takes these arguments.";
expectTypeOf<ReasonOf<OverloadReturnType<Read, [true]>>>().toEqualTypeOf<NoOverload>();
expectTypeOf<ReasonOf<OverloadReturnType<Read, [string | number]>>>().toEqualTypeOf<NoOverload>();
expectTypeOf<ReasonOf<OverloadReturnType<Mixed, [2, 1]>>>().toEqualTypeOf<NoOverload>();

type CannotTell =
  "OverloadReturnType cannot judge overloads that are generic or are type predicates.";
expectTypeOf<ReasonOf<OverloadReturnType<Mixed, ["a"]>>>().toEqualTypeOf<CannotTell>();
expectTypeOf<ReasonOf<OverloadReturnType<<T>(a: T) => T, [1]>>>().toEqualTypeOf<CannotTell>();
expectTypeOf<
  ReasonOf<OverloadReturnType<Read, any>>
>().toEqualTypeOf<"OverloadReturnType cannot judge arguments of type any.">();
expectTypeOf<
  ReasonOf<OverloadReturnType<Read, never>>
>().toEqualTypeOf<"OverloadReturnType has no arguments to judge: their type is never.">();
expectTypeOf<
  ReasonOf<OverloadParameters<any>>
>().toEqualTypeOf<"OverloadParameters cannot judge a function of type any.">();
expectTypeOf<
  ReasonOf<OverloadParameters<never> | OverloadParameters<{ a: 1 }>>
>().toEqualTypeOf<"OverloadParameters needs a type with a call signature.">();
