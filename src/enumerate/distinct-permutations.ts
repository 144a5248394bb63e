import { copyItems } from "../internal/values/input.js";
import type { PermutationOf } from "./permutations.js";
import { type Cursor, LazySequence, type Sequence } from "./sequence.js";

/**
 * Yields every order of the items, where equal items (SameValueZero) are not told apart.
 * These are the results of `permutations`, in its order, without the repeats.
 *
 * @example
 * ```ts
 * import { distinctPermutations } from "anyorder";
 *
 * distinctPermutations([1, 1, 2]).toArray(); // => [[1, 1, 2], [1, 2, 1], [2, 1, 1]]
 * ```
 */
export function distinctPermutations<const Items extends readonly unknown[]>(
  items: Items,
): Sequence<PermutationOf<Items>>;
/** Yields every order of an iterable's items, where equal items are not told apart. */
export function distinctPermutations<Item>(items: Iterable<Item>): Sequence<Item[]>;
export function distinctPermutations(items: Iterable<unknown>): Sequence<unknown[]> {
  const list = copyItems(items);
  // For each position, how many equal items stand there or later.
  const copies = list.map((): number => 0);
  const seen = new Map<unknown, number>();
  let count = 1n;
  for (let position = list.length - 1; position >= 0; position--) {
    copies[position] = (seen.get(list[position]) ?? 0) + 1;
    seen.set(list[position], copies[position]);
    count = (count * BigInt(list.length - position)) / BigInt(copies[position]);
  }

  return new LazySequence(count, (rank): Cursor<unknown[]> => {
    const order = orderAt(list, copies, count, rank);
    return (): unknown[] => {
      const result = order.map((position): unknown => list[position]);
      advance(list, order);
      return result;
    };
  });
}

// An order is a list of positions in which equal items keep their given order. So at each place,
// the candidates are the earliest unused position of each value.

function orderAt(list: unknown[], copies: number[], count: bigint, rank: bigint): number[] {
  const unused = [...list.keys()];
  let results = count;
  let rest = rank;
  return list.map((): number => {
    const passed = new Set<unknown>();
    for (let index = 0; ; index++) {
      const position = unused[index];
      if (passed.has(list[position])) continue;
      const taking = (results * BigInt(copies[position])) / BigInt(unused.length);
      if (rest < taking) {
        results = taking;
        return unused.splice(index, 1)[0];
      }
      rest -= taking;
      passed.add(list[position]);
    }
  });
}

/** Finds the last place that has a later candidate, takes it, and sorts what follows. */
function advance(list: unknown[], order: number[]): void {
  const earliest = new Map<unknown, number>();
  for (let place = order.length - 1; place >= 0; place--) {
    const position = order[place];
    earliest.set(list[position], position);
    let next = Infinity;
    for (const candidate of earliest.values()) {
      if (candidate > position && candidate < next) next = candidate;
    }
    if (next < Infinity) {
      const freed = order.splice(place).sort((a, b): number => a - b);
      order.push(next);
      for (const other of freed) if (other !== next) order.push(other);
      return;
    }
  }
}
