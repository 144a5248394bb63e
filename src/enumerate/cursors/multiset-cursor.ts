import type { Cursor, Seek } from "../lazy-sequence.js";

// An order is a list of positions in which equal items keep their given order. So at each place,
// the candidates are the earliest unused position of each value.

/** The number of distinct orders of a list in which items may be equal, and the way to each. */
export function multisetOrders<Item>(list: Item[]): { count: bigint; seek: Seek<Item[]> } {
  // For each position, how many equal items stand there or later, and where the next one stands.
  const copies = list.map(() => 0);
  const next = copies.slice();
  const earliest = new Map<unknown, number>();
  let count = 1n;
  for (let position = list.length - 1; position >= 0; position--) {
    next[position] = earliest.get(list[position]) ?? list.length;
    earliest.set(list[position], position);
    copies[position] = (copies[next[position]] ?? 0) + 1;
    count = (count * BigInt(list.length - position)) / BigInt(copies[position]);
  }

  // At each place the results fall into equal parts, one for each unused item, and a candidate owns
  // as many parts as it has copies. So one division finds the part, and small numbers its owner.
  function seek(rank: bigint): Cursor<Item[]> {
    const owned = copies.slice();
    for (const later of next) owned[later] = 0;
    let results = count;
    let rest = rank;
    const order = list.map((_, place) => {
      const parts = BigInt(list.length - place);
      const part = Number((rest * parts) / results);
      let position = 0;
      let passed = 0;
      while (passed + owned[position] <= part) passed += owned[position++];
      rest -= (results * BigInt(passed)) / parts;
      results = (results * BigInt(copies[position])) / parts;
      owned[next[position]] = copies[position] - 1;
      owned[position] = 0;
      return position;
    });
    return () => {
      const result = order.map((position) => list[position]);
      advance(list, order);
      return result;
    };
  }
  return { count, seek };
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
      const freed = order.splice(place).sort((a, b) => a - b);
      order.push(next);
      for (const other of freed) if (other !== next) order.push(other);
      return;
    }
  }
}
