import { combinations } from "../../enumerate/combinations.js";
import { type Order, Ranking } from "./ranking.js";

// Items are numbered list by list, and `listOf` has each one's list.

/** Some items, in ascending order, and the orders of them that are still to be shown. */
export interface Group {
  readonly items: readonly number[];
  /** Its members are the positions in `items`. */
  readonly ranking: Ranking;
  /** The number of the order with rank 0. The others follow it. */
  readonly first: number;
  left: number;
}

export interface WantedOrders {
  readonly groups: Group[];
  /** For the number of each order, 1 if it is still to be shown. */
  readonly isWanted: Uint8Array;
}

/**
 * The orders of `strength` items that a suite must show, so that it shows every possible one.
 *
 * Most need not be asked for. If `a2` follows `a1` in its list, a schedule with `a2, b, c` has `a1, b, c` too.
 * So an order is left out if its first item could be a later one of its list, or its last an earlier one.
 */
export function wantedOrders(listOf: readonly number[], strength: number): WantedOrders {
  const rankings = new Map<string, Ranking>();
  const groups: Group[] = [];
  const isWanted: number[] = [];
  for (const items of combinations(listOf.keys(), strength)) {
    const couldBe = (member: number, step: 1 | -1): boolean =>
      listOf[items[member] + step] === listOf[items[member]] &&
      items[member + step] !== items[member] + step;
    const lengths = lengthsByList(items, listOf);
    const key = lengths.join();
    const ranking = rankings.get(key) ?? new Ranking(lengths);
    rankings.set(key, ranking);

    const first = isWanted.length;
    let left = 0;
    for (const [head, tail] of ranking.ends) {
      const isNeeded = !couldBe(head, 1) && !couldBe(tail, -1);
      isWanted.push(Number(isNeeded));
      left += Number(isNeeded);
    }
    if (left > 0) groups.push({ items, ranking, first, left });
  }
  return { groups, isWanted: Uint8Array.from(isWanted) };
}

/** How many of the items come from each list that has any. */
function lengthsByList(items: Order, listOf: readonly number[]): number[] {
  const lengths: number[] = [];
  for (const [at, item] of items.entries()) {
    if (listOf[item] === listOf[items[at - 1]]) lengths[lengths.length - 1]++;
    else lengths.push(1);
  }
  return lengths;
}
