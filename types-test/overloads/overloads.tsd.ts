import type { OverloadParameters, OverloadReturnType, Skippable } from "anyorder";
import type { Accepted, LostCalls, Rejected } from "anyorder/testing";
import { expectError, expectNever, expectType } from "tsd";

declare function before(path: string): Uint8Array;
declare function before(path: string, encoding: "utf8"): any;
declare function after(...args: Skippable<[path: string, encoding?: "utf8"]>): string;

declare function the<Type>(): Type;

expectNever(the<Rejected<typeof after, OverloadParameters<typeof before>>>());
expectNever(the<LostCalls<(path: string) => string, typeof after>>());
expectType<[path: string] | [path: string, encoding: "utf8"]>(
  the<LostCalls<typeof before, typeof after>>(),
);
expectNever(the<Accepted<typeof after, [] | [number]>>());
expectType<Uint8Array>(the<OverloadReturnType<typeof before, [string]>>());
// `Rejected` asks only for assignability, which `any` passes. `expectType` sees the exact result.
expectNever(the<Rejected<typeof before, [string, "utf8"], string>>());
expectType<any>(the<OverloadReturnType<typeof before, [string, "utf8"]>>());
expectError(after(1));
