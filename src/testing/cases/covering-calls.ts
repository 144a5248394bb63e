import { countOrders } from "../../enumerate/cursors/counts.js";
import { seededRandom } from "../../internal/values/random.js";
import { checkModelSize } from "../covering/numbering.js";
import { solve } from "../covering/solve.js";
import { OrderCoverage } from "../orders/order-coverage.js";
import { shuffled } from "../orders/shuffle.js";
import type { Argument, CallsByRank, SlotSize } from "./all-calls.js";
import { varyOrders } from "./vary-orders.js";

/**
 * Few calls that hold every choice for any `strength` slots, and every relative order of them.
 *
 * The choices are covered first, with absence as one more value. Each of those calls is then put
 * in the order that shows most, and calls with every slot are added for the orders still unseen.
 * Last, the calls that showed no new order are reordered for variety.
 */
export function coveringCalls(slots: readonly SlotSize[], strength: number): CallsByRank {
  checkModelSize(countOrders(slots.length, strength), "orders of slots", strength);
  const sizes = slots.map(({ variants, isRequired }) => variants + (isRequired ? 0 : 1));
  const everySlot = [...slots.keys()];
  const rows = solve(
    { sizes, demands: [{ axes: everySlot, strength }], rules: [], describe: String },
    0,
  );

  const random = seededRandom(0);
  const orders = new OrderCoverage(everySlot, strength);
  const fixed: Argument[][] = [];
  const free: Argument[][] = [];
  // The rows are sorted, and those that fix their order should not all have the same first cells.
  for (const cells of shuffled(rows, random)) {
    const present = everySlot.filter((slot) => cells[slot] < slots[slot].variants);
    const order = orders.arrange([], present);
    (orders.record(order) ? fixed : free).push(
      order.map((slot) => ({ slot, variant: cells[slot] })),
    );
  }

  for (const order of orders.remaining(random)) {
    orders.record(order);
    fixed.push(order.map((slot) => ({ slot, variant: random() % slots[slot].variants })));
  }

  // An added call may have the very variants of a free one, which is then not needed.
  const taken = new Set(fixed.map(variantsKey));
  const others = free.filter((call) => !taken.has(variantsKey(call)));
  const calls = [...fixed, ...varyOrders(fixed, others, random)].sort(
    (a, b) => a.length - b.length,
  );
  return { count: BigInt(calls.length), at: (rank) => calls[Number(rank)] };
}

/** The same for two calls that differ only in their order. */
function variantsKey(call: readonly Argument[]): string {
  return call
    .map(({ slot, variant }) => `${slot}:${variant}`)
    .sort()
    .join();
}
