import type { IsNever, IsUnion } from "type-fest";
import type { Refused } from "../../refused.js";
import type { Unbranded } from "./brands.js";
import type { IsSingle } from "./members.js";

/** True for `X[]`; false for every tuple, with or without a rest element. */
export type IsPlainArray<List extends readonly unknown[]> = number extends List["length"]
  ? "0" extends keyof List
    ? false
    : List extends readonly [...unknown[], unknown]
      ? false
      : true
  : false;

/** Whether a type is one tuple of one length: no union, and with no optional or rest element. */
export type IsFixedTuple<Type> = [Type, IsUnion<Type>, IsNever<Type>] extends [
  readonly unknown[] & { length: infer Length },
  false,
  false,
]
  ? number extends Length
    ? false
    : IsSingle<Length>
  : false;

/** Walking a tuple takes a step an element, and the compiler allows 1,000 steps. */
export type TooLong = "A tuple may have at most 500 elements here. Use a plain array type.";

export type HasRest =
  "A tuple with a rest element has no fixed length. Use a fixed tuple or a plain array.";

/** Why `Shapes` cannot take a tuple, or `never` if it can. */
export type ShapeProblem<List extends readonly unknown[]> = List extends unknown
  ? number extends List["length"]
    ? IsPlainArray<List> extends true
      ? never
      : Refused<HasRest>
    : "500" extends keyof List
      ? Refused<TooLong>
      : never
  : never;

/** One element in a 1-tuple of its own, which keeps its label, and keeps it whole in a union. */
export type Cell = unknown[];

/** Each member of a union in a cell of its own: `1 | 2` gives `[1] | [2]`. */
export type EachInCell<Union> = Union extends unknown ? [Union] : never;

/**
 * A tuple as a list of cells, with one list for each length that it may have:
 * `readonly [a: A, b?: B]` gives `[[a: A]] | [[a: A], [b: B]]`.
 */
export type Shapes<List extends readonly unknown[]> = List extends unknown
  ? Split<Required<Unbranded<List>>, List["length"]>
  : never;

/**
 * Splits a tuple into cells. `infer` drops the label of one element and keeps those of a spread, so the
 * first element is read as a spread.
 */
type Split<List, Lengths, Done extends unknown[] = [], Shorter = never> = List extends readonly [
  unknown,
  ...infer Rest,
]
  ? List extends readonly [...infer Head, ...Rest]
    ? Split<Rest, Lengths, [...Done, Head], Done["length"] extends Lengths ? Shorter | Done : never>
    : never
  : Shorter | Done;

/** Any one of a list's cells. */
export type AnyCell<Cells> = Cells[number & keyof Cells] extends infer One extends Cell
  ? One
  : never;

/** A list of cells, or of any tuples, as one tuple. */
export type Joined<Lists, Done extends unknown[] = []> = Lists extends readonly [
  infer First extends readonly unknown[],
  ...infer Rest,
]
  ? Joined<Rest, [...Done, ...First]>
  : Done;

/** A list with the same length and labels, and every element of one type. */
export type EachAs<List, Item> = { [Index in keyof List]: Item };
