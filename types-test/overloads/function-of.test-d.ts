// What a `FunctionOf` does for a right call, and as a value. blame.test.ts reads its errors.

import {
  anyOrder,
  type Calls,
  type FunctionOf,
  type Overloaded,
  type OverloadParameters,
  type OverloadReturnType,
  type Permutations,
  type Skippable,
  slot,
} from "anyorder";
import type { Accepted, LostCalls, Rejected } from "anyorder/testing";
import { expectTypeOf } from "expect-type";
import { vi } from "vitest";
import type { ReasonOf } from "../fixtures.js";

type Args = Permutations<[text: string, width: number]>;
export const pad: FunctionOf<Args, string> = (...args: Args) => args.join();

expectTypeOf([pad("a", 1), pad(1, "a")]).toEqualTypeOf<string[]>();
// @ts-expect-error
pad("a");
// @ts-expect-error
export const wrongResult: FunctionOf<Args, string> = (...args: Args) => args.length;
// @ts-expect-error
export const oneOrder: FunctionOf<Args, string> = (text: string, _width: number) => text;

// It may be called on anything, and with a value of the whole union
export const owner = { pad };
export const forward = (...args: Args) => [owner.pad(...args), pad(...args), pad.apply(null, args)];

// Callbacks at one position get their own parameter types
declare const show: FunctionOf<
  [string, (text: string) => void] | [number, (count: number) => void],
  void
>;
show("a", (text) => expectTypeOf(text).toBeString());
show(1, (count) => expectTypeOf(count).toBeNumber());

// A parameter of its own, before a parser's
const style = anyOrder({ unit: slot("string"), decimals: slot("number").default(0) });
type Write = [value: number, ...Calls<typeof style>];
export const write: FunctionOf<Write, string> = (...[value, ...options]: Write) => {
  const { unit = "", decimals } = style(options);
  return value.toFixed(decimals) + unit;
};
write(1, 2, "m");
// @ts-expect-error
write(1, "m", "s");

// As a value
declare const memo: <A extends unknown[], R>(fn: (...args: A) => R) => (...args: A) => R;
export const remembered = memo(pad);
expectTypeOf(remembered).toEqualTypeOf<(...args: Args) => string>();
export const again: typeof pad = remembered;
expectTypeOf<Parameters<typeof pad>>().toEqualTypeOf<Args>();
expectTypeOf<ReturnType<typeof pad>>().toBeString();
export const unbound = pad.bind(undefined);
// #if strictNullChecks
// @ts-expect-error
unbound(1, 1);
export const padA = pad.bind(undefined, "a");
padA(1);
// @ts-expect-error
padA("b");
// #endif
const mock = vi.fn<typeof pad>((...args: Args) => args.join());
expectTypeOf(mock.mock.calls).toEqualTypeOf<Args[]>();
export const mocked: typeof pad = mock;

// The types that read overloads take it for `Overloaded`
type Read<Fn> = [
  OverloadParameters<Fn>,
  OverloadReturnType<Fn>,
  OverloadReturnType<Fn, [string, number]>,
  Rejected<Fn, Args | [string] | [], string>,
  Accepted<Fn, Args | [string] | [true]>,
];
type One = [text: string, width?: number];
expectTypeOf<Read<typeof pad>>().toEqualTypeOf<Read<Overloaded<Args, string>>>();
expectTypeOf<Read<FunctionOf<One, string>>>().toEqualTypeOf<Read<Overloaded<One, string>>>();
expectTypeOf<Read<typeof pad>[3]>().toEqualTypeOf<[string] | []>();
expectTypeOf<LostCalls<Overloaded<Args, string>, typeof pad>>().toBeNever();
expectTypeOf<LostCalls<typeof pad, Overloaded<Args, string>>>().toBeNever();
expectTypeOf<LostCalls<typeof pad, (text: string, width: number) => string>>().toEqualTypeOf<
  [number, string]
>();

expectTypeOf<
  ReasonOf<FunctionOf<never, 1>>
>().toEqualTypeOf<"FunctionOf has no calls: their type is never.">();

// In generic code
export function call<Lists extends unknown[], Result>(
  fn: FunctionOf<Lists, Result>,
  ...args: Lists
) {
  return { fn, result: fn(...args) };
}
export function first<T>(
  fn: FunctionOf<Skippable<[name?: string, items?: T[]]>, T>,
  items: T[],
): T[] {
  return [fn("a", items), fn(items)];
}

// An argument of the type `unknown` does not switch off the checks of the later ones.
type Log = Skippable<[value?: unknown, options?: { depth?: number }, done?: () => void]>;
declare const log: FunctionOf<Log, void>;
declare const nothingKnown: unknown;
log(nothingKnown, { depth: 1 });
// @ts-expect-error
log(nothingKnown, 5);
// @ts-expect-error
log(nothingKnown, {}, () => {}, 4);
