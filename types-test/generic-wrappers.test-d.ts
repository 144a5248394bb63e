// A user's generic wrappers, which must go on compiling with the types that they state.

import {
  type AnyOrder,
  type Axes,
  anyOrder,
  type EachOnce,
  instanceOf,
  type Permutations,
  type Product,
  type ProductOf,
  permutations,
  product,
  type Slot,
  slot,
} from "anyorder";
import {
  type Case,
  type CoveringOptions,
  type CoveringRow,
  cases,
  covering,
  type RequiredSlots,
} from "anyorder/testing";
import { expectTypeOf } from "expect-type";

export function parseWith<Output>(name: Slot<string, Output, "defaulted">): Output {
  return anyOrder({ name, size: slot("number") })("a", 1).name;
}

export function mandatory<Input, Output, Need extends "optional" | "required">(
  given: Slot<Input, Output, Need>,
): Slot<Input, Output, "required"> {
  return given.required();
}

export function oneOf<Word extends string>(words: readonly Word[]): Slot<Word, Word> {
  return slot(words);
}

export function guardFor<Instance extends object>(
  type: new () => Instance,
): (value: unknown) => value is Instance {
  return instanceOf(type);
}

export function rowsOf<const Given extends Axes<Given>>(
  axes: Given,
  options: CoveringOptions<CoveringRow<Given>>,
): [ProductOf<Given>[], CoveringRow<Given>[]] {
  return [[...product(axes)], covering(axes, options)];
}

type CasesOf<Table> = Case<Table, RequiredSlots<Table, false>>[];

export function moreCases<Table extends Record<string, unknown[]>, Given extends Axes<Given>, Item>(
  [table, extra]: [Table, CasesOf<Table>],
  [axes, extraOfAxes]: [Given, CasesOf<Given>],
  [items, extraOfItems]: [Item[], CasesOf<{ items: Item[] }>],
) {
  return [
    cases(table).toArray().concat(extra),
    cases(axes).toArray().concat(extraOfAxes),
    cases({ items }).toArray().concat(extraOfItems),
  ] as const;
}

export function short<A, B>(
  a: A,
  b: B,
): [{ a: A; b: B }[], Product<[[A], [B]]>[], Permutations<[A, B]>[]] {
  return [
    [...product({ a: [a], b: [b] })],
    [...product([[a], [b]])],
    [[b, a], ...permutations([a, b])],
  ];
}

declare function firstOf<Union extends string>(list: EachOnce<Union>): Union;
declare const letters: EachOnce<"a" | "b">;
expectTypeOf(firstOf(letters)).toEqualTypeOf<"a" | "b">();

const parse = anyOrder({ name: slot("string").required() });
expectTypeOf<
  typeof parse extends AnyOrder<infer _, infer Result> ? Result : never
>().toEqualTypeOf<{ name: string }>();
export const plain: (name: string) => { name: string } = parse;
