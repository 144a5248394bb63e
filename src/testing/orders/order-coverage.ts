import { combinations } from "../../enumerate/combinations.js";

/** Some items, as numbers from 0, in the order in which they come. */
export type Order = readonly number[];

/** Whether one item must come before another in every schedule. */
export type Precedes = (first: number, second: number) => boolean;

/**
 * Keeps track of the orders, of `strength` items each, that no schedule has shown yet. A schedule shows
 * an order if it has those items in that order, with or without others between them.
 */
export class OrderCoverage {
  readonly #strength: number;
  readonly #precedes: Precedes;
  readonly #keyOf: (order: Order) => number | string;
  readonly #unseen = new Map<number | string, Order>();

  constructor(
    items: number,
    strength: number,
    wanted: Iterable<Order>,
    precedes: Precedes = () => false,
  ) {
    this.#strength = strength;
    this.#precedes = precedes;
    // Reading an order as the digits of a number is several times as fast as joining it.
    this.#keyOf = Number.isSafeInteger(items ** strength)
      ? (order) => order.reduce((key, item) => key * items + item, 0)
      : (order) => order.join();
    for (const order of wanted) this.#unseen.set(this.#keyOf(order), order);
  }

  /** Some order that is still unseen. */
  get nextUnseen(): Order | undefined {
    return this.#unseen.values().next().value;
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
    const { size } = this.#unseen;
    if (size === 0) return false;
    for (const order of combinations(schedule, this.#strength)) {
      this.#unseen.delete(this.#keyOf(order));
    }
    return this.#unseen.size < size;
  }

  /** The last of the allowed places at which an item shows most. */
  #bestPlace(schedule: Order, item: number): number {
    const gains = this.#gainsByPlace(schedule, item);
    let best = 0;
    for (const [at, other] of schedule.entries()) {
      if (this.#precedes(item, other)) break;
      if (this.#precedes(other, item) || gains[at + 1] >= gains[best]) best = at + 1;
    }
    return best;
  }

  /** For each place in a schedule, how many unseen orders an item would show there. */
  #gainsByPlace(schedule: Order, item: number): Int32Array {
    // An order is shown by every place between two of its members. First mark where each such run of
    // places begins and ends, and then add the marks up.
    const gains = new Int32Array(schedule.length + 2);
    if (this.#unseen.size === 0) return gains;
    for (const places of combinations(schedule.keys(), this.#strength - 1)) {
      const order = [item, ...places.map((place) => schedule[place])];
      for (let gap = 0; gap < this.#strength; gap++) {
        if (gap > 0) [order[gap - 1], order[gap]] = [order[gap], item];
        if (!this.#unseen.has(this.#keyOf(order))) continue;
        gains[(places[gap - 1] ?? -1) + 1]++;
        gains[(places[gap] ?? schedule.length) + 1]--;
      }
    }
    for (let place = 1; place < gains.length; place++) gains[place] += gains[place - 1];
    return gains;
  }
}
