import type { Permutations } from "anyorder";
import { format, Precision, type Repr, repr } from "anyorder/repr";
import { expectError, expectNotAssignable, expectType } from "tsd";

declare const order: Permutations<[string, number]>;
expectType<[string, number] | [number, string]>(order);
expectNotAssignable<typeof order>(["a", "b"]);
expectType<Repr>(repr(...order));
expectType<string>(format(1, ...order));

expectError(repr("a", "b"));
expectError(repr([1, Precision.from(2)]));
expectError(repr(null));
expectError(repr({}));
