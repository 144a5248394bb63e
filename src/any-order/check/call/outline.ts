import type { IsEqual, IsNever } from "type-fest";
import type { Inputs, TypedInputs } from "../slots/tables.js";

/**
 * The arguments without the literals that no slot tells apart. `connect("a", 1)` and `connect("b", 2)`
 * both have the outline `[string, number]`, so the compiler checks one and remembers the answer.
 */
export type Outline<Slots, Args> = WidenEach<
  Args,
  Undivided<Slots, string>,
  Undivided<Slots, number>,
  ArgumentTuples<Slots>
>;

type WidenEach<Args, Texts, Numbers, Tuples> = Args extends unknown
  ? { [Index in keyof Args]: Widen<Args[Index], Texts, Numbers, Tuples> }
  : never;

type Widen<Arg, Texts, Numbers, Tuples> = Arg extends Texts
  ? string
  : Arg extends Numbers
    ? number
    : Arg extends Tuples
      ? WidenEach<Arg, Texts, Numbers, never>
      : Arg;

/** `Type`, if a slot takes all of it and none takes just a part, such as a literal or an enum. */
type Undivided<Slots, Type> =
  IsEqual<PartsOf<TypedInputs<Slots>, keyof Slots, Type>, "whole"> extends true ? Type : never;

type PartsOf<Table, Name extends keyof Table, Type> = Name extends unknown
  ? Type extends Table[Name]
    ? "whole"
    : IsNever<Extract<Table[Name], Type>> extends true
      ? never
      : "part"
  : never;

/** Where no slot takes an array, a tuple can only be the argument tuple. */
type ArgumentTuples<Slots> =
  IsNever<Extract<Inputs<Slots>[keyof Slots], readonly unknown[]>> extends true
    ? readonly [unknown, ...unknown[]]
    : never;
