import type { IsNever } from "type-fest";
import type {
  ArgumentLists,
  CountLists,
  OpenSlot,
  Room,
} from "../../../internal/types/argument-lists.js";
import type { ListMembers } from "../../../internal/types/members.js";
import type { NamedKeys, ObjectLiteral } from "../../../internal/types/plain.js";
import type { Cell } from "../../../internal/types/shapes.js";
import type { Exceeds, One, ToTally, Zero } from "../../../internal/types/tally.js";
import type { Refused } from "../../../refused.js";
import type { Unmarked } from "../../matchers/marks.js";
import type { SlotName } from "../../messages.js";
import type { ShallowKind } from "../../precedence.js";
import type { Routes, To } from "../route/route.js";
import type {
  Forms,
  Inputs,
  Literals,
  Most,
  OrdinaryNames,
  OtherwiseNames,
  RequiredNames,
} from "../slots/tables.js";

/**
 * The union of all right calls, written out: for `Calls`, and for `anyOrder` with a list of slots.
 */

/** Why no union of at most `Limit` lists is exact, or `never` if one is. */
export type CallsProblem<Slots, Limit extends number> =
  IsNever<UnlimitedNames<Slots>> extends false
    ? `${SlotName<UnlimitedNames<Slots>>} takes any number of arguments, so no union lists the calls`
    : IsNever<WiderOtherwiseNames<Slots>> extends false
      ? `the type of ${SlotName<WiderOtherwiseNames<Slots>>} holds values of another slot, so no union of calls is exact`
      : Exceeds<CountLists<RoomsOf<Slots>>, ToTally<Limit>> extends true
        ? `there are over ${Limit} calls`
        : never;

type UnlimitedNames<Slots, Name = keyof Slots> = Name extends unknown
  ? number extends Most<Slots, Name>
    ? Name
    : never
  : never;

/** The `otherwise` slots whose type holds values of an ordinary slot. */
type WiderOtherwiseNames<Slots, Name = OtherwiseNames<Slots>> = Name extends keyof Slots
  ? IsNever<
      Extract<Inputs<Slots>[OrdinaryNames<Slots> & keyof Slots], Inputs<Slots>[Name]>
    > extends true
    ? never
    : Name
  : never;

type RoomsOf<Slots, Names = ListMembers<keyof Slots, 9>> = {
  [Index in keyof Names]: Room<
    Names[Index] extends RequiredNames<Slots> ? One : Zero,
    MostOf<Slots, Names[Index]>
  >;
};

type MostOf<Slots, Name> = ToTally<Most<Slots, Name> & number>;

/** The type of an argument for a slot. */
export type ArgumentFor<Slots, Name extends keyof Slots> =
  | WithoutOthers<
      RefusingSharedValues<Slots, Name, AdmittedInput<Slots, Name>>,
      AssignableOthers<Slots, Name>
    >
  | (Name extends RequiredNames<Slots> ? never : undefined) extends infer Shown
  ? Shown
  : never;

/**
 * A slot's input, with a refusal in place of each enum member whose value another slot has too. The
 * parser sees only the value.
 */
type RefusingSharedValues<Slots, Name, Input> =
  Input extends Literals<Input>
    ? Routes<Slots, Input> extends To<Name>
      ? Input
      : Refused<`${Input & (string | number)} is a value of another slot too`>
    : Input;

/**
 * A slot's input, widened for `anyObject()`. That takes an interface, which is no `Record<string, unknown>`. An index signature of `any`
 * takes every object, and the two symbols rule out functions and arrays.
 */
type AdmittedInput<Slots, Name extends keyof Slots> =
  ObjectLiteral extends Unmarked<Forms<Slots, Name, "anyObject">["input"]>
    ? string extends keyof Unmarked<Forms<Slots, Name, "anyObject">["input"]>
      ?
          | Exclude<Inputs<Slots>[Name], ObjectLiteral>
          // biome-ignore lint/suspicious/noExplicitAny: see above.
          | { [key: string]: any; [Symbol.hasInstance]?: never; [Symbol.unscopables]?: never }
      : Inputs<Slots>[Name]
    : Inputs<Slots>[Name];

/**
 * The other slots' inputs that are assignable to this slot's, but would never reach it. For example, an
 * `Error` is assignable to `{ message?: string }`.
 */
type AssignableOthers<Slots, Name extends keyof Slots> =
  IsNever<Forms<Slots, Name, Exclude<ShallowKind, "callback">>> extends true
    ? never
    : Extract<Inputs<Slots>[Exclude<keyof Slots, Name>], AdmittedInput<Slots, Name>>;

/**
 * `Input`, made to reject `Others` by forbidding the keys that only they have. Only string keys are
 * used, since a declaration file could not spell a symbol here.
 */
type WithoutOthers<Input, Others> =
  IsNever<Others> extends true
    ? Input
    : Input extends object
      ? Input & {
          [Key in Exclude<
            | Extract<NamedKeys<Others>, string>
            | ([Extract<Others, CallableFunction>] extends [never] ? never : "apply"),
            NamedKeys<Input> | keyof typeof Object.prototype
          >]?: never;
        }
      : Input;

/** The union of every right argument list. `Cells` has each slot's argument in a 1-tuple, which may have a label. */
export type CallLists<Slots, Cells extends { [Name in keyof Slots]: Cell }> =
  ArgumentLists<
    {
      [Name in keyof Slots]-?: OpenSlot<
        Name,
        Cells[Name],
        MostOf<Slots, Name>,
        Name extends RequiredNames<Slots> ? true : false
      >;
    }[keyof Slots]
  > extends infer Shown
    ? Shown
    : never;
