import type { IsNever } from "type-fest";
import type { Next } from "../route/route.js";
import type { Inputs, OpenLiterals, RequiredNames } from "../slots/tables.js";

// A call's parameters are worked out from its arguments, so by themselves they would tell an editor
// nothing of what else may be passed. These types add that.

/** The intersection makes an editor show the object itself, not this name. */
type Flat<Parts> = { [Name in keyof Parts]: Parts[Name] } & {};

type OpenSlots<Table, Open, Needed> = Flat<
  { [Name in keyof Table as Name & Needed]: Table[Name] } & {
    [Name in keyof Table as Exclude<Name & Open, Needed>]?: Table[Name];
  }
>;

/** The type of one more argument. Its literals are what an editor offers as completions. */
export type Hint<Slots, Full, Met = keyof Slots> =
  | Next<OpenSlots<Inputs<Slots>, Exclude<keyof Slots, Full>, Exclude<RequiredNames<Slots>, Met>>>
  | OpenLiterals<Slots, Full> extends infer Shown
  ? Shown
  : never;

/** What follows the arguments of a call: room for more, unless every slot is full. */
export type Hints<Slots, Full, Met = keyof Slots> =
  IsNever<Exclude<keyof Slots, Full>> extends true ? [] : [...inAnyOrder: Hint<Slots, Full, Met>[]];
