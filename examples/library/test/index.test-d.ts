import { expectError, expectType } from "tsd";
import { type Policy, policy, waits } from "../dist/index.js";

expectType<Policy>(policy(3));
expectType<Policy>(policy({ longest: 500 }, "fixed", 3));
expectError(policy("fixed"));
expectError(policy(3, 4));
expectError(policy(3, { longets: 500 }));

expectType<number[]>(waits(50, policy(3)));
expectType<number[]>(waits(policy(3)));
expectError(waits(50));
