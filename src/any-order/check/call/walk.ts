import type { IsNever } from "type-fest";
import type { MayFill, Opaque, Skipped, WillFill } from "../route/route.js";
import type { Most, RequiredNames } from "../slots/tables.js";
import type {
  ArgumentFault,
  ArgumentMessage,
  CountFilling,
  Fault,
  MisfitMessage,
  MissingFault,
} from "./fault.js";

/**
 * A call is checked by walking its arguments' routes from left to right, noting the slots that they
 * fill. For `connect(1, "a", 2)` the routes are `[To<"retries">, To<"host">, To<"retries">]`. After
 * two steps both slots are full, so the third ends the walk in a `Fault` with the index 2.
 */

/** The end of a right call. `Full` has the slots that may have no room left. */
export interface Done<Full = unknown> {
  done: true;
  full: Full;
}

/**
 * Walks the `Remaining` routes, and gives `Done` or the first `Fault`. The other parameters are its state:
 *
 * - `Seen`: the routes that it has walked.
 * - `Full`: the slots that may have no room left.
 * - `Filled`: the slots that surely have an argument, or that only the run time could find empty.
 * - `AfterSpread`: whether it has passed a spread, so that no one argument can be underlined.
 */
export type Walk<
  Slots,
  Remaining,
  Seen extends unknown[] = [],
  Full = never,
  Filled = never,
  AfterSpread = false,
> = Remaining extends readonly [infer Routes, ...infer Rest]
  ? // Without `infer`, a call with generic arguments would cost the compiler over ten times as much.
    ArgumentMessage<Slots, Routes, Seen, Full, AfterSpread> extends infer Reason extends string
    ? IsNever<Reason> extends true
      ? Walk<
          Slots,
          Rest,
          [...Seen, Routes],
          Full | NowFull<Slots, MayFill<Routes>, [...Seen, Routes]>,
          Filled | (Opaque extends Routes ? keyof Slots : WillFill<Routes>),
          AfterSpread
        >
      : ArgumentFault<Reason, Slots, Routes, Seen, Full, Filled, AfterSpread>
    : never
  : Remaining extends readonly []
    ? AfterLastArgument<Slots, Full, Filled, AfterSpread extends true ? [] : Seen>
    : WalkOpenEnd<Slots, Remaining, Seen, Full, Filled, AfterSpread>;

/** Those of the slots `Name`, which an argument has just filled, that may have no room left. */
type NowFull<Slots, Name, Seen> = Name extends unknown
  ? number extends Most<Slots, Name>
    ? never
    : 1 extends Most<Slots, Name>
      ? Name
      : CountFilling<Seen, Name, "may"> extends Most<Slots, Name>
        ? Name
        : never
  : never;

/** `Walk`, where the next argument is optional or a spread. */
type WalkOpenEnd<
  Slots,
  Remaining,
  Seen extends unknown[],
  Full,
  Filled,
  AfterSpread,
> = Remaining extends readonly [...infer Spread, infer Last]
  ? // The arguments after a spread are walked before it.
    Walk<Slots, [Last, ...Spread], Seen, Full, Filled, true>
  : Remaining extends readonly [(infer Routes)?, ...infer Rest]
    ? "0" extends keyof Remaining
      ? // An optional argument may be skipped.
        Walk<Slots, [Routes | Skipped, ...Rest], Seen, Full, Filled, AfterSpread>
      : // A spread need only fit, and may fill any slot that it fits.
        IsNever<MisfitMessage<Slots, Routes, string>> extends true
        ? AfterLastArgument<
            Slots,
            Full,
            Filled | (Opaque extends Routes ? keyof Slots : MayFill<Routes>)
          >
        : Fault<MisfitMessage<Slots, Routes, "a spread argument">, never, Full, Filled, "misfit">
    : never;

/** After the last argument, the call is right unless a required slot is still empty. */
type AfterLastArgument<
  Slots,
  Full,
  Filled,
  Seen = [],
  Lacking = Exclude<RequiredNames<Slots>, Filled>,
> = IsNever<Lacking> extends true ? Done<Full> : MissingFault<Slots, Lacking, Seen, Full, Filled>;
