import type { IsNever, TupleOf } from "type-fest";
import type { At } from "./members.js";

/**
 * A brand is an object type that is intersected with another, as in `number & { brand: "Int" }`. The compiler
 * cannot spell a branded number in a template, nor take a branded tuple apart with a pattern or a mapped
 * type. It reports no error, and just finds no digits or elements. So a brand is taken off first.
 */

/** Whether a list is more than an array or a tuple. An interface that extends one counts too. */
export type IsBranded<List extends readonly unknown[]> = [...List] extends List ? false : true;

/**
 * A list without its brand: `readonly ["a", "b"?] & Brand` gives `["a", "b"?]`. Its labels cannot be read.
 * A tuple with a rest element cannot be rebuilt, so it stays as it is. So does a type that is no list.
 */
export type Unbranded<List> = List extends readonly unknown[]
  ? number extends List["length"]
    ? UnbrandedArray<List>
    : [...List] extends List
      ? List
      : Rebuilt<List>
  : List;

/** An array's brand shows only in its keys, since one of optional keys takes any array. */
type UnbrandedArray<List extends readonly unknown[]> = keyof List extends keyof unknown[]
  ? List
  : "0" extends keyof List
    ? List
    : [...List];

/** Copies one element a step. It is optional if the list may have ended at a length that was `Reached`. */
type Rebuilt<
  List extends readonly unknown[],
  Done extends unknown[] = [],
  Reached = Partial<Done>["length"],
  Element = At<Required<List>, Required<Done>["length"]>,
> = [List["length"]] extends [Reached]
  ? Done
  : Rebuilt<
      List,
      IsNever<List["length"] & Reached> extends true ? [...Done, Element] : [...Done, Element?]
    >;

/** A size without its brand: `2 & Brand` gives `2`, and `number & Brand` gives `number`. */
export type UnbrandedSize<Size> = Size extends object
  ? IsNever<LiteralOf<Size>> extends true
    ? number
    : LiteralOf<Size>
  : Size;

/** The whole number up to 500 that a branded size is, or `never`. */
type LiteralOf<Size, Literal = Partial<TupleOf<500>>["length"]> = Literal extends unknown
  ? Size extends Literal
    ? Literal
    : never
  : never;
