import type { ListMembers } from "../internal/types/members.js";

// The error messages. Each is a type, for the compiler to print, and the parser must throw one of
// those types, so the two cannot drift apart. None has an argument's position, which would be
// untrue in a wrapper with parameters of its own.

export type GivenTooOften<
  Slot extends string,
  Most extends number,
  Verb extends string = "is",
> = `${Slot} ${Verb} given ${TooOften<Most>}`;

export type TooOften<Most extends number> = Most extends 1 ? "twice" : `more than ${Most} times`;

export type MissingSlot<Slot extends string> = `${Slot} is required and missing`;

/**
 * The message for an argument whose type spans several slots, as `string | number` may. It has no
 * run-time twin.
 */
export type TooWide<
  Risk extends string,
  Argument extends string,
> = `${Risk}, since ${Argument} is too wide; narrow it, or make it a fixed parameter`;

/** At run time, `Argument` is the value. */
export type FitsNoSlot<
  Argument extends string,
  Slots extends string,
> = `${Argument} fits no slot (${Slots})`;

export type Overlap<
  Slot extends string,
  Other extends string,
  Detail extends string = "",
> = `slots ${Slot} and ${Other} overlap${Detail}; use .otherwise() or .many()`;

export type FitsBoth<Slot extends string, Other extends string, Argument extends string> = Overlap<
  Slot,
  Other,
  `: ${Argument} fits both`
>;

export type MayBeTuple<Slot extends string> =
  `the array may be the argument tuple, or meant for ${Slot}; write f(a, b) for a tuple, or f(array, undefined) for one array`;

export const EMPTY_LIST = "the list of slots is empty";

export const MANY_TOO_LATE = "many must come before a default";

export const NO_SCHEMA =
  "anyorder/mini takes no schema; import anyOrder, slot and arrayOf from anyorder";

export type SlotName<Key> = Key extends string | number ? `${Key}` : "a symbol";

/** Up to eight slots' names, as a list. */
export type SlotNames<Keys> = JoinNames<ListMembers<Keys, 9>>;

type JoinNames<Keys, Shown extends unknown[] = []> = Keys extends [infer Key, ...infer Rest]
  ? Shown["length"] extends 8
    ? "…"
    : `${SlotName<Key>}${Rest extends [] ? "" : ", "}${JoinNames<Rest, [...Shown, Key]>}`
  : "";

/** What the parser may throw for a wrong call. */
export type CallError =
  | GivenTooOften<string, 1>
  | GivenTooOften<string, number>
  | MissingSlot<string>
  | `${FitsNoSlot<string, string>}${string}`
  | FitsBoth<string, string, "an argument">
  | MayBeTuple<string>;
