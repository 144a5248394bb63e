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

expectTypeOf<Lengths<typeof A>>().toEqualTypeOf<{
  anyObject: 0;
  anyOrder: 2;
  arrangements: 1;
  arrayOf: 1;
  atMostOnce: 3;
  callback: 0;
  combinations: 2;
  combinationsWithReplacement: 2;
  distinctPermutations: 1;
  eachOnce: 3;
  exhaustive: 3;
  instanceOf: 1;
  interleavings: 1;
  isPermutationOf: 2;
  permutations: 2;
  permutationsWithReplacement: 2;
  plainObject: 0;
  product: 1;
  slot: 2;
  splitWords: 2 | 3;
  subsets: 1;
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
