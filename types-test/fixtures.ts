import type { Refused } from "anyorder";

export enum Colour {
  Red,
  Green,
}

export enum Size {
  Small = "small",
  Large = "large",
}

export type Animal = { legs: number };
export type Dog = { legs: number; barks: true };

/** The sentence of an error type, and `never` for any other type. */
export type ReasonOf<Type> = [Type] extends [Refused<infer Reason>] ? Reason : never;

export type HasRest =
  "A tuple with a rest element has no fixed length. Use a fixed tuple or a plain array.";
