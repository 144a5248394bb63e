import type { Refused } from "anyorder";
import type { IsNever } from "type-fest";
import type { Accepts } from "../../any-order/check/route/parameter.js";
import type { Inputs, Literals, RequiredNames } from "../../any-order/check/slots/tables.js";
import type { SlotName } from "../../any-order/messages.js";
import type { HasSlots, SlotsIn } from "../../any-order/signature.js";

/**
 * The types of `cases(parser, variants)` and `wrongCases(parser, variants)`.
 */

/**
 * A rest parameter for the overloads that take a parser. Given a table of variants instead, they then
 * have the wrong arity, so the compiler reports a mistake in the table without them.
 */
export type OnlyForParser<Fn> = Fn extends (...args: never) => unknown ? [] : [never, never];

type SlotsOf<Fn> = Fn extends HasSlots ? SlotsIn<Fn> : unknown;

/** The slots whose values cannot be listed, and so need variants. */
type OpenEnded<Slots, Name = keyof Slots> = Name extends keyof Slots
  ? IsNever<OpenEndedValues<Inputs<Slots>[Name]>> extends true
    ? never
    : Name
  : never;

type OpenEndedValues<Input> = Input extends boolean | null
  ? never
  : Input extends bigint | symbol
    ? bigint extends Input
      ? Input
      : symbol extends Input
        ? Input
        : never
    : IsNever<Literals<Input>> extends true
      ? Input
      : never;

export type VariantsFor<Fn, Slots = SlotsOf<Fn>> = {
  readonly [Name in Exclude<keyof Slots, OpenEnded<Slots>>]?:
    | readonly Accepts<Slots, Name>[]
    | { readonly [name: string]: Accepts<Slots, Name> };
} & {
  readonly [Name in OpenEnded<Slots> & keyof Slots]:
    | readonly Accepts<Slots, Name>[]
    | { readonly [name: string]: Accepts<Slots, Name> };
} extends infer Both
  ? { [Name in keyof Both]: Both[Name] }
  : never;

/**
 * Refuses each key of the variants that is no slot. The compiler does not check an inferred type for
 * misspelt keys.
 */
export type OnlySlots<Fn, Variants, Extra = Exclude<keyof Variants, keyof SlotsOf<Fn>>> = [
  Extra,
] extends [never]
  ? unknown
  : { readonly [Name in Extra & PropertyKey]: Refused<`${SlotName<Name>} is not a slot`> };

/** The variants of every slot: its variants, or else its literals. */
export type TableOf<Fn, Variants, Slots = SlotsOf<Fn>> = {
  -readonly [Name in keyof Slots]: Variants extends {
    readonly [Key in Name]: infer Given extends object;
  }
    ? Given
    : Inputs<Slots>[Name][];
} & {};

export type RequiredIn<Fn, Variants> = Extract<
  RequiredNames<SlotsOf<Fn>>,
  keyof TableOf<Fn, Variants>
>;
