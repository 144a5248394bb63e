import { countOrders } from "../../enumerate/cursors/counts.js";
import { toDigits } from "../../enumerate/cursors/digits.js";
import { permutationCursor } from "../../enumerate/cursors/permutation-cursor.js";

/** A slot, reduced to what the counting needs. */
export interface SlotSize {
  readonly variants: number;
  readonly isRequired: boolean;
}

/** One argument of a call, by position in the description. */
export interface Argument {
  readonly slot: number;
  readonly variant: number;
}

export interface CallsByRank {
  readonly count: bigint;
  readonly at: (rank: bigint) => readonly Argument[];
}

/** Every call, by rank: by number of arguments, then by subset, then by order, then by variant. */
export function allCalls(slots: readonly SlotSize[]): CallsByRank {
  const ways = countWays(slots);
  const byLength = ways[0].map((count, length) => count * countOrders(length, length));

  function at(rank: bigint): Argument[] {
    let rest = rank;
    let length = 0;
    for (; rest >= byLength[length]; length++) rest -= byLength[length];

    const orders = countOrders(length, length);
    const present: number[] = [];
    let variants = 1n;
    for (let slot = 0; present.length < length; slot++) {
      const withSlot = variants * BigInt(slots[slot].variants);
      const taking = orders * withSlot * ways[slot + 1][length - present.length - 1];
      if (rest < taking) {
        present.push(slot);
        variants = withSlot;
      } else {
        rest -= taking;
      }
    }

    const order = permutationCursor(present, length, rest / variants)();
    const radixes = order.map((slot) => slots[slot].variants);
    const digits = toDigits(rest % variants, radixes);
    return order.map((slot, place) => ({ slot, variant: digits[place] }));
  }

  return { count: byLength.reduce((sum, count) => sum + count), at };
}

/** `ways[first][length]` counts the ways to fill `length` slots from `first` on, order aside. */
function countWays(slots: readonly SlotSize[]): bigint[][] {
  const ways = [[1n, ...slots.map(() => 0n)]];
  for (const { variants, isRequired } of [...slots].reverse()) {
    const [later] = ways;
    ways.unshift(
      later.map(
        (without, length) =>
          (isRequired ? 0n : without) + (length ? BigInt(variants) * later[length - 1] : 0n),
      ),
    );
  }
  return ways;
}
