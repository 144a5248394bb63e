import type { Cursor, Seek } from "../lazy-sequence.js";
import { multisetOrders } from "./multiset-cursor.js";

// An interleaving is an order of turns: for each place, the index of the list that gives its next item.

/** The number of interleavings of some lists, and the way to each. */
export function interleavingOrders(lists: unknown[][]): { count: bigint; seek: Seek<unknown[]> } {
  const { count, seek } = multisetOrders(lists.flatMap((list, index) => list.map(() => index)));
  return { count, seek: (rank) => cursorFrom(lists, seek(rank)()) };
}

function cursorFrom(lists: unknown[][], turns: number[]): Cursor<unknown[]> {
  const used = lists.map(() => 0);
  const current = turns.map((turn) => lists[turn][used[turn]++]);
  return () => {
    const result = current.slice();
    const first = advance(turns);
    // The places that changed have the same turns among them, so each list still ends where it did.
    for (let index = 0; index < lists.length; index++) used[index] = lists[index].length;
    for (let place = turns.length - 1; place >= first; place--) {
      current[place] = lists[turns[place]][--used[turns[place]]];
    }
    return result;
  };
}

/** Steps to the next order, lexicographically, and gives the first place that changed. */
function advance(turns: number[]): number {
  let pivot = turns.length - 2;
  while (pivot >= 0 && turns[pivot] >= turns[pivot + 1]) pivot--;
  if (pivot < 0) return turns.length;
  let next = turns.length - 1;
  while (turns[next] <= turns[pivot]) next--;
  swap(turns, pivot, next);
  for (let low = pivot + 1, high = turns.length - 1; low < high; ) swap(turns, low++, high--);
  return pivot;
}

function swap(list: number[], a: number, b: number): void {
  const kept = list[a];
  list[a] = list[b];
  list[b] = kept;
}
