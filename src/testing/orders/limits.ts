import { countChoices } from "../../enumerate/cursors/counts.js";
import { describeCount } from "../../internal/values/describe.js";
import { checkModelSize } from "../covering/numbering.js";

/** The search looks at each step of each order, several times. */
const MOST_STEPS_IN_ORDERS = 100_000_000n;

/** Each step of a schedule takes eight bytes, and Node's default heap has four gigabytes at most. */
const MOST_STEPS_IN_SCHEDULES = 500_000_000n;

/**
 * How many orders there are to cover, for lists of these lengths. It throws if they are too many. There are
 * more steps than `strength`, in two lists or more.
 */
export function countOrdersToCover(lengths: readonly number[], strength: number): number {
  // The exact count is slow for a model that is far too large, so two lower bounds come first. The second
  // holds since, of any `strength + 1` steps from several lists, `strength` choices have that many orders each.
  const steps = lengths.reduce((sum, length) => sum + length, 0);
  checkOrders(countChoices(steps, strength), "orders or more", strength);
  checkOrders(BigInt(strength) ** 2n, "orders or more", strength);
  const count = countPossibleOrders(lengths, strength);
  checkOrders(count, "orders", strength);
  return Number(count);
}

/** Throws if every interleaving together would not fit in memory. */
export function checkSchedules(count: bigint, steps: number, strength: number): void {
  if (count * BigInt(steps) <= MOST_STEPS_IN_SCHEDULES) return;
  throw new RangeError(
    `the model is too large at strength ${strength}: ${describeCount(count)} schedules, times ${steps} steps, is past the limit of 500,000,000`,
  );
}

function checkOrders(count: bigint, unit: string, strength: number): void {
  checkModelSize(count, unit, strength);
  if (count * BigInt(strength) <= MOST_STEPS_IN_ORDERS) return;
  throw new RangeError(
    `the model is too large at strength ${strength}: ${describeCount(count)} ${unit}, times ${strength} steps, is past the limit of 100,000,000`,
  );
}

/** How many orders of `strength` items there are in which each list keeps its own. */
function countPossibleOrders(lengths: readonly number[], strength: number): bigint {
  // `ways[size]` counts the orders of that many items from the lists so far.
  const ways: bigint[] = [1n, ...Array(strength).fill(0n)];
  for (const length of lengths) {
    for (let size = strength; size > 0; size--) {
      for (let taken = 1; taken <= Math.min(size, length); taken++) {
        if (ways[size - taken] === 0n) continue;
        ways[size] += ways[size - taken] * countChoices(length, taken) * countChoices(size, taken);
      }
    }
  }
  return ways[strength];
}
