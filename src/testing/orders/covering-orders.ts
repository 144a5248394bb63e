import type { InterleavingOf } from "anyorder";
import { interleavings } from "../../enumerate/interleavings.js";
import type { AnyList } from "../../internal/types/inline.js";
import { checkWhole, copyLists } from "../../internal/values/input.js";
import { checkOptions } from "../../internal/values/options.js";
import { type Random, seededRandom } from "../../internal/values/random.js";
import { checkModelSize } from "../covering/numbering.js";
import { nestedSchedules } from "./nested.js";
import { type Order, OrderCoverage } from "./order-coverage.js";
import { shuffled } from "./shuffle.js";
import { countPossibleOrders, wantedOrders } from "./wanted-orders.js";

/** The search is run again, and its best result kept, until it has looked at this many orders in all. */
const ORDERS_IN_ALL_TRIES = 36_000;
const MOST_TRIES = 50;

/**
 * A few of `interleavings(lists)`, to test for race conditions. Between them, they hold both orders of any
 * two steps, and each step falls between any two neighbouring steps of another list. Each list keeps its own
 * order, so a list of one step is a free event.
 *
 * With `strength`, it is a sequence covering array: the schedules hold every possible order of that many
 * steps, perhaps with others between them. The same input and `seed` give the same schedules.
 *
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
  if (needsAll) return interleavings<unknown>(copies).toArray();
  if (options.strength === undefined) return nestedSchedules(shuffled(copies, random));
  // The lists one after another, and then in reverse, hold both orders of any two items from two lists.
  if (strength <= 2) {
    const inTurn = shuffled(copies, random);
    return [inTurn.flat(), inTurn.reverse().flat()].slice(0, strength);
  }

  const possible = countPossibleOrders(
    copies.map(({ length }) => length),
    strength,
  );
  checkModelSize(possible, "orders", strength);
  const listOf = copies.flatMap((list, index) => list.map(() => index));
  const wanted = wantedOrders(listOf, strength);
  const tries = Math.min(Math.ceil(ORDERS_IN_ALL_TRIES / Number(possible)), MOST_TRIES);
  const fewest = Array.from({ length: tries }, () => cover(listOf, wanted, random)).reduce(
    (best, schedules) => (schedules.length < best.length ? schedules : best),
  );
  return fewest.map((schedule) => schedule.map((item) => items[item]));
}

/** Adds schedules until every order is shown. Items are numbered list by list, and `listOf` has each one's list. */
function cover(listOf: readonly number[], wanted: readonly Order[], random: Random): Order[] {
  const orders = new OrderCoverage(
    listOf.length,
    shuffled(wanted, random),
    (first, second) => first < second && listOf[first] === listOf[second],
  );
  const schedules: Order[] = [];
  for (const arranged of orders.remaining(() => shuffled([...listOf.keys()], random))) {
    const schedule = orders.improve(arranged);
    orders.record(schedule);
    schedules.push(schedule);
  }
  return schedules;
}
