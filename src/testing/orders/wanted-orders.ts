import { countChoices } from "../../enumerate/cursors/counts.js";
import type { Order } from "./order-coverage.js";

// Items are numbered list by list, and `listOf` has each one's list.

/**
 * The orders of `strength` items that a suite must show, so that it shows every possible one.
 *
 * Most need not be asked for. If `a2` follows `a1` in its list, a schedule with `a2, b, c` has `a1, b, c` too.
 * So an order is left out if its first item could be a later one of its list, or its last an earlier one.
 */
export function wantedOrders(listOf: readonly number[], strength: number): Order[] {
  const wanted: Order[] = [];
  const order: number[] = [];
  const couldBe = (item: number, other: number): boolean =>
    listOf[other] === listOf[item] && !order.includes(other);

  function extend(): void {
    if (order.length === strength) {
      const [first, last] = [order[0], order[strength - 1]];
      if (!couldBe(first, first + 1) && !couldBe(last, last - 1)) wanted.push([...order]);
      return;
    }
    for (let item = 0; item < listOf.length; item++) {
      if (order.some((earlier) => earlier >= item && listOf[earlier] === listOf[item])) continue;
      order.push(item);
      extend();
      order.pop();
    }
  }
  extend();
  return wanted;
}

/** How many orders of `strength` items there are in which each list keeps its own. */
export function countPossibleOrders(lengths: readonly number[], strength: number): bigint {
  // `ways[size]` counts the orders of that many items from the lists so far.
  const ways: bigint[] = [1n, ...Array(strength).fill(0n)];
  for (const length of lengths) {
    for (let size = strength; size > 0; size--) {
      for (let taken = 1; taken <= Math.min(size, length); taken++) {
        ways[size] += ways[size - taken] * countChoices(length, taken) * countChoices(size, taken);
      }
    }
  }
  return ways[strength];
}
