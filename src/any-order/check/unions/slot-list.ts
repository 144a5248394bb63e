import type { IsNever } from "type-fest";
import type { Cell, EachAs, Shapes } from "../../../internal/types/shapes.js";
import type { Refused } from "../../../refused.js";
import type { Matched } from "../../matched.js";
import type { Matcher } from "../../matchers/matcher.js";
import type { EMPTY_LIST, Overlap, SlotName } from "../../messages.js";
import type { AnySlot, SlotDefinition } from "../../slot-definition.js";
import type { OverlappingSlots } from "../slots/overlap.js";
import type { Parsed } from "../slots/parsed.js";
import type { ArgumentFor, CallLists, CallsProblem } from "./call-lists.js";

/**
 * A list of slots is checked as an object of slots whose names are "element 1", "element 2" and so on.
 */

/** A constraint that takes any element of a list of slots. It mentions literals, so that the compiler does not widen an inline list's. */
export type ElementHint = LiteralHint | readonly LiteralHint[];

type LiteralHint = "string" | 0 | 0n | false | NonNullable<unknown> | null | undefined;

type ToSlot<Given> = Given extends AnySlot
  ? Given
  : { "~slot": SlotDefinition<Matched<Given, "input">, Matched<Given, "output">, "required"> };

interface Ordinals {
  0: 1;
  1: 2;
  2: 3;
  3: 4;
  4: 5;
  5: 6;
  6: 7;
  7: 8;
}

type NameAt<Index> = Index extends `${infer Position extends keyof Ordinals}`
  ? `element ${Ordinals[Position]}`
  : `element at index ${Index & string}`;

type SlotsByName<List> = {
  [Index in keyof List & `${number}` as NameAt<Index>]: ToSlot<List[Index]>;
};

/** What the slots give, in the list's order. */
export type Values<List> = {
  -readonly [Index in keyof List]: Parsed<[ToSlot<List[Index]>]>[0];
} extends infer Shown extends unknown[]
  ? Shown
  : never;

/** A refusal for a list that cannot be used, and otherwise `unknown`. */
export type UsableList<List extends readonly unknown[]> =
  IsNever<SlotListProblem<List>> extends true ? unknown : Refused<SlotListProblem<List>>;

type SlotListProblem<
  List extends readonly unknown[],
  Slots = SlotsByName<List>,
> = List extends readonly []
  ? typeof EMPTY_LIST
  : number extends List["length"]
    ? "the list of slots must be a tuple of fixed length; write it in place, or add as const"
    : IsNever<UnusableElementMessage<List>> extends false
      ? UnusableElementMessage<List>
      : IsNever<OverlapMessages<Slots>> extends false
        ? OverlapMessages<Slots>
        : `${CallsProblem<Slots, 1000>}; give anyOrder an object of slots`;

type UnusableElementMessage<List, Index = keyof List & `${number}`> = Index extends keyof List
  ? [List[Index]] extends [AnySlot | Matcher]
    ? never
    : `${NameAt<Index>} must be a slot or a matcher`
  : never;

type OverlapMessages<Slots, Name = keyof Slots> = Name extends keyof Slots
  ? Overlap<SlotName<Name>, SlotName<OverlappingSlots<Slots, Name>>>
  : never;

/** The right calls, labelled with the names of the function's parameters, as far as it has them. */
export type ListCalls<List extends readonly unknown[], Run = unknown> = (
  IsNever<SlotListProblem<List>> extends true
    ? CallLists<SlotsByName<List>, LabelledArguments<List, Labels<Run>>>
    : unknown[]
) extends infer Shown extends unknown[]
  ? Shown
  : never;

/** Each parameter before any rest parameter, in a 1-tuple that has its name. */
type Labels<Run> = Run extends (...values: infer Params) => unknown ? Shapes<Required<Params>> : [];

type LabelledArguments<List, Names, Slots = SlotsByName<List>> = {
  [Index in keyof List & `${number}` as NameAt<Index>]: EachAs<
    Index extends keyof Names ? Names[Index] : [unknown],
    ArgumentFor<Slots, NameAt<Index> & keyof Slots>
  >;
} extends infer Cells extends { [Name in keyof SlotsByName<List>]: Cell }
  ? Cells
  : never;
