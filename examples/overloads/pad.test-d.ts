import type { Permutations } from "anyorder";
import type { Rejected } from "anyorder/testing";
import { expectTypeOf } from "expect-type";
import type { pad } from "./pad.js";

type Missing = Rejected<typeof pad, Permutations<[string, number, boolean]>>;

// Once the overload is added, this becomes `.toBeNever()`.
expectTypeOf<Missing>().toEqualTypeOf<[number, boolean, string]>();
