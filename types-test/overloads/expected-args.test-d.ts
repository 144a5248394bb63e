// An overload of `ExpectedArgs` changes nothing but the error. expected-args.test.ts reads the errors.

import type {
  ExpectedArgs,
  Overloaded,
  OverloadParameters,
  OverloadReturnType,
  Permutations,
  Skippable,
} from "anyorder";
import type { Accepted, LostCalls, Rejected } from "anyorder/testing";
import { expectTypeOf } from "expect-type";
import type { IsEqual } from "type-fest";
import { vi } from "vitest";
import type { ReasonOf } from "../fixtures.js";

type Pair = [text: string, times: number] | [times: number, text: string];

expectTypeOf<ExpectedArgs<Pair, unknown[]>>().toEqualTypeOf<Pair>();
expectTypeOf<ExpectedArgs<Pair, any>>().toEqualTypeOf<Pair>();
expectTypeOf<ExpectedArgs<Pair, ["a", 1]>>().toEqualTypeOf<[string, number]>();
expectTypeOf<ExpectedArgs<Pair, ["a", "b"]>>().toEqualTypeOf<[string, number]>();
expectTypeOf<ExpectedArgs<Pair, [true, 1]>>().toEqualTypeOf<[string | number, never]>();
expectTypeOf<ExpectedArgs<Pair, ["a"]>>().toEqualTypeOf<[{ "the call still needs": number }]>();
expectTypeOf<
  ReasonOf<ExpectedArgs<Pair, ["a", 1, 1]>[2]>
>().toEqualTypeOf<"No further argument may follow.">();
expectTypeOf<ExpectedArgs<readonly [1, 2?, ...3[]], [1, 2, 3, 4]>[3]>().toEqualTypeOf<3>();
expectTypeOf<ExpectedArgs<[...1[], 2], [1, 1, 2]>>().toEqualTypeOf<[1, 1, 2]>();
expectTypeOf<ExpectedArgs<[...1[], 2], [1, 3, 2]>>().toEqualTypeOf<[1, 1 | 2, never]>();

type Calls = Permutations<Skippable<[text: string, width?: number]>>;
type Plain = (...args: Calls) => string;

interface Explained {
  (...args: Calls): string;
  <Args extends unknown[]>(...args: ExpectedArgs<Calls, Args>): string;
}
type Both = Overloaded<Calls, string> & Explained;

export function pad(...args: Calls): string;
export function pad<const Args extends readonly unknown[]>(
  ...args: ExpectedArgs<Calls, Args>
): string;
export function pad(...args: Calls): string {
  return args.join();
}

export class Padder<Args extends unknown[] = unknown[]> {
  text: string;
  constructor(...args: Calls);
  constructor(...args: ExpectedArgs<Calls, Args>);
  constructor(...args: Calls) {
    this.text = args.join();
  }
  pad(...args: Calls): string;
  pad<Given extends unknown[]>(...args: ExpectedArgs<Calls, Given>): string;
  pad(...args: Calls): string {
    return args.join();
  }
}
export const padder: Padder = new Padder(1, "a");
expectTypeOf<ConstructorParameters<typeof Padder>>().toEqualTypeOf<Calls>();

type Read<Fn extends (...args: any) => unknown> = {
  parameters: Parameters<Fn>;
  result: ReturnType<Fn>;
  all: OverloadParameters<Fn>;
  results: [OverloadReturnType<Fn>, OverloadReturnType<Fn, [string] | [true]>];
  rejected: Rejected<Fn, Calls | [number] | [], string>;
  accepted: Accepted<Fn, [string] | [number] | [string, string]>;
  lost: [LostCalls<Plain, Fn>, LostCalls<Fn, Plain>];
};
type Differences<
  Fn extends (...args: any) => unknown,
  Key = keyof Read<Plain>,
> = Key extends keyof Read<Plain>
  ? IsEqual<Read<Fn>[Key], Read<Plain>[Key]> extends true
    ? never
    : Key
  : never;
expectTypeOf<Differences<Explained>>().toBeNever();
expectTypeOf<Differences<Both>>().toBeNever();
expectTypeOf<Differences<typeof pad>>().toBeNever();
expectTypeOf<Differences<Padder["pad"]>>().toBeNever();
expectTypeOf<Read<Plain>["rejected"]>().toEqualTypeOf<[number] | []>();

// Another generic overload that reads alike is still not guessed at.
expectTypeOf<
  ReasonOf<LostCalls<{ (a: string): 1; <Text extends string>(a: Text): 1 }, Plain>>
>().toEqualTypeOf<"LostCalls cannot judge overloads that are generic or are type predicates.">();

export const explained: Explained = (...args: Calls) => args.join();
export const both: Both = (...args: Calls) => args.join();
export const forward = (...args: Parameters<Both>) => both(...args);
export const generic = <Text extends string>(text: Text) => [pad(text, 1), both(1, text)];
const mock = vi.fn<Explained>((...args: Calls) => args.join());
expectTypeOf(mock.mock.calls).toEqualTypeOf<Calls[]>();

export function explain<Lists extends unknown[], Args extends unknown[]>(
  ...args: ExpectedArgs<Lists, Args>
) {
  return { args, count: args.length };
}
