import type { Random } from "../../internal/values/random.js";

/** A copy of the items, in random order. */
export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const copy = [...items];
  for (let last = copy.length - 1; last > 0; last--) {
    const drawn = random() % (last + 1);
    [copy[last], copy[drawn]] = [copy[drawn], copy[last]];
  }
  return copy;
}
