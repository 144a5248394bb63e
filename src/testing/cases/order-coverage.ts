import { combinations } from "../../enumerate/combinations.js";
import { permutations } from "../../enumerate/permutations.js";

/**
 * Keeps track of the relative orders, of `strength` slots each, that no call has shown yet.
 * A call is given here as the slots that it passes, in order.
 */
export class OrderCoverage {
  readonly #slots: number;
  readonly #strength: number;
  /** Each order is keyed by reading its slots as the digits of a number. */
  readonly #unseen = new Map<number, number[]>();

  constructor(slots: number, strength: number) {
    this.#slots = slots;
    this.#strength = strength;
    for (const order of permutations(Array(slots).keys(), strength))
      this.#unseen.set(this.#key(order), order);
  }

  /** Some order that is still unseen. */
  get nextUnseen(): number[] | undefined {
    return this.#unseen.values().next().value;
  }

  /** Orders a call so that it shows many unseen orders: `start` as it is, and `others` among it. */
  arrange(start: readonly number[], others: readonly number[]): number[] {
    const call = [...start];
    for (const slot of others) call.splice(this.#bestPlace(call, slot), 0, slot);
    for (const order of combinations(call, this.#strength)) this.#unseen.delete(this.#key(order));
    return call;
  }

  #bestPlace(call: readonly number[], slot: number): number {
    if (this.#unseen.size === 0) return call.length;
    // An unseen order is shown by every place between two of its members. `changes` marks where
    // each such run of places begins and ends.
    const changes = new Int32Array(call.length + 2);
    for (const places of combinations(call.keys(), this.#strength - 1)) {
      const order = [slot, ...places.map((place) => call[place])];
      for (let gap = 0; gap < this.#strength; gap++) {
        if (gap > 0) [order[gap - 1], order[gap]] = [order[gap], slot];
        if (!this.#unseen.has(this.#key(order))) continue;
        changes[(places[gap - 1] ?? -1) + 1]++;
        changes[(places[gap] ?? call.length) + 1]--;
      }
    }
    let best = 0;
    for (let place = 1; place <= call.length; place++) {
      changes[place] += changes[place - 1];
      if (changes[place] >= changes[best]) best = place;
    }
    return best;
  }

  #key(order: readonly number[]): number {
    return order.reduce((key, slot) => key * this.#slots + slot, 0);
  }
}
