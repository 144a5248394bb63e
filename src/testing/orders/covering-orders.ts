import type { InterleavingOf } from "anyorder";
import { combinations } from "../../enumerate/combinations.js";
import { countChoices } from "../../enumerate/cursors/counts.js";
import { interleavings } from "../../enumerate/interleavings.js";
import type { AnyList } from "../../internal/types/inline.js";
import { checkWhole, copyItems } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { type Random, seededRandom } from "../../internal/values/random.js";
import { checkModelSize } from "../covering/numbering.js";
import { type Order, OrderCoverage } from "./order-coverage.js";
import { shuffled } from "./shuffle.js";

/** The search is run again, and its best result kept, until it has looked at this many orders in all. */
const ORDERS_IN_ALL_TRIES = 36_000;
const MOST_TRIES = 50;

/**
 * A sequence covering array: a few of `interleavings(lists)` that between them hold every possible order
 * of any `strength` items, 2 unless given. Other items may stand between those. Each list keeps its own
 * order, so a list of one item is a free event. The same input and `seed` give the same schedules.
 *
 * @example
 * ```ts
 * import { coveringOrders } from "anyorder/testing";
 *
 * coveringOrders([["open", "close"], ["abort"]]).length; // => 2
 * coveringOrders([["open", "close"], ["abort"]], { strength: 3 }).length; // => 3
 * ```
 */
export function coveringOrders<const Lists extends readonly AnyList[]>(
  lists: Lists,
  options?: { readonly strength?: number | undefined; readonly seed?: number | undefined },
): InterleavingOf<Lists>[];
/** Gives a sequence covering array for any iterables. */
export function coveringOrders<Item>(
  lists: readonly Iterable<Item>[] | Iterable<Iterable<Item>>,
  options?: { readonly strength?: number | undefined; readonly seed?: number | undefined },
): Item[][];
export function coveringOrders(
  lists: Iterable<Iterable<unknown>>,
  options: { readonly strength?: number | undefined; readonly seed?: number | undefined } = {},
): unknown[][] {
  checkOptions(options, ["strength", "seed"]);
  const { strength = 2, seed = 0 } = options;
  checkWhole(strength, "strength", 1);
  const random = seededRandom(seed);
  const copies = copyItems(lists, "lists").map((list, index) => copyItems(list, `list ${index}`));
  const items = copies.flat();
  const needsAll = strength >= items.length || copies.some(({ length }) => length === items.length);
  if (needsAll) return interleavings<unknown>(copies).toArray();
  // The lists one after another, and then in reverse, hold both orders of any two items from two lists.
  if (strength <= 2) {
    const inTurn = shuffled(copies, random);
    return [inTurn.flat(), inTurn.reverse().flat()].slice(0, strength);
  }

  checkModelSize(countPossibleOrders(copies, strength), "orders", strength);
  const listOf = copies.flatMap((list, index) => list.map(() => index));
  const wanted = possibleOrders(listOf, strength);
  const tries = Math.min(Math.ceil(ORDERS_IN_ALL_TRIES / wanted.length), MOST_TRIES);
  const fewest = Array.from({ length: tries }, () => cover(listOf, wanted, random)).reduce(
    (best, schedules) => (schedules.length < best.length ? schedules : best),
  );
  return fewest.map((schedule) => schedule.map((item) => items[item]));
}

/** Adds schedules until every order is shown. Items are numbered list by list, and `listOf` has each one's list. */
function cover(listOf: readonly number[], wanted: readonly Order[], random: Random): Order[] {
  const orders = new OrderCoverage(
    listOf.length,
    wanted[0].length,
    shuffled(wanted, random),
    (first, second) => first < second && listOf[first] === listOf[second],
  );
  const schedules: Order[] = [];
  for (let start = orders.nextUnseen; start; start = orders.nextUnseen) {
    const placed = new Set(start);
    const others = [...listOf.keys()].filter((item) => !placed.has(item));
    const schedule = orders.improve(orders.arrange(start, shuffled(others, random)));
    orders.record(schedule);
    schedules.push(schedule);
  }
  return schedules;
}

/** Every order of `strength` items in which each list keeps its own. */
function possibleOrders(listOf: readonly number[], strength: number): Order[] {
  return [...combinations(listOf.keys(), strength)].flatMap((chosen) => {
    const lists = new Set(chosen.map((item) => listOf[item]));
    const parts = Array.from(lists, (list) => chosen.filter((item) => listOf[item] === list));
    return [...interleavings(parts)];
  });
}

/** `ways[size]` counts the orders of that many items from the lists so far. */
function countPossibleOrders(lists: readonly (readonly unknown[])[], strength: number): bigint {
  const ways: bigint[] = [1n, ...Array(strength).fill(0n)];
  for (const { length } of lists) {
    for (let size = strength; size > 0; size--) {
      for (let taken = 1; taken <= Math.min(size, length); taken++) {
        ways[size] += ways[size - taken] * countChoices(length, taken) * countChoices(size, taken);
      }
    }
  }
  return ways[strength];
}
