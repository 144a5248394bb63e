import { type Arrangements, anyOrder, type OverloadParameters, slot } from "anyorder";
import type { Accepted, Rejected } from "anyorder/testing";
import { expectTypeOf } from "expect-type";
import type { ReasonOf } from "../fixtures.js";

type Pad = (text: string, width?: number) => string;
expectTypeOf<Accepted<Pad, [] | [number] | [string, string]>>().toBeNever();
expectTypeOf<Accepted<Pad, [] | readonly ["a"] | ["a", 1]>>().toEqualTypeOf<
  readonly ["a"] | ["a", 1]
>();
// `Exclude<Cases, Rejected<…>>` would drop the narrow case with the wide one.
expectTypeOf<Accepted<Pad, [string] | [string | number]>>().toEqualTypeOf<[string]>();
expectTypeOf<
  Accepted<((a: 1 | 2) => void) | ((a: 2 | 3) => void), [1] | [2] | [3]>
>().toEqualTypeOf<[2]>();

expectTypeOf<Accepted<(...ones: readonly 1[]) => void, [1] | [2]>>().toEqualTypeOf<[1]>();

const options = anyOrder({ text: slot("string").required(), size: slot("number") });
expectTypeOf<Accepted<typeof options, Arrangements<[string, number]>>>().toEqualTypeOf<
  [string] | [string, number] | [number, string]
>();

// A case with optional elements is judged at each of its lengths.
type Long = [text: string, width?: number, atEnd?: boolean];
expectTypeOf<Accepted<(text: string) => void, Long>>().toEqualTypeOf<[string]>();
expectTypeOf<
  Rejected<(text: string) => void, [text: string, width?: 1 | undefined]>
>().toEqualTypeOf<[string, 1 | undefined]>();
expectTypeOf<Rejected<(...args: Long) => void, Long>>().toBeNever();
expectTypeOf<Rejected<() => void, [(1 | undefined)?, ...2[]]>>().toEqualTypeOf<
  [1 | undefined, ...2[]]
>();

interface Split {
  (text: string): string;
  (text: string, width: number): string;
}
expectTypeOf<Rejected<Pad, OverloadParameters<Split>>>().toBeNever();
// #if strictNullChecks
expectTypeOf<Rejected<Split, OverloadParameters<Pad>>>().toEqualTypeOf<
  [string, number | undefined]
>();
// #endif

// One signature takes a union that its lists share out between them, and two overloads do not.
declare function shared(...args: [on: true] | [off: false]): void;
declare const flag: boolean;
shared(flag);
expectTypeOf<Accepted<typeof shared, [boolean]>>().toEqualTypeOf<[boolean]>();
expectTypeOf<Accepted<{ (on: true): void; (off: false): void }, [boolean]>>().toBeNever();

// A plain overload is read even above a generic one. The generic one is never guessed at.
interface Mixed {
  (a: string): number;
  <Value>(a: Value, b: Value): void;
}
expectTypeOf<Accepted<Mixed, [string]>>().toEqualTypeOf<[string]>();
expectTypeOf<Rejected<Mixed, [string], string>>().toEqualTypeOf<[string]>();
expectTypeOf<
  ReasonOf<Accepted<Mixed, [string, number]>>
>().toEqualTypeOf<"Accepted cannot judge overloads that are generic or are type predicates.">();
interface Scan {
  (name: string): 1;
  <A>(a: A, b: A): 2;
  <A, B>(a: A, b: B): 2;
}
expectTypeOf<Accepted<Scan, [string] | [number] | []>>().toEqualTypeOf<[string]>();
expectTypeOf<Rejected<Scan, [string] | [1, 1] | []>>().toEqualTypeOf<[]>();
expectTypeOf<
  ReasonOf<Accepted<(<A extends 1>(a: A) => 1) & Scan, [1]>>
>().toEqualTypeOf<"Accepted cannot judge overloads that are generic or are type predicates.">();
expectTypeOf<
  ReasonOf<Accepted<any, [1]>>
>().toEqualTypeOf<"Accepted cannot judge a function of type any.">();
expectTypeOf<
  ReasonOf<Accepted<Pad, any>>
>().toEqualTypeOf<"Accepted cannot judge cases of type any.">();
expectTypeOf<
  ReasonOf<Accepted<Pad, never>>
>().toEqualTypeOf<"Accepted has no cases to judge: their type is never.">();
expectTypeOf<
  ReasonOf<Accepted<unknown, [1]>>
>().toEqualTypeOf<"Accepted needs a type with a call signature.">();
