import type { Cursor } from "../sequence.js";
import { toDigits } from "./digits.js";

/**
 * The rank is a mixed-radix number, whose digit at a place says which of the unused items stands
 * there. `pool` holds the current result and, after it, the unused items in their given order.
 */
export function permutationCursor<Item>(list: Item[], size: number, rank: bigint): Cursor<Item[]> {
  const pool = list.slice();
  const { length } = pool;
  const radixes = pool.slice(0, size).map((_, place): number => length - place);
  const digits = toDigits(rank, radixes);
  digits.forEach((digit, place): void => {
    if (digit) pool.splice(place, 0, pool.splice(place + digit, 1)[0]);
  });

  // When every item is used, the last place has no choice.
  const lastChoice = Math.min(size, length - 1) - 1;
  return (): Item[] => {
    const result = size === length ? pool.slice() : pool.slice(0, size);
    for (let place = lastChoice; place >= 0; place--) {
      const item = pool[place];
      const next = place + ++digits[place];
      if (next < length) {
        pool[place] = pool[next];
        pool[next] = item;
        break;
      }
      // This place has had every item. Put the last back at the end, and carry.
      digits[place] = 0;
      for (let index = place + 1; index < length; index++) pool[index - 1] = pool[index];
      pool[length - 1] = item;
    }
    return result;
  };
}
