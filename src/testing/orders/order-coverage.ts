/** Some items, as numbers from 0, in the order in which they come. */
export type Order = readonly number[];

/** Whether one item must come before another in every schedule. */
export type Precedes = (first: number, second: number) => boolean;

/** The place of an item that a schedule does not have. */
const ABSENT = -1;

/**
 * Keeps track of the orders that no schedule has shown yet. A schedule shows an order if it has those items
 * in that order, with or without others between them.
 */
export class OrderCoverage {
  readonly #items: number;
  readonly #precedes: Precedes;
  /** The unseen orders, in groups that have the same items. A schedule that lacks one of those skips the group. */
  #groups: Order[][];
  readonly #groupsWith: Order[][][];

  constructor(items: number, wanted: Iterable<Order>, precedes: Precedes = () => false) {
    this.#items = items;
    this.#precedes = precedes;
    const groups = new Map<string, Order[]>();
    for (const order of wanted) {
      const key = [...order].sort((a, b) => a - b).join();
      if (!groups.get(key)?.push(order)) groups.set(key, [order]);
    }
    this.#groups = [...groups.values()];
    this.#groupsWith = Array.from({ length: items }, () => []);
    for (const group of this.#groups)
      for (const item of group[0]) this.#groupsWith[item].push(group);
  }

  /**
   * Gives schedules of all the items until no order is unseen. Each has one unseen order, and the other
   * items at their best places, in the order that `inTurn` gives. The caller must `record` each.
   */
  *remaining(inTurn: () => Order): Generator<Order> {
    while (this.#groups.length > 0) {
      const [[start]] = this.#groups;
      yield this.arrange(
        start,
        inTurn().filter((item) => !start.includes(item)),
      );
    }
  }

  /** A schedule that shows many unseen orders: `start` as it is, and each of `others` at its best place. */
  arrange(start: Order, others: readonly number[]): number[] {
    const schedule = [...start];
    for (const item of others) schedule.splice(this.#bestPlace(schedule, item), 0, item);
    return schedule;
  }

  /** Moves each item of a schedule to its best place in turn. It then shows no fewer unseen orders. */
  improve(schedule: Order): Order {
    return schedule.reduce(
      (current, item) =>
        this.arrange(
          current.filter((other) => other !== item),
          [item],
        ),
      schedule,
    );
  }

  /** Counts a schedule's orders as seen, and says whether any of them was new. */
  record(schedule: Order): boolean {
    const places = this.#placesIn(schedule);
    let isNew = false;
    for (const group of this.#groups) {
      // A schedule has the items of a group in just one order.
      const at = arePlaced(group, places)
        ? group.findIndex((order) => isInOrder(order, places))
        : -1;
      if (at >= 0) group.splice(at, 1);
      isNew ||= at >= 0;
    }
    this.#groups = this.#groups.filter(({ length }) => length > 0);
    return isNew;
  }

  #placesIn(schedule: Order): Int32Array {
    const places = new Int32Array(this.#items).fill(ABSENT);
    for (let place = 0; place < schedule.length; place++) places[schedule[place]] = place;
    return places;
  }

  /** The last of the allowed places at which an item shows most. */
  #bestPlace(schedule: Order, item: number): number {
    const gains = this.#gainsByPlace(schedule, item);
    let best = 0;
    for (let at = 0; at < schedule.length && !this.#precedes(item, schedule[at]); at++) {
      if (this.#precedes(schedule[at], item) || gains[at + 1] >= gains[best]) best = at + 1;
    }
    return best;
  }

  /** For each place in a schedule, how many unseen orders an item would show there. */
  #gainsByPlace(schedule: Order, item: number): Int32Array {
    // An order is shown by every place between the item's two neighbours in it. First mark where each such
    // run of places begins and ends, and then add the marks up.
    const gains = new Int32Array(schedule.length + 2);
    const places = this.#placesIn(schedule);
    for (const group of this.#groupsWith[item]) {
      if (!arePlaced(group, places, item)) continue;
      for (const order of group) {
        if (!isInOrder(order, places, item)) continue;
        const at = order.indexOf(item);
        gains[at > 0 ? places[order[at - 1]] + 1 : 0]++;
        gains[(at + 1 < order.length ? places[order[at + 1]] : schedule.length) + 1]--;
      }
    }
    for (let place = 1; place < gains.length; place++) gains[place] += gains[place - 1];
    return gains;
  }
}

/** Whether a group has orders left, and its items, but for `skipped`, all have places. */
function arePlaced(group: readonly Order[], places: Int32Array, skipped?: number): boolean {
  return group.length > 0 && group[0].every((item) => item === skipped || places[item] !== ABSENT);
}

/** Whether the items of an order, but for `skipped`, all have places, and in that order. */
function isInOrder(order: Order, places: Int32Array, skipped?: number): boolean {
  let last = ABSENT;
  for (const item of order) {
    if (item === skipped) continue;
    if (places[item] <= last) return false;
    last = places[item];
  }
  return true;
}
