import type { IsNever, IsUnion } from "type-fest";
import type { IsPlainArray } from "../../../internal/types/shapes.js";
import type { Refused } from "../../../refused.js";
import type { GivenTooOften, SlotName } from "../../messages.js";
import type { MayFill, Routes, To } from "../route/route.js";
import type { IsMany, Literals, Most } from "../slots/tables.js";

/**
 * The compiler infers `f(...numbers, "a", "b", ...numbers)` as `(number | "a" | "b")[]`, just as it
 * would one spread of that type. But it then checks the arguments by position, and one spread takes
 * only the first. So the later positions refuse the literals that would fill a slot twice.
 */

/** The parameters for arguments that end in a spread. `Full` has the slots that were filled before it. */
export type WithSpreadChecked<Slots, Params, Full, Fixed extends unknown[] = []> = Params extends [
  infer First,
  ...infer Rest,
]
  ? WithSpreadChecked<Slots, Rest, Full, [...Fixed, First]>
  : Params extends (infer Item)[]
    ? [
        IsPlainArray<Params>,
        IsNever<SlotsGivenTwice<Slots, Item, Full>>,
        MayBeMerged<Slots, Item>,
      ] extends [true, false, true]
      ? [
          ...Fixed,
          Item?,
          ItemRefusingRepeats<Slots, Item, SlotsGivenTwice<Slots, Item, Full> & Full>?,
          ...ItemRefusingRepeats<Slots, Item, SlotsGivenTwice<Slots, Item, Full>>[],
        ]
      : [...Fixed, ...Params]
    : never;

/**
 * Whether an array type may be several arguments that the compiler has merged. An array of nothing but
 * literals for single slots, as `cases` gives, is taken to be one spread.
 */
type MayBeMerged<Slots, Item> = true extends
  | (string extends Item ? true : number extends Item ? true : false)
  | AnyIsMany<Slots, MayFill<Routes<Slots, Item>>>
  ? true
  : false;

type AnyIsMany<Slots, Name> = Name extends unknown ? IsMany<Slots, Name> : never;

type LiteralsFor<Slots, Item, Name> = Item extends unknown
  ? Routes<Slots, Item> extends To<Name>
    ? Literals<Item>
    : never
  : never;

/**
 * The single slots that would be given twice: by two of the literals in `Item`, or by one of them and an
 * earlier argument.
 */
type SlotsGivenTwice<
  Slots,
  Item,
  Full,
  Name = MayFill<Routes<Slots, Literals<Item>>>,
> = Name extends Full
  ? Name
  : [Most<Slots, Name>, IsUnion<LiteralsFor<Slots, Item, Name>>] extends [1, true]
    ? Name
    : never;

type ItemRefusingRepeats<Slots, Item, Names> =
  | Exclude<Item, LiteralsFor<Slots, Item, Names>>
  | (Names extends unknown
      ? Refused<`${GivenTooOften<SlotName<Names>, 1, "may be">}, by an argument between spreads`>
      : never) extends infer Shown
  ? Shown
  : never;
