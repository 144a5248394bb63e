import { combinations } from "../../enumerate/combinations.js";
import { countChoices } from "../../enumerate/cursors/counts.js";
import { describeCount } from "../../internal/values/describe.js";
import { type AxisValue, type Cells, emptyCells, FREE } from "./cells.js";

/** Any `strength` of these axes must be covered together. It is at most their number. */
export interface Demand {
  readonly axes: readonly number[];
  readonly strength: number;
}

/** Each combination takes some tens of bytes, and each is looked at many times. */
const MOST_COMBINATIONS = 4_000_000n;

/** Each row notes what it holds in each group of axes, in four bytes. */
const MOST_ROWS_TIMES_GROUPS = 50_000_000n;

/**
 * Gives each combination that is to be covered a number.
 *
 * A group is a set of axes, and a combination is a value for each axis of a group. Combinations are
 * numbered group by group, as mixed-radix numbers. So changing one cell moves a row, in every group
 * of that axis, by a multiple of the axis's stride there.
 */
export class Numbering {
  readonly sizes: readonly number[];
  readonly groups: readonly number[][];
  /** The first combination of each group, and last of all their number. */
  readonly firsts: Int32Array;
  readonly groupOf: Int32Array;
  /** For each axis, its groups and its stride in each, as pairs. */
  readonly links: number[][];
  readonly #scratch: Cells;

  constructor(sizes: readonly number[], demands: readonly Demand[]) {
    this.sizes = sizes;
    this.#scratch = emptyCells(sizes);
    this.groups = groupsOf(demands);
    this.firsts = new Int32Array(this.groups.length + 1);
    this.links = sizes.map(() => []);
    this.groups.forEach((axes, group) => {
      let stride = 1;
      for (const axis of axes) {
        this.links[axis].push(group, stride);
        stride *= sizes[axis];
      }
      this.firsts[group + 1] = this.firsts[group] + stride;
    });
    this.groupOf = new Int32Array(this.firsts[this.groups.length]);
    for (let group = 0; group < this.groups.length; group++) {
      this.groupOf.fill(group, this.firsts[group], this.firsts[group + 1]);
    }
  }

  get total(): number {
    return this.groupOf.length;
  }

  axesOf(combination: number): number[] {
    return this.groups[this.groupOf[combination]];
  }

  cellsOf(combination: number): AxisValue[] {
    this.write(combination, this.#scratch);
    return this.axesOf(combination).map((axis) => [axis, this.#scratch[axis]]);
  }

  /** Writes a combination's values into the cells of its axes. */
  write(combination: number, cells: Cells): Cells {
    let rest = combination - this.firsts[this.groupOf[combination]];
    for (const axis of this.axesOf(combination)) {
      cells[axis] = rest % this.sizes[axis];
      rest = (rest / this.sizes[axis]) | 0;
    }
    return cells;
  }

  /** For each group, the combination that a row holds. It is negative if the row has a free cell there. */
  heldBy(cells: Cells): Int32Array {
    const held = this.firsts.slice(0, -1);
    for (const [axis, value] of cells.entries()) if (value !== FREE) this.move(held, axis, value);
    for (const [axis, value] of cells.entries()) {
      const links = value === FREE ? this.links[axis] : [];
      for (let link = 0; link < links.length; link += 2) held[links[link]] = -1;
    }
    return held;
  }

  /** Updates what a row holds, when its cell on an axis moves by `shift`. */
  move(held: Int32Array, axis: number, shift: number): void {
    const links = this.links[axis];
    for (let link = 0; shift !== 0 && link < links.length; link += 2) {
      held[links[link]] += shift * links[link + 1];
    }
  }
}

function groupsOf(demands: readonly Demand[]): number[][] {
  const all = demands.flatMap(({ axes, strength }) => [...combinations(axes, strength)]);
  return demands.length > 1 ? [...new Map(all.map((axes) => [axes.join(), axes])).values()] : all;
}

/** Throws if the combinations are too many to keep count of, before any is numbered. */
export function checkCombinations(sizes: readonly number[], demands: readonly Demand[]): void {
  const total = demands.reduce((sum, demand) => sum + countCombinations(sizes, demand), 0n);
  checkModelSize(total, "combinations", Math.max(...demands.map(({ strength }) => strength)));
}

/** Throws if even the fewest rows that could do would be too many to search among. */
export function checkRows(sizes: readonly number[], demands: readonly Demand[]): void {
  const groups = demands.reduce(
    (sum, { axes, strength }) => sum + countChoices(axes.length, strength),
    0n,
  );
  for (const { axes, strength } of demands) {
    const longest = axes
      .map((axis) => sizes[axis])
      .sort((a, b) => b - a)
      .slice(0, strength);
    const rows = longest.reduce((count, size) => count * BigInt(size), 1n);
    if (rows * groups <= MOST_ROWS_TIMES_GROUPS) continue;
    throw new RangeError(
      `the model is too large at strength ${strength}: ${describeCount(rows)} rows or more, times ${describeCount(groups)} groups of axes, is past the limit of 50,000,000`,
    );
  }
}

export function checkModelSize(count: bigint, unit: string, strength: number): void {
  if (count <= MOST_COMBINATIONS) return;
  throw new RangeError(
    `the model is too large at strength ${strength}: it has ${describeCount(count)} ${unit}, and the limit is 4,000,000`,
  );
}

/** `ways[size]` counts the combinations of that many values, among the axes so far. */
function countCombinations(sizes: readonly number[], { axes, strength }: Demand): bigint {
  const ways: bigint[] = Array.from({ length: strength + 1 }, (_, size) => (size === 0 ? 1n : 0n));
  for (const axis of axes) {
    for (let size = strength; size > 0; size--) ways[size] += ways[size - 1] * BigInt(sizes[axis]);
  }
  return ways[strength];
}
