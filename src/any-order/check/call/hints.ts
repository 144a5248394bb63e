import type { IsNever } from "type-fest";
import type { Refused } from "../../../refused.js";
import type { MissingSlot, SlotName } from "../../messages.js";
import type { Next } from "../route/route.js";
import type { Inputs, Literals, OpenLiterals, RequiredNames } from "../slots/tables.js";

/**
 * A call's parameters are worked out from its arguments, so by themselves they would tell an editor
 * nothing of what else may be passed. These types add that.
 */

/** `& {}` makes an editor show the resulting object type, and not the name of this alias. */
type AsOneObject<Parts> = { [Name in keyof Parts]: Parts[Name] } & {};

type SlotListing<Table, Open, Needed> = AsOneObject<
  { [Name in keyof Table as Name & Needed]: Table[Name] } & {
    [Name in keyof Table as Exclude<Name & Open, Needed>]?: Table[Name];
  }
>;

/**
 * An object type of the slots that are not `Full`, for signature help. A required slot shows as optional
 * once it is `Filled`.
 */
export type OpenSlots<Slots, Full, Filled> = SlotListing<
  Inputs<Slots>,
  Exclude<keyof Slots, Full>,
  Exclude<RequiredNames<Slots>, Filled>
>;

/** The type of one more argument. Its literals are what an editor offers as completions. */
export type Hint<Slots, Full, Filled = keyof Slots> =
  | Next<OpenSlots<Slots, Full, Filled>>
  | OpenLiterals<Slots, Full> extends infer Shown
  ? Shown
  : never;

/** The parameters of a call that lacks a required slot. The error's second line names it. */
export type NeedsNext<Open> = Refused<MissingSlot<SlotName<RequiredKeysOf<Open>>>> &
  (Next<Open> | OpenLiteralsOf<Open>)[];

type RequiredKeysOf<Open, Name = keyof Open> = Name extends keyof Open
  ? Open extends Record<Name, unknown>
    ? Name
    : never
  : never;

type OpenLiteralsOf<Open, Name = keyof Open> = Name extends keyof Open
  ? Literals<Open[Name]>
  : never;

/** A rest parameter after the arguments of a call, which shows the open slots. It is `[]` if every slot is full. */
export type Hints<Slots, Full, Filled = keyof Slots> =
  IsNever<Exclude<keyof Slots, Full>> extends true
    ? []
    : [...inAnyOrder: Hint<Slots, Full, Filled>[]];
