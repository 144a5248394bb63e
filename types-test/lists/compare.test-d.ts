import type { AtMostOnce, Distinct, EachOnce, IsPermutationOf } from "anyorder";
import { expectTypeOf } from "expect-type";
import type { Animal, Dog, HasRest, ReasonOf } from "../fixtures.js";

expectTypeOf<Distinct<[]>>().toEqualTypeOf<[]>();
expectTypeOf<Distinct<readonly [a: 1, b?: 2]>>().toEqualTypeOf<readonly [a: 1, b?: 2]>();
type Lookalikes = [any, unknown, never, string, "a", boolean, true, Animal, Dog, 1 | 2, 1];
expectTypeOf<Distinct<Lookalikes>>().toEqualTypeOf<Lookalikes>();
expectTypeOf<ReasonOf<Distinct<[1, 2, 1]>>>().toEqualTypeOf<"An element is repeated at index 2.">();
expectTypeOf<
  ReasonOf<Distinct<[{ a: 1 }, { a: 1 }]>>
>().toEqualTypeOf<"An element is repeated at index 1.">();
expectTypeOf<
  ReasonOf<Distinct<[never, never?]>>
>().toEqualTypeOf<"An element is repeated at index 1.">();
expectTypeOf<
  ReasonOf<Distinct<[any, 1, any]>>
>().toEqualTypeOf<"An element is repeated at index 2.">();
expectTypeOf<
  ReasonOf<Distinct<string[]>>
>().toEqualTypeOf<"Only a tuple of fixed length can be checked for repeats.">();

declare function distinct<const List extends readonly unknown[]>(list: Distinct<List>): List;
expectTypeOf(distinct(["a", "b"])).toEqualTypeOf<readonly ["a", "b"]>();
// @ts-expect-error: a repeat
distinct(["a", "b", "a"]);

// A brand hides no repeat, and a list that has been checked is taken.
type Branded<List> = List & { brand: "Route" };
expectTypeOf<Distinct<Branded<[1, 2]>>>().toEqualTypeOf<Branded<[1, 2]>>();
expectTypeOf<
  ReasonOf<Distinct<Branded<[1, 2, 1]>>>
>().toEqualTypeOf<"An element is repeated at index 2.">();
declare const each: EachOnce<"a" | "b">;
declare const some: AtMostOnce<"a" | "b">;
distinct(each);
distinct(some);

expectTypeOf<IsPermutationOf<[], []>>().toEqualTypeOf<true>();
expectTypeOf<IsPermutationOf<readonly [a: 1, b: 2, c: 1], [2, 1, 1]>>().toEqualTypeOf<true>();
expectTypeOf<
  IsPermutationOf<
    Lookalikes,
    [1, 1 | 2, Dog, Animal, true, boolean, "a", string, never, unknown, any]
  >
>().toEqualTypeOf<true>();
expectTypeOf<IsPermutationOf<[{ a: 1 }, 2], [2, { a: 1 }]>>().toEqualTypeOf<true>();
expectTypeOf<IsPermutationOf<[1, 1, 2], [1, 2, 2]>>().toEqualTypeOf<false>();
expectTypeOf<IsPermutationOf<[1], [1, 1]>>().toEqualTypeOf<false>();
expectTypeOf<IsPermutationOf<[], [1]>>().toEqualTypeOf<false>();
expectTypeOf<IsPermutationOf<[any], [1]>>().toEqualTypeOf<false>();
expectTypeOf<IsPermutationOf<[Animal], [Dog]>>().toEqualTypeOf<false>();
expectTypeOf<IsPermutationOf<[boolean], [true]>>().toEqualTypeOf<false>();
expectTypeOf<IsPermutationOf<[1, 2?], [2, 1]>>().toEqualTypeOf<boolean>();
expectTypeOf<IsPermutationOf<number[], [1]>>().toEqualTypeOf<boolean>();
expectTypeOf<IsPermutationOf<any, [1]>>().toEqualTypeOf<boolean>();
expectTypeOf<ReasonOf<IsPermutationOf<[1, ...2[]], [1]>>>().toEqualTypeOf<HasRest>();
