import type { AxisLists } from "../axes.js";
import type { Cursor } from "../lazy-sequence.js";
import { toDigits } from "./digits.js";

/** An odometer: the rank is a mixed-radix number with one digit for each axis. */
export function productCursor(
  lists: unknown[][],
  toRow: AxisLists["toRow"],
  rank: bigint,
): Cursor<object> {
  const radixes = lists.map((list) => list.length);
  const digits = toDigits(rank, radixes);
  const current = digits.map((digit, axis) => lists[axis][digit]);
  return () => {
    const result = toRow(current);
    for (let axis = lists.length - 1; axis >= 0; axis--) {
      const list = lists[axis];
      const digit = digits[axis] + 1 < list.length ? digits[axis] + 1 : 0;
      digits[axis] = digit;
      current[axis] = list[digit];
      if (digit) break;
    }
    return result;
  };
}
