import type { Random } from "../../../internal/values/random.js";
import type { Cells } from "../cells.js";
import { AxisSet } from "./axis-set.js";
import { type Branch, canAllow, follow } from "./diagram.js";
import type { LearntRule } from "./learn.js";

/** One row to repair. */
export interface Repair {
  /** It is changed in place, and is left as it was if no repair is found. */
  readonly cells: Cells;
  /** 1 for each cell that must stay. */
  readonly locked: Uint8Array;
  /** The learnt rules that may refuse the row. The others allow it. */
  readonly suspects: LearntRule[];
  /** Asked once the learnt rules allow the row: the axes on which something else refuses it. */
  readonly otherRefusal?: (cells: Cells) => number[] | undefined;
  /** Asked before each step. */
  readonly shouldStop: () => boolean;
}

export type RepairResult = "repaired" | "impossible" | "stopped";

/**
 * A backtracking search that changes only the cells that refusals rest on, so it finds an allowed
 * row near the one that it starts from, or proves that there is none.
 */
export class Repairer {
  /** For each axis, the learnt rules that read it. */
  readonly #rulesOf: readonly LearntRule[][];
  readonly #sizes: readonly number[];
  readonly #random: Random;
  #consulted = 0;

  constructor(sizes: readonly number[], rulesOf: readonly LearntRule[][], random: Random) {
    this.#sizes = sizes;
    this.#random = random;
    this.#rulesOf = rulesOf;
  }

  /** Rules and branches consulted so far. */
  get rulesChecked(): number {
    return this.#consulted;
  }

  repair(job: Repair): RepairResult {
    const outcome = this.#search(job);
    return typeof outcome === "string" ? outcome : "impossible";
  }

  /**
   * A failure is given as the locked axes that are to blame. If the axis that was last changed is
   * not among them, its other values would fail in the same way, and are not tried.
   */
  #search(job: Repair): AxisSet | "repaired" | "stopped" {
    const { cells, locked, suspects } = job;
    if (job.shouldStop()) return "stopped";
    const path = this.#tightestRefusal(job) ?? job.otherRefusal?.(cells);
    if (!path) return "repaired";

    let blame = new AxisSet(path, cells.length);
    const open: number[] = [];
    for (const axis of path) if (!locked[axis]) open.push(axis);
    for (const axis of open) locked[axis] = 1;

    let outcome: "repaired" | "stopped" | undefined;
    for (const axis of open.reverse()) {
      const before = cells[axis];
      const size = this.#sizes[axis];
      const start = size > 2 ? this.#random() % size : 0;
      const known = suspects.length;
      for (const rule of this.#rulesOf[axis]) if (!suspects.includes(rule)) suspects.push(rule);
      for (let offset = 0; offset < size && !outcome && blame.has(axis); offset++) {
        const value = (start + offset) % size;
        if (value === before) continue;
        cells[axis] = value;
        const found = this.#search(job);
        if (typeof found === "string") outcome = found;
        else if (found.has(axis)) blame.addAll(found);
        else blame = found;
        if (outcome !== "repaired") cells[axis] = before;
      }
      blame.delete(axis);
      locked[axis] = 0;
      if (suspects.length > known) suspects.length = known;
    }
    return outcome ?? blame;
  }

  /** Of the refusals, the one with the fewest cells that may change. */
  #tightestRefusal({ cells, locked, suspects }: Repair): number[] | undefined {
    this.#consulted += suspects.length;
    let tightest: number[] | undefined;
    let fewest = Infinity;
    for (const { diagram, axes } of suspects) {
      if (follow(diagram, cells)) continue;
      const path: number[] = [];
      follow(diagram, cells, path);
      const open = path.filter((axis) => !locked[axis]).length;
      if (open === 0) return path;
      if (open > 1) {
        // This spares trying every value of the open cells, where none of them can help.
        const seen = new Set<Branch>();
        const isHopeless = !canAllow(diagram, cells, locked, seen);
        this.#consulted += seen.size;
        if (isHopeless) return axes.filter((axis) => locked[axis] === 1);
      }
      if (open < fewest) [tightest, fewest] = [path, open];
    }
    return tightest;
  }
}
