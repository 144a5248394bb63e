import type {
  At,
  IndexOfKey,
  IsEndlessKey,
  IsSingle,
  ListMembers,
} from "../../internal/types/members.js";
import type { EachInCell } from "../../internal/types/shapes.js";
import type { ToObjects } from "./cross.js";

/**
 * A product of at most four axes of at most five items has at most 625 rows. That is within every
 * budget, so it is not counted. Its rows of positions are worked out once for all products of that
 * shape, and each position is then looked up.
 */

interface PositionsByLength {
  1: 0;
  2: 0 | 1;
  3: 0 | 1 | 2;
  4: 0 | 1 | 2 | 3;
  5: 0 | 1 | 2 | 3 | 4;
}

/** The length of a tuple. Any other axis, a union of tuples too, has no one length. */
type AxisLength<Axis, Whole = Axis> = Axis extends readonly unknown[]
  ? [Whole] extends [Axis]
    ? Axis["length"]
    : number
  : number;

type Lengths<Given> = { -readonly [Index in keyof Given]: AxisLength<Given[Index]> };

/** Every row of positions, or `never` if the axes are not few, short and of fixed lengths. */
type PositionRows<Lengths, Row extends unknown[] = []> = Lengths extends []
  ? Row
  : [Lengths, Row["length"]] extends [
        [infer Length extends keyof PositionsByLength, ...infer Rest],
        0 | 1 | 2 | 3,
      ]
    ? IsSingle<Length> extends true
      ? PositionRows<Rest, [...Row, ...EachInCell<PositionsByLength[Length]>]>
      : never
    : never;

type ToTuples<Given, Row> = Row extends unknown
  ? { [Index in keyof Row]: At<At<Given, Index>, Row[Index]> }
  : never;

/** An object is crossed as the tuple of its axes, as it is by `Cross`. */
type ObjectRows<Given, Keys> = { [Index in keyof Keys]: At<Given, Keys[Index]> } extends infer List
  ? ToObjects<Given, ToTuples<List, PositionRows<Lengths<List>>>, IndexOfKey<Keys>>
  : never;

/** The rows of one short tuple or object of short axes, and `never` for any other product. */
export type ShortProduct<Given> =
  IsSingle<Given> extends true
    ? Given extends readonly unknown[]
      ? ToTuples<Given, PositionRows<Lengths<Given>>>
      : true extends IsEndlessKey<keyof Given>
        ? never
        : ObjectRows<Given, ListMembers<keyof Given, 5>>
    : never;
