import type { Filling, TypesOf } from "../../slot-definition.js";

/** What a slot gives when it is left empty, beyond what it gives when filled. */
type WhenEmpty<Presence, Traits> = Traits extends { fallback: infer Made }
  ? Made
  : Presence extends "defaulted" | "required"
    ? never
    : "many" extends keyof Traits
      ? never
      : undefined;

/** `& {}` makes an editor show the resulting object type, and not the name of this alias. */
export type Parsed<Slots> = {
  -readonly [Name in keyof Slots]:
    | Filling<TypesOf<Slots[Name]>["output"], TypesOf<Slots[Name]>["traits"]>
    | WhenEmpty<TypesOf<Slots[Name]>["presence"], TypesOf<Slots[Name]>["traits"]>;
} & {};
