import { countOrders } from "../../enumerate/cursors/counts.js";
import { seededRandom } from "../../internal/values/random.js";
import { checkModelSize } from "../covering/numbering.js";
import { solve } from "../covering/solve.js";
import type { CallsByRank, SlotSize } from "./all-calls.js";
import { OrderCoverage } from "./order-coverage.js";

/**
 * Few calls that hold every choice for any `strength` slots, and every relative order of them.
 *
 * The choices are covered first, with absence as one more value. Each of those calls is then put
 * in the order that shows most, and calls with every slot are added for the orders still unseen.
 */
export function coveringCalls(slots: readonly SlotSize[], strength: number): CallsByRank {
  checkModelSize(countOrders(slots.length, strength), "orders of slots", strength);
  const sizes = slots.map(({ variants, isRequired }) => variants + (isRequired ? 0 : 1));
  const everySlot = [...slots.keys()];
  const rows = solve(
    { sizes, demands: [{ axes: everySlot, strength }], rules: [], describe: String },
    0,
  );

  const orders = new OrderCoverage(slots.length, strength);
  const calls = rows.map((cells) => {
    const present = everySlot.filter((slot) => cells[slot] < slots[slot].variants);
    return orders.arrange([], present).map((slot) => ({ slot, variant: cells[slot] }));
  });

  const random = seededRandom(0);
  for (let unseen = orders.nextUnseen; unseen; unseen = orders.nextUnseen) {
    const start = unseen;
    const others = everySlot.filter((slot) => !start.includes(slot));
    const order = orders.arrange(start, others);
    calls.push(order.map((slot) => ({ slot, variant: random() % slots[slot].variants })));
  }

  calls.sort((a, b) => a.length - b.length);
  return { count: BigInt(calls.length), at: (rank) => calls[Number(rank)] };
}
