import type { Variants } from "anyorder";
import { expectTypeOf } from "expect-type";

// A key that is not split may refer to the result.
type Node = Variants<{ tag: "leaf" | "group"; children: Node[] }, "tag">;
expectTypeOf<Node["tag"]>().toEqualTypeOf<"leaf" | "group">();
expectTypeOf<Extract<Node, { tag: "leaf" }>["children"]>().toEqualTypeOf<Node[]>();
export const tree: Node = { tag: "group", children: [{ tag: "leaf", children: [] }] };
// @ts-expect-error: a wrong tag, one level down
export const wrongTree: Node = { tag: "group", children: [{ tag: "twig", children: [] }] };

type Link = Variants<{ readonly open: boolean; size: 1 | 2; next?: Link }, "open" | "size">;
export const chain: Link = { open: true, size: 1, next: { open: false, size: 2 } };
// @ts-expect-error: a wrong size, one level down
export const wrongChain: Link = { open: true, size: 1, next: { open: false, size: 3 } };

interface Expression {
  operator: "+" | "-";
  operands: (Split | number)[];
}
type Split = Variants<Expression, "operator">;
expectTypeOf<Extract<Split, { operator: "+" }>>().toEqualTypeOf<{
  operator: "+";
  operands: (Split | number)[];
}>();

// Generic code knows that a variant is its source.
export const widen = <Source extends object>(one: Variants<Source>): Source => one;
export const widenList = <Source extends readonly unknown[]>(one: Variants<Source>): Source => one;
export const widenSome = <Source extends { id: number }>(one: Variants<Source, "id">): Source =>
  one;
// @ts-expect-error: it is no other type
export const change = <Source extends object, Other>(one: Variants<Source>): Other => one;
export const copy = <Source>(one: Variants<Source>) => ({ ...one });
export const items = <Source extends readonly unknown[]>(one: Variants<Source>): Source[number][] =>
  one.slice();

// A key that is split may be `null`, in any set-up.
declare const withNull: Variants<[null, 1 | 2], 0>;
export const isKept: [(typeof withNull)[0]] extends [never] ? false : true = true;
export const stillNull: null = withNull[0];

// A subtype of an array keeps its other keys.
interface Sorted extends Array<number> {
  order: "up" | "down";
}
expectTypeOf<Variants<Sorted, 0>["order"]>().toEqualTypeOf<"up" | "down">();

export function overwrite<First>(one: Variants<readonly [First, 1]>, first: First) {
  one[0] = first as (typeof one)[0];
}
