import type { Random } from "../../internal/values/random.js";
import { shuffled } from "../orders/shuffle.js";
import type { Argument } from "./all-calls.js";

// Reorders calls so that the suite shows more of these, none of which is guaranteed:
// - each slot right after each other slot;
// - each variant before and after each other slot;
// - each variant before and after each variant of another slot.

type ArgumentOrder = readonly Argument[];

/** How often every argument is moved. More rounds find a few more facts. */
const ROUNDS = 6;

/** Once the calls have this many pairs of arguments, the rest are just shuffled. It bounds the time. */
const MOST_PAIRS = 10_000;

/** The `free` calls in new orders. The `fixed` ones stay as they are, and count towards what is shown. */
export function varyOrders(
  fixed: readonly ArgumentOrder[],
  free: readonly ArgumentOrder[],
  random: Random,
): ArgumentOrder[] {
  const calls: ArgumentOrder[] = free.map((call) => shuffled(call, random));
  const searched = withinBudget(calls);
  const shown = new Shown();
  for (const call of [...withinBudget(fixed), ...searched]) shown.count(call, 1);

  for (let round = 0; round < ROUNDS; round++) {
    for (const index of searched.keys()) {
      shown.count(calls[index], -1);
      calls[index] = calls[index].reduce(
        (call, arg) => shown.withMoved(call, arg, random),
        calls[index],
      );
      shown.count(calls[index], 1);
    }
  }
  return calls;
}

function withinBudget(calls: readonly ArgumentOrder[]): ArgumentOrder[] {
  let pairs = 0;
  return calls.filter(({ length }) => {
    pairs += (length * (length - 1)) / 2;
    return pairs <= MOST_PAIRS;
  });
}

/** There are few pairs of neighbours in a call, so one counts for as much as this many other facts. */
const NEIGHBOUR_WORTH = 10;

/** Counts how many calls show each fact, such as "slot 1 comes right after slot 0". */
class Shown {
  readonly #counts = new Map<string, number>();

  count(call: ArgumentOrder, change: 1 | -1): void {
    const facts = call.flatMap((arg, place) => [
      ...neighbourFacts(call[place - 1], arg),
      ...call.slice(0, place).flatMap((earlier) => orderFacts(earlier, arg)),
    ]);
    for (const fact of facts) {
      const count = (this.#counts.get(fact) ?? 0) + change;
      if (count > 0) this.#counts.set(fact, count);
      else this.#counts.delete(fact);
    }
  }

  /** The call, with one argument at the place where it shows most that is new. Chance breaks a tie. */
  withMoved(call: ArgumentOrder, moved: Argument, random: Random): ArgumentOrder {
    const others = call.filter((arg) => arg !== moved);
    let best = { place: 0, worth: -Infinity };
    let orderWorth = 0;
    for (let place = 0; place <= others.length; place++) {
      const [before, after] = [others[place - 1], others[place]];
      if (before) {
        orderWorth += this.#new(orderFacts(before, moved)) - this.#new(orderFacts(moved, before));
      }
      const joined = this.#new([...neighbourFacts(before, moved), ...neighbourFacts(moved, after)]);
      const parted = this.#new(neighbourFacts(before, after));
      const worth = orderWorth + NEIGHBOUR_WORTH * (joined - parted) + random() / 2 ** 32;
      if (worth > best.worth) best = { place, worth };
    }
    return [...others.slice(0, best.place), moved, ...others.slice(best.place)];
  }

  #new(facts: readonly string[]): number {
    return facts.filter((fact) => !this.#counts.has(fact)).length;
  }
}

function neighbourFacts(first: Argument | undefined, second: Argument | undefined): string[] {
  return first && second ? [`${first.slot} ${second.slot}`] : [];
}

function orderFacts(first: Argument, second: Argument): string[] {
  const [one, other] = [first, second].map(({ slot, variant }) => `${slot}:${variant}`);
  return [`${one}<${other}`, `${one}<${second.slot}`, `${first.slot}<${other}`];
}
