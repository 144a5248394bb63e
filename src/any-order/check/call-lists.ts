import type { IsNever } from "type-fest";
import type { CountInterleavings } from "../../enumerate/rules/count-interleavings.js";
import type { ListMembers } from "../../internal/types/members.js";
import type { Cell } from "../../internal/types/shapes.js";
import type {
  Ceiling,
  Exceeds,
  One,
  Tally,
  Times,
  ToTally,
  Zero,
} from "../../internal/types/tally.js";
import type { Unmarked } from "../matchers/marks.js";
import type { SlotName } from "../messages.js";
import type { NamedKeys, ObjectLiteral } from "./objects.js";
import type {
  Blind,
  Forms,
  Inputs,
  Most,
  OrdinaryNames,
  OtherwiseNames,
  RequiredNames,
} from "./slot-tables.js";

// The union of all right calls, written out: for `Calls`, and for the list form of `anyOrder`.
//
// With a required `host` and an optional `port`, both slots are open at first. `host` is needed, so the
// list cannot end. It goes on with `host`, and then may end or take `port`, or with `port` and then `host`.

/** Why no union of at most `Limit` lists is exact, or `never` if one is. */
export type CallsProblem<Slots, Limit extends number> =
  IsNever<Unlimited<Slots>> extends false
    ? `${SlotName<Unlimited<Slots>>} takes any number of arguments, so no union lists the calls`
    : IsNever<Wider<Slots>> extends false
      ? `the type of ${SlotName<Wider<Slots>>} holds values of another slot, so no union of calls is exact`
      : Exceeds<CountCalls<Slots, ListMembers<keyof Slots, 9>>, ToTally<Limit>> extends true
        ? `there are over ${Limit} calls`
        : never;

type Unlimited<Slots, Name = keyof Slots> = Name extends unknown
  ? number extends Most<Slots, Name>
    ? Name
    : never
  : never;

/** The `otherwise` slots whose type holds values of an ordinary slot. */
type Wider<Slots, Name = OtherwiseNames<Slots>> = Name extends keyof Slots
  ? IsNever<
      Extract<Inputs<Slots>[OrdinaryNames<Slots> & keyof Slots], Inputs<Slots>[Name]>
    > extends true
    ? never
    : Name
  : never;

/** Nine slots have 362,880 orders, and a list of over 20 would be too deep to build. */
type CountCalls<Slots, Names, Length extends Tally = Zero> = Names extends [
  infer Name,
  ...infer Rest,
]
  ? Names["length"] extends 9
    ? `${Ceiling}|`
    : CountWith<
        Slots,
        Rest,
        Length,
        Name extends RequiredNames<Slots> ? One : Zero,
        ToTally<Most<Slots, Name> & number>
      >
  : One;

/** The calls in which one more slot has `Taken` arguments, or more up to `Last`, among `Length` others. */
type CountWith<
  Slots,
  Rest,
  Length extends Tally,
  Taken extends Tally,
  Last extends Tally,
  Total extends Tally = Zero,
> = true extends Exceeds<Taken, Last> | Exceeds<Total, Ceiling>
  ? Total
  : Exceeds<`${Length}${Taken}`, ToTally<20>> extends true
    ? `${Ceiling}|`
    : CountWith<
        Slots,
        Rest,
        Length,
        `${Taken}|`,
        Last,
        `${Total}${Times<CountInterleavings<Length, Taken>, CountCalls<Slots, Rest, `${Length}${Taken}`>>}`
      >;

/** The type of an argument for a slot. */
export type ArgumentFor<Slots, Name extends keyof Slots> =
  Name extends RequiredNames<Slots>
    ? WithoutOthers<Taken<Slots, Name>, HeldObjects<Slots, Name>>
    : WithoutOthers<Taken<Slots, Name>, HeldObjects<Slots, Name>> | undefined;

/**
 * `anyObject()` takes an interface, which is no `Record<string, unknown>`. An index signature of `any`
 * takes every object, and the two symbols rule out functions and arrays.
 */
type Taken<Slots, Name extends keyof Slots> =
  ObjectLiteral extends Unmarked<Forms<Slots, Name, "anyObject">["input"]>
    ? string extends keyof Unmarked<Forms<Slots, Name, "anyObject">["input"]>
      ?
          | Exclude<Inputs<Slots>[Name], ObjectLiteral>
          // biome-ignore lint/suspicious/noExplicitAny: see above.
          | { [key: string]: any; [Symbol.hasInstance]?: never; [Symbol.unscopables]?: never }
      : Inputs<Slots>[Name]
    : Inputs<Slots>[Name];

/** An `Error` is a `{ message?: string }`, but it would not reach a slot for such options. */
type HeldObjects<Slots, Name extends keyof Slots> =
  IsNever<Forms<Slots, Name, Exclude<Blind, "callback">>> extends true
    ? never
    : Extract<Inputs<Slots>[Exclude<keyof Slots, Name>], Taken<Slots, Name>>;

/** The keys that only those other values have rule them out. */
type WithoutOthers<Input, Others> =
  IsNever<Others> extends true
    ? Input
    : Input extends object
      ? Input & {
          [Key in Exclude<
            | NamedKeys<Others>
            | ([Extract<Others, CallableFunction>] extends [never] ? never : "apply"),
            NamedKeys<Input>
          >]?: never;
        }
      : Input;

/** A slot that a list may still use, `Left` more times. */
export interface OpenSlot<
  Name = unknown,
  Argument extends Cell = Cell,
  Left = Tally,
  IsNeeded = boolean,
> {
  name: Name;
  argument: Argument;
  left: Left;
  isNeeded: IsNeeded;
}

/** `Cells` has each slot's argument in a 1-tuple, which may have a label. */
export type CallLists<Slots, Cells extends { [Name in keyof Slots]: Cell }> =
  Lists<
    {
      [Name in keyof Slots]-?: OpenSlot<
        Name,
        Cells[Name],
        ToTally<Most<Slots, Name> & number>,
        Name extends RequiredNames<Slots> ? true : false
      >;
    }[keyof Slots]
  > extends infer Shown
    ? Shown
    : never;

/** A list may end once no slot is needed. Or it goes on with any slot that is open. */
type Lists<Open> = [Extract<Open, { isNeeded: true }>] extends [never]
  ? [] | Continued<Open, Open>
  : Continued<Open, Open>;

type Continued<Next, Open> = Next extends OpenSlot
  ? [...Next["argument"], ...Lists<Exclude<Open, { name: Next["name"] }> | Used<Next>>]
  : never;

type Used<Slot extends OpenSlot> = Slot["left"] extends `||${infer Fewer}`
  ? OpenSlot<Slot["name"], Slot["argument"], `|${Fewer}`, false>
  : never;
