import type { Cursor } from "../lazy-sequence.js";
import { countChoices } from "./counts.js";

/**
 * Steps through the rising lists of `size` positions, each at least `gap` past the one before.
 * A gap of 1 gives combinations, and a gap of 0 gives them with replacement.
 */
export function choiceCursor<Item>(
  list: Item[],
  size: number,
  gap: 0 | 1,
  rank: bigint,
): Cursor<Item[]> {
  const positions = positionsAt(list.length, size, gap, rank);
  const current = positions.map((position) => list[position]);
  return () => {
    const result = current.slice();
    // Find the last place that can still rise. Those after it then follow as closely as they may.
    let place = size - 1;
    for (let top = list.length - 1; place >= 0 && positions[place] === top; top -= gap) place--;
    if (place < 0) return result;
    for (let position = positions[place] + 1; place < size; place++, position += gap) {
      positions[place] = position;
      current[place] = list[position];
    }
    return result;
  };
}

/**
 * Walks the candidates, and takes each one whose block of results holds the rank. A repeated item
 * counts as a further candidate, which turns a choice with replacement into one without.
 */
function positionsAt(length: number, size: number, gap: 0 | 1, rank: bigint): number[] {
  const positions: number[] = [];
  let candidates = gap ? length : length + size - 1;
  let results = size ? countChoices(candidates, size) : 1n;
  // How many results there are from the wanted one to the end of those that are left.
  let fromEnd = results - rank;
  for (let position = 0, left = size; left > 0; left--, candidates--, position += gap) {
    // Try to pass `stride` candidates at once. A leap costs about as much as `left` single steps.
    for (let stride = Math.ceil(candidates / left); stride > 0; ) {
      if (stride < left) stride = 1;
      const later =
        stride > 1
          ? countChoices(candidates - stride, left)
          : (results * BigInt(candidates - left)) / BigInt(candidates);
      if (later < fromEnd) {
        if (stride === 1) {
          fromEnd -= later;
          results -= later;
        }
        stride >>= 1;
      } else {
        results = later;
        candidates -= stride;
        position += stride;
      }
    }
    positions.push(position);
  }
  return positions;
}
