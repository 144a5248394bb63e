// `Parameters` reads a function's last overload, so a new overload can break a user's wrapper. This pins
// how many arguments it has for each public function.

import type * as A from "anyorder";
import type * as R from "anyorder/repr";
import * as T from "anyorder/testing";
import { expectTypeOf } from "expect-type";

type Lengths<Module> = {
  -readonly [Name in keyof Module as Module[Name] extends (...args: never) => unknown
    ? Name
    : never]: Module[Name] extends (...args: any) => unknown
    ? Parameters<Module[Name]>["length"]
    : never;
};

/** These are pinned from `test/support/operations.ts`. */
type Enumeration = {
  [Name in keyof typeof A]: keyof ReturnType<(typeof A)[Name]> extends keyof A.Sequence<unknown>
    ? "sample" extends keyof ReturnType<(typeof A)[Name]>
      ? Name
      : never
    : never;
}[keyof typeof A];

expectTypeOf<Lengths<Omit<typeof A, Enumeration>>>().toEqualTypeOf<{
  anyObject: 0;
  anyOrder: 2;
  arrayOf: 1;
  atMostOnce: 3;
  callback: 0;
  eachOnce: 3;
  exhaustive: 3;
  instanceOf: 1;
  isPermutationOf: 2;
  plainObject: 0;
  slot: 2;
  splitWords: 2 | 3;
}>();
expectTypeOf<Lengths<typeof T>>().toEqualTypeOf<{
  cases: 1 | 2;
  causes: 3 | 4;
  coverage: 2 | 3;
  covering: 1 | 2;
  coveringOrders: 1 | 2;
  shrink: 2;
  wrongCases: 4;
}>();
expectTypeOf<Lengths<typeof R>>().toEqualTypeOf<{ format: number; repr: number }>();

const measure = (...args: Parameters<typeof T.coverage>) => T.coverage(...args).covered;
measure({ a: [1] }, []);

const count = (...args: Parameters<typeof T.cases>) => T.cases(...args).count;
count({ a: [1] });
count({ a: [1] }, { required: true });
