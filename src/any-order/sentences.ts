import type { ListMembers } from "../internal/types/members.js";

// What is wrong with a call. Each sentence is a type, for the compiler to print, and a function
// that must return that type, so the two cannot drift apart.

export type GivenTwice<
  Slot extends string,
  Argument extends string,
  Verb extends string = "is",
> = `${Slot} ${Verb} given twice, again as ${Argument}`;

export type Missing<Slot extends string> = `${Slot} is required and missing`;

export type FitsNoSlot<
  Argument extends string,
  Slots extends string,
> = `${Argument} fits no slot (${Slots})`;

export type Overlap<
  Slot extends string,
  Other extends string,
> = `slots ${Slot} and ${Other} overlap`;

export type FitsBoth<
  Slot extends string,
  Other extends string,
  Argument extends string,
> = `${Overlap<Slot, Other>}: ${Argument} fits both`;

export type SlotName<Key> = Key extends string | number ? `${Key}` : "a symbol";

/** Up to eight slots' names, as a list. */
export type SlotNames<Keys> = JoinNames<ListMembers<Keys, 9>>;

type JoinNames<Keys, Shown extends unknown[] = []> = Keys extends [infer Key, ...infer Rest]
  ? Shown["length"] extends 8
    ? "…"
    : `${SlotName<Key>}${Rest extends [] ? "" : ", "}${JoinNames<Rest, [...Shown, Key]>}`
  : "";

export function givenTwice(slot: PropertyKey, index: number): GivenTwice<string, string> {
  return `${String(slot)} is given twice, again as argument ${index + 1}`;
}

export function missing(slot: PropertyKey): Missing<string> {
  return `${String(slot)} is required and missing`;
}

export function fitsNoSlot(index: number, slots: PropertyKey[]): FitsNoSlot<string, string> {
  return `argument ${index + 1} fits no slot (${slots.map(String).join(", ")})`;
}

export function fitsBoth(
  slot: PropertyKey,
  other: PropertyKey,
  index: number,
): FitsBoth<string, string, string> {
  return `slots ${String(slot)} and ${String(other)} overlap: argument ${index + 1} fits both`;
}
