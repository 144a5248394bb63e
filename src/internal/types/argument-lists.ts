import type { CountInterleavings } from "./count-interleavings.js";
import type { Cell } from "./shapes.js";
import type { Ceiling, Exceeds, One, Tally, Times, ToTally, Zero } from "./tally.js";

/**
 * Every argument list that some slots allow: for `Calls`, `anyOrder` with a list of slots, and `Case`.
 *
 * With a required `host` and an optional `port`, both slots are open at first. `host` is needed, so the
 * list cannot end. It goes on with `host`, and then may end or take `port`, or with `port` and then `host`.
 */

/** A slot that a list may still use, `Left` more times. `Argument` may be a union of cells. */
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

/** A list may end once no slot is needed. Or it goes on with any slot that is open. */
export type ArgumentLists<Open> = [Extract<Open, { isNeeded: true }>] extends [never]
  ? [] | Continued<Open, Open>
  : Continued<Open, Open>;

type Continued<Next, Open> = Next extends OpenSlot
  ? [...Next["argument"], ...ArgumentLists<Exclude<Open, { name: Next["name"] }> | Used<Next>>]
  : never;

type Used<Slot extends OpenSlot> = Slot["left"] extends `||${infer Fewer}`
  ? OpenSlot<Slot["name"], Slot["argument"], `|${Fewer}`, false>
  : never;

/** A slot has from `Least` to `Most` arguments, and if it has any, they come in so many `Variants`. */
export type Room<Least extends Tally, Most extends Tally, Variants extends Tally = One> = [
  Least,
  Most,
  Variants,
];

/** How many lists a tuple of `Room`s allows. Nine have 362,880 orders, and a list of over 20 would be too deep to build. */
export type CountLists<Rooms, Length extends Tally = Zero> = Rooms extends [
  Room<infer Least, infer Most, infer Variants>,
  ...infer Rest,
]
  ? Rooms["length"] extends 9
    ? `${Ceiling}|`
    : CountWith<Rest, Length, Least, Most, Variants>
  : One;

/** The lists in which one more slot has `Taken` arguments, or more up to `Most`, among `Length` others. */
type CountWith<
  Rest,
  Length extends Tally,
  Taken extends Tally,
  Most extends Tally,
  Variants extends Tally,
  Total extends Tally = Zero,
> = true extends Exceeds<Taken, Most> | Exceeds<Total, Ceiling>
  ? Total
  : Exceeds<`${Length}${Taken}`, ToTally<20>> extends true
    ? `${Ceiling}|`
    : CountWith<
        Rest,
        Length,
        `${Taken}|`,
        Most,
        Variants,
        `${Total}${Times<Placings<Length, Taken, Variants>, CountLists<Rest, `${Length}${Taken}`>>}`
      >;

type Placings<
  Length extends Tally,
  Taken extends Tally,
  Variants extends Tally,
> = Taken extends Zero ? One : Times<CountInterleavings<Length, Taken>, Variants>;
