import type { IsAny, IsNever } from "type-fest";
import type { IsTuple } from "./check/call/outcome.js";
import type { Accepts } from "./check/route/parameter.js";
import type { MayFill, Opaque, Routes, WillFill } from "./check/route/route.js";
import type { Inputs, IsMany, RequiredNames } from "./check/slots/tables.js";
import type { HasSlots, SlotsIn } from "./signature.js";

/**
 * For each slot, the type of the argument that a call gave it, before any conversion: `undefined` if
 * it gave none, and a tuple for a `.many()` slot. Use it where a result's type depends on the arguments.
 *
 * @example
 * ```ts
 * import { anyOrder, type GivenArgs, slot } from "anyorder";
 *
 * const options = anyOrder({ status: slot("number"), tags: slot("string").many(), quiet: slot("boolean") });
 *
 * type Given = GivenArgs<typeof options, ["a", 404, "b"]>; // => { status: 404; tags: ["a", "b"]; quiet: undefined }
 * ```
 */
export type GivenArgs<Parser extends HasSlots, Args extends readonly unknown[]> = {
  -readonly [Name in keyof SlotsIn<Parser>]: GivenArg<Parser, Args, Name>;
} & {};

/**
 * One key of `GivenArgs`: the type of the argument that a call gave to the slot `Name`.
 *
 * @example
 * ```ts
 * import { anyOrder, type GivenArg, slot } from "anyorder";
 *
 * const options = anyOrder({ status: slot("number"), tags: slot("string").many() });
 *
 * type Status = GivenArg<typeof options, ["a", 404], "status">; // => 404
 * ```
 */
export type GivenArg<
  Parser extends HasSlots,
  Args extends readonly unknown[],
  Name extends keyof SlotsIn<Parser>,
> =
  ArgumentOf<SlotsIn<Parser>, Name, Args> extends infer Type extends Widest<SlotsIn<Parser>, Name>
    ? Type
    : Widest<SlotsIn<Parser>, Name>;

/**
 * The widest type that `GivenArg` can have for a slot. It is what generic code sees while the arguments
 * are unknown.
 */
type Widest<Slots, Name extends keyof Slots> =
  IsMany<Slots, Name> extends true
    ? Accepts<Slots, Name>[]
    : Accepts<Slots, Name> | (Name extends RequiredNames<Slots> ? never : undefined);

type ArgumentOf<Slots, Name extends keyof Slots, Args> = Args extends readonly [infer Lone]
  ? IsAny<Lone> extends true
    ? FromList<Slots, Name, Args>
    : FromLone<Slots, Name, Lone>
  : FromList<Slots, Name, Args>;

type FromLone<Slots, Name extends keyof Slots, Lone> = Lone extends unknown
  ? FromList<Slots, Name, IsTuple<Slots, Lone> extends true ? Lone : [Lone]>
  : never;

type FromList<Slots, Name extends keyof Slots, List> =
  IsMany<Slots, Name> extends true
    ? Collect<Slots, Name, List>
    : Collect<Slots, Name, List> extends infer Found extends unknown[]
      ?
          | Only<Found>
          | (Name extends RequiredNames<Slots> ? never : [] extends Found ? undefined : never)
      : never;

/**
 * The one argument among those `Found` for a single slot. A list of two is dropped, since that call
 * would throw.
 */
type Only<Found extends unknown[]> = Found extends [unknown, unknown, ...unknown[]]
  ? never
  : Found extends [infer First, ...unknown[]]
    ? First
    : Found[number];

/**
 * A tuple of the arguments that go to the slot `Name`. An argument that may or may not go there gives
 * two tuples: one with it, and one without.
 */
type Collect<
  Slots,
  Name extends keyof Slots,
  Remaining,
  Found extends unknown[] = [],
> = Remaining extends readonly []
  ? Found
  : Remaining extends readonly [infer Arg, ...infer Rest]
    ? Collect<
        Slots,
        Name,
        Rest,
        | (IsNever<PartFor<Slots, Name, Arg>> extends true
            ? never
            : [...Found, PartFor<Slots, Name, Arg>])
        | (Name extends WillFill<Routes<Slots, Arg>> ? never : Found)
      >
    : Remaining extends readonly [...infer Spread, infer Last]
      ? [...Collect<Slots, Name, Spread, Found>, ...Collect<Slots, Name, [Last]>]
      : Remaining extends readonly unknown[]
        ? IsNever<PartFor<Slots, Name, Remaining[number]>> extends true
          ? Found
          : [...Found, ...PartFor<Slots, Name, Remaining[number]>[]]
        : never;

/** The members of an argument's type that may go to a slot. */
type PartFor<Slots, Name extends keyof Slots, Arg> =
  Opaque extends Routes<Slots, Arg>
    ? Inputs<Slots>[Name]
    : Arg extends unknown
      ? Name extends MayFill<Routes<Slots, Arg>>
        ? Arg extends Accepts<Slots, Name>
          ? Arg
          : Arg & Inputs<Slots>[Name]
        : never
      : never;
