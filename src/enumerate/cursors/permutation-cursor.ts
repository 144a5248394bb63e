import type { Cursor } from "../lazy-sequence.js";
import { toDigits } from "./digits.js";

/**
 * The rank is a mixed-radix number, whose digit at a place says which of the unused items stands
 * there. `pool` holds the current result and, after it, the unused items in their given order.
 */
export function permutationCursor<Item>(list: Item[], size: number, rank: bigint): Cursor<Item[]> {
  const pool = list.slice();
  const { length } = pool;
  const digits = digitsOf(length, size, rank);
  digits.forEach((digit, place) => {
    if (digit) pool.splice(place, 0, pool.splice(place + digit, 1)[0]);
  });

  // When every item is used, the last place has no choice.
  const lastChoice = Math.min(size, length - 1) - 1;
  return () => {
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

/** One result. Where it is short beside the list, this takes no time for the unused items. */
export function permutationAt<Item>(list: Item[], size: number, rank: bigint): Item[] {
  if (size * size > list.length) return permutationCursor(list, size, rank)();
  const used: number[] = [];
  return digitsOf(list.length, size, rank).map((digit) => {
    // `used` is sorted. Each used position up to the wanted one moves that one further on.
    let passed = 0;
    while (used[passed] <= digit + passed) passed++;
    used.splice(passed, 0, digit + passed);
    return list[digit + passed];
  });
}

function digitsOf(length: number, size: number, rank: bigint): number[] {
  const radixes: number[] = [];
  for (let place = 0; place < size; place++) radixes.push(length - place);
  return toDigits(rank, radixes);
}
