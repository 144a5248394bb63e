import type { InterleavingOf } from "anyorder";
import { interleavings } from "../../enumerate/interleavings.js";
import type { AnyList } from "../../internal/types/inline.js";
import { checkWhole, copyLists } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { type Random, seededRandom } from "../../internal/values/random.js";
import { checkSchedules, countOrdersToCover } from "./limits.js";
import { nestedSchedules } from "./nested.js";
import { OrderCoverage } from "./order-coverage.js";
import type { Order } from "./ranking.js";
import { shuffled } from "./shuffle.js";

/** The search is run again, and its best result kept, until it has looked at this many orders in all. */
const ORDERS_IN_ALL_TRIES = 36_000;
const MOST_TRIES = 50;

/**
 * Improving each schedule saves up to a third of them, and takes several times as long. It saves next to
 * nothing at a higher strength than this, and takes too long for more orders than this.
 */
const MOST_IMPROVED = { strength: 6, orders: 1_000_000 };

/**
 * A few of `interleavings(lists)`, to test for race conditions. Between them, they hold both orders of any
 * two steps, and each step falls between any two neighbouring steps of another list. Each list keeps its own
 * order, so a list of one step is a free event.
 *
 * With `strength`, it is a sequence covering array: the schedules hold every possible order of that many
 * steps, perhaps with others between them. The same input and `seed` give the same schedules.
 *
 * @param lists - The steps of each task, in their order.
 * @param options - `strength` is how many steps occur in every order. `seed` picks among the possible answers, and is
 * 0 by default.
 * @example
 * ```ts
 * import { coveringOrders } from "anyorder/testing";
 *
 * const tasks = [["readA", "writeA"], ["readB", "writeB"]];
 *
 * coveringOrders(tasks).length; // => 4
 * coveringOrders(tasks, { strength: 2 }).length; // => 2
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
  const copies = copyLists(lists);
  const items = copies.flat();
  const needsAll = strength >= items.length || copies.some(({ length }) => length === items.length);
  if (needsAll) {
    const all = interleavings<unknown>(copies);
    checkSchedules(all.count, items.length, strength);
    return all.toArray();
  }
  if (options.strength === undefined) return nestedSchedules(shuffled(copies, random));
  // The lists one after another, and then in reverse, hold both orders of any two items from two lists.
  if (strength <= 2) {
    const inTurn = shuffled(copies, random);
    return [inTurn.flat(), inTurn.reverse().flat()].slice(0, strength);
  }

  const possible = countOrdersToCover(
    copies.map(({ length }) => length),
    strength,
  );
  const listOf = copies.flatMap((list, index) => list.map(() => index));
  const tries = Math.min(Math.ceil(ORDERS_IN_ALL_TRIES / possible), MOST_TRIES);
  const improves = strength <= MOST_IMPROVED.strength && possible <= MOST_IMPROVED.orders;
  const fewest = Array.from({ length: tries }, () =>
    cover(listOf, strength, improves, random),
  ).reduce((best, schedules) => (schedules.length < best.length ? schedules : best));
  return fewest.map((schedule) => schedule.map((item) => items[item]));
}

/** Adds schedules until every order is shown. Items are numbered list by list, and `listOf` has each one's list. */
function cover(
  listOf: readonly number[],
  strength: number,
  improves: boolean,
  random: Random,
): Order[] {
  const orders = new OrderCoverage(listOf, strength);
  const schedules: Order[] = [];
  for (const arranged of orders.remaining(random)) {
    const schedule = improves ? orders.improve(arranged) : arranged;
    orders.record(schedule);
    schedules.push(schedule);
  }
  return schedules;
}
