import type { Permutations } from "anyorder";
import type { Rejected } from "anyorder/testing";
import { expectType } from "tsd";
import type { pad } from "./pad.js";

declare const missing: Rejected<typeof pad, Permutations<[string, number, boolean]>>;

// Once the overload is added, this becomes `expectNever(missing)`.
expectType<[number, boolean, string]>(missing);
