import type { Random } from "../../internal/values/random.js";
import type { Order } from "./ranking.js";
import { shuffled } from "./shuffle.js";
import { type Group, wantedOrders } from "./wanted-orders.js";

/** The place of an item that a schedule does not have. */
const ABSENT = -1;

/**
 * Keeps track of the orders that no schedule has shown yet. A schedule shows an order if it has those items
 * in that order, with or without others between them.
 *
 * A schedule has the items of a group in just one order, which is looked up by its rank. So the time for a
 * schedule grows with the number of groups, however many orders each has.
 */
export class OrderCoverage {
  readonly #listOf: readonly number[];
  readonly #isUnseen: Uint8Array;
  /** The groups that have an unseen order. */
  #groups: Group[];
  /** `#numberOf` leaves the members of its group here, in their order. */
  readonly #members: Int32Array;
  /** It leaves each member's depth here. `Ranking` says what that is. */
  readonly #depths: Int32Array;

  /** Items are numbered list by list, and `listOf` has each one's list. Each list keeps its own order. */
  constructor(listOf: readonly number[], strength: number) {
    const { groups, isWanted } = wantedOrders(listOf, strength);
    this.#listOf = listOf;
    this.#isUnseen = isWanted;
    this.#groups = groups;
    this.#members = new Int32Array(strength);
    this.#depths = new Int32Array(strength);
  }

  /**
   * Gives schedules of all the items until no order is unseen. Each has one unseen order, and the other
   * items at their best places. The caller must `record` each.
   */
  *remaining(random: Random): Generator<Order> {
    // For each group, where the search for its first unseen order can go on.
    const searched = new Map<Group, number>();
    while (this.#groups.length > 0) {
      const group = this.#groups[random() % this.#groups.length];
      const unseen = this.#isUnseen.indexOf(1, searched.get(group) ?? group.first);
      searched.set(group, unseen);
      const start = group.ranking
        .orderAt(unseen - group.first)
        .map((member) => group.items[member]);
      const others = [...this.#listOf.keys()].filter((item) => !start.includes(item));
      yield this.arrange(start, shuffled(others, random));
    }
  }

  /** A schedule that shows many unseen orders: `start` as it is, and each of `others` at its best place. */
  arrange(start: Order, others: readonly number[]): number[] {
    const schedule = [...start];
    const completed = this.#groupsCompletedBy([...start, ...others]);
    for (const item of others) {
      schedule.splice(this.#bestPlace(schedule, item, completed[item]), 0, item);
    }
    return schedule;
  }

  /** Moves each item of a whole schedule to its best place in turn. It then shows no fewer unseen orders. */
  improve(schedule: Order): Order {
    const groupsWith: Group[][] = this.#listOf.map(() => []);
    for (const group of this.#groups) for (const item of group.items) groupsWith[item].push(group);
    const improved = [...schedule];
    for (const item of schedule) {
      improved.splice(improved.indexOf(item), 1);
      improved.splice(this.#bestPlace(improved, item, groupsWith[item]), 0, item);
    }
    return improved;
  }

  /** Counts a schedule's orders as seen, and says whether any of them was new. */
  record(schedule: Order): boolean {
    const places = this.#placesIn(schedule);
    let isNew = false;
    for (const group of this.#groups) {
      if (lastOf(group, places) === ABSENT) continue;
      const number = this.#numberOf(group, places);
      if (!this.#isUnseen[number]) continue;
      this.#isUnseen[number] = 0;
      group.left--;
      isNew = true;
    }
    this.#groups = this.#groups.filter(({ left }) => left > 0);
    return isNew;
  }

  /** For each item, the groups whose other items all come before it. */
  #groupsCompletedBy(inTurn: Order): Group[][] {
    const turns = this.#placesIn(inTurn);
    const completed: Group[][] = this.#listOf.map(() => []);
    for (const group of this.#groups) {
      const last = lastOf(group, turns);
      if (last !== ABSENT) completed[last].push(group);
    }
    return completed;
  }

  #placesIn(schedule: Order): Int32Array {
    const places = new Int32Array(this.#listOf.length).fill(ABSENT);
    for (let place = 0; place < schedule.length; place++) places[schedule[place]] = place;
    return places;
  }

  /** The last of the allowed places at which an item shows most unseen orders of some groups. */
  #bestPlace(schedule: Order, item: number, groups: readonly Group[]): number {
    const isOwn = (other: number): boolean => this.#listOf[other] === this.#listOf[item];
    const next = schedule.findIndex((other) => isOwn(other) && other > item);
    const last = next < 0 ? schedule.length : next;
    const places = this.#placesIn([...schedule.slice(0, last), item, ...schedule.slice(last)]);
    const steps = new Int32Array(last + 1);
    for (const group of groups) this.#addSteps(steps, group, item, places);

    let best = { place: last, gain: 0 };
    let gain = 0;
    for (let place = last - 1; place >= 0 && !isOwn(schedule[place]); place--) {
      gain += steps[place];
      if (gain > best.gain) best = { place, gain };
    }
    return best.place;
  }

  /**
   * Moves an item towards the front, past one member of a group after another. At that member's place, it
   * adds 1 to `steps` if the group's order turns into an unseen one, and -1 if it stops being one.
   */
  #addSteps(steps: Int32Array, group: Group, item: number, places: Int32Array): void {
    const { items, ranking } = group;
    const moved = items.indexOf(item);
    let number = this.#numberOf(group, places);
    for (let at = this.#members.indexOf(moved) - 1; at >= 0; at--) {
      const passed = this.#members[at];
      if (this.#listOf[items[passed]] === this.#listOf[item]) return;
      const wasUnseen = this.#isUnseen[number];
      // Of two members that change places, only the higher one gets another depth.
      const higher = Math.max(moved, passed);
      number -= ranking.terms[higher][this.#depths[higher]];
      this.#depths[higher] += higher === moved ? -1 : 1;
      number += ranking.terms[higher][this.#depths[higher]];
      steps[places[items[passed]]] += this.#isUnseen[number] - wasUnseen;
    }
  }

  /** The number of the order in which a group's items are placed. It sorts them by insertion. */
  #numberOf({ items, ranking, first }: Group, places: Int32Array): number {
    const members = this.#members;
    let number = first;
    for (let member = 0; member < items.length; member++) {
      let depth = member;
      for (; depth > 0 && places[items[members[depth - 1]]] > places[items[member]]; depth--) {
        members[depth] = members[depth - 1];
      }
      members[depth] = member;
      this.#depths[member] = depth;
      number += ranking.terms[member][depth];
    }
    return number;
  }
}

/** The item of a group that has the last place, or `ABSENT` if one of them has none. */
function lastOf({ items }: Group, places: Int32Array): number {
  let last = items[0];
  for (const item of items) {
    if (places[item] === ABSENT) return ABSENT;
    if (places[item] > places[last]) last = item;
  }
  return last;
}
