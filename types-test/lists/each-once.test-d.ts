import type { EachOnce, Exhaustive } from "anyorder";
import { expectTypeOf } from "expect-type";
import { type Animal, Colour, type Dog, type ReasonOf, Size } from "../fixtures.js";

type Letter = "a" | "b" | "c";

export const annotated: EachOnce<Letter> = ["c", "a", "b"];
export const satisfied = ["c", "a", "b"] satisfies EachOnce<Letter>;
export const constant = ["c", "a", "b"] as const satisfies EachOnce<Letter>;
expectTypeOf(constant).toEqualTypeOf<readonly ["c", "a", "b"]>();

declare function take(letters: EachOnce<Letter>, settings?: { order: EachOnce<Letter> }): void;
take(["b", "c", "a"], { order: ["a", "c", "b"] });
take(constant, { order: annotated });

// @ts-expect-error: too short
take(["a", "b"]);
// @ts-expect-error: empty
take([]);
// @ts-expect-error: a repeat in place of a member
take(["a", "b", "b"]);
// @ts-expect-error: a repeat on top
take(["a", "b", "c", "a"]);
// @ts-expect-error: a stranger
take(["a", "b", "d"]);
// @ts-expect-error: in a property
take(annotated, { order: ["a", "a", "b"] });
// @ts-expect-error: with satisfies
["a", "a", "b"] as const satisfies EachOnce<Letter>;
declare const someLetters: Letter[];
// @ts-expect-error: an array's contents are unknown
take(someLetters);

// Kinds of member
["id", 0] satisfies EachOnce<keyof { 0: 1; id: 1 }>;
["toString", "length"] satisfies EachOnce<"length" | "toString">;
[Colour.Green, Colour.Red, Size.Large, Size.Small] satisfies EachOnce<Colour | Size>;
// @ts-expect-error: Green is missing
[Colour.Red, Colour.Red] satisfies EachOnce<Colour>;
// #if strictNullChecks
[false, null, 1n, undefined, true] satisfies EachOnce<boolean | null | undefined | 1n>;
// #endif
// @ts-expect-error: false is missing
[true, null, true] satisfies EachOnce<boolean | null>;
declare const unique: unique symbol;
[1, unique] satisfies EachOnce<typeof unique | 1>;
[] satisfies EachOnce<never>;
// @ts-expect-error: there is no member
[1] satisfies EachOnce<never>;

// #if strictNullChecks
type Shape =
  | { kind: "circle"; radius: number; filled: boolean }
  | { kind: "text"; lines: readonly string[]; font?: "serif" | "sans" }
  | null;
export const shapes: EachOnce<Shape> = [
  { kind: "text", lines: [], font: "sans" },
  null,
  { kind: "circle", radius: 1, filled: true },
];
[
  null,
  { kind: "circle", radius: 1, filled: true },
  { kind: "text", lines: ["a"] },
] as const satisfies EachOnce<Shape>;
// @ts-expect-error: the circle is missing
[null, { kind: "text", lines: [] }, { kind: "text", lines: ["a"] }] satisfies EachOnce<Shape>;
// #endif
[{ value: "a" }, { value: 1 }] satisfies EachOnce<{ value: string } | { value: number }>;
// @ts-expect-error: no value is a number
[{ value: "a" }, { value: "b" }] satisfies EachOnce<{ value: string } | { value: number }>;

[{ on: true }, { count: 1 }] as const satisfies EachOnce<{ on: boolean } | { count: number }>;
// #if strictNullChecks
shapes.forEach((shape) => {
  expectTypeOf(shape).toEqualTypeOf<Shape>();
});
// #endif

// A checked value is a readonly array.
expectTypeOf(annotated.length).toEqualTypeOf<3>();
expectTypeOf(annotated[2]).toEqualTypeOf<Letter>();
expectTypeOf(annotated.map((letter) => letter)).toExtend<Letter[]>();
expectTypeOf([...annotated]).toExtend<Letter[]>();
expectTypeOf(annotated.indexOf(someLetters[0] ?? "a")).toEqualTypeOf<number>();
expectTypeOf(annotated.indexOf("a", 1)).toEqualTypeOf<number>();
export const asArray: readonly Letter[] = annotated;
export const asExhaustive: Exhaustive<Letter> = annotated;
// @ts-expect-error: readonly
annotated.push("a");
// @ts-expect-error: readonly
annotated[0] = "a";

// Members that cannot be listed
type Unlistable<Name extends string> =
  `The values of ${Name} cannot be listed. Use a union of literals.`;
expectTypeOf<ReasonOf<EachOnce<string>>>().toEqualTypeOf<Unlistable<"string">>();
expectTypeOf<ReasonOf<EachOnce<"a" | number>>>().toEqualTypeOf<Unlistable<"number">>();
expectTypeOf<ReasonOf<EachOnce<bigint>>>().toEqualTypeOf<Unlistable<"bigint">>();
expectTypeOf<ReasonOf<EachOnce<symbol>>>().toEqualTypeOf<Unlistable<"symbol">>();
expectTypeOf<ReasonOf<EachOnce<`id-${number}`>>>().toEqualTypeOf<Unlistable<"string">>();
expectTypeOf<ReasonOf<EachOnce<unknown>>>().toEqualTypeOf<Unlistable<"unknown">>();
expectTypeOf<ReasonOf<EachOnce<any>>>().toEqualTypeOf<Unlistable<"any">>();
expectTypeOf<ReasonOf<Exhaustive<string>>>().toEqualTypeOf<Unlistable<"string">>();

// Exhaustive
export const repeats: Exhaustive<Letter> = ["a", "b", "a", "c"];
["c", "b", "a"] as const satisfies Exhaustive<Letter>;
[] satisfies Exhaustive<never>;
// @ts-expect-error: c is missing
["a", "b", "a"] satisfies Exhaustive<Letter>;
// @ts-expect-error: a stranger
["a", "b", "c", "d"] satisfies Exhaustive<Letter>;
// @ts-expect-error: an array may be empty
someLetters satisfies Exhaustive<Letter>;

// Known limits, which docs/lists.md lists.
declare const anyLetter: Letter;
take([anyLetter, anyLetter, anyLetter]);
declare const anything: any;
take([anything, "a", "a"]);
declare const dog: Dog;
declare const animal: Animal;
[dog, dog] satisfies EachOnce<Animal | Dog>;
[animal, animal] satisfies EachOnce<Animal | Dog>;
