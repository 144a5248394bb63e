import type { Random } from "../../internal/values/random.js";
import { type Cells, emptyCells, fillAtRandom } from "./cells.js";
import { type Diagram, follow } from "./diagram.js";
import type { Judge } from "./judge.js";

/** A rule whose verdict on every row is known, so that it need not be called again. */
export interface LearntRule {
  readonly diagram: Diagram;
  readonly axes: readonly number[];
}

const MOST_CALLS = 65_536;
const MOST_CELLS_SHOWN = 2_000_000;

/** How many random rows test the size of a rule beforehand, and what was learnt afterwards. */
const PROBES = 30;

/**
 * Calls a rule once for each path through the axes that it reads. It gives `undefined` for one that
 * has too many paths, that throws, or that does not go by what it is seen to read.
 */
export function learn(
  judge: Judge,
  sizes: readonly number[],
  random: Random,
): LearntRule | undefined {
  const mostCalls = Math.min(MOST_CALLS, MOST_CELLS_SHOWN / sizes.length);
  const draw = (): Cells => fillAtRandom(emptyCells(sizes), sizes, random);
  try {
    // A rule that reads many axes of every row is known to be too large without exploring it.
    const probes = Array.from({ length: PROBES }, draw);
    const pathsLike = (cells: Cells): number =>
      ask(judge, cells).reads.reduce((count, axis): number => count * sizes[axis], 1);
    if (probes.every((cells): boolean => pathsLike(cells) > mostCalls)) return undefined;

    const rule = explore(judge, sizes, mostCalls, draw);
    return probes.every((cells): boolean => follow(rule.diagram, cells) === judge(cells))
      ? rule
      : undefined;
  } catch {
    // It may throw only on rows that other rules refuse. If not, the error comes again later.
    return undefined;
  }
}

interface Answer {
  readonly isAllowed: boolean;
  readonly reads: readonly number[];
}

function ask(judge: Judge, cells: Cells): Answer {
  const reads = new Set<number>();
  return { isAllowed: judge(cells, reads), reads: [...reads] };
}

/** Equal branches are shared, and one whose value makes no difference is left out. */
function explore(
  judge: Judge,
  sizes: readonly number[],
  mostCalls: number,
  draw: () => Cells,
): LearntRule {
  const cells = draw();
  const shared = new Map<string, Diagram>();
  const ids = new Map<Diagram, number>([
    [false, 0],
    [true, 1],
  ]);
  const axes = new Set<number>();
  let calls = 0;
  let refusals = 0;

  /** A wrong refusal would drop combinations in silence, so the first ones are put to other rows. */
  function confirmRefusal(reads: readonly number[]): void {
    refusals++;
    for (let turn = 0; turn < PROBES / refusals && refusals < PROBES * PROBES; turn++) {
      const other = draw();
      for (const axis of reads) other[axis] = cells[axis];
      if (judge(other)) throw new Error("The rule reads unseen.");
    }
  }

  /** What follows from the cells of the first `depth` axes that were read. */
  function below({ isAllowed, reads }: Answer, depth: number): Diagram {
    if (depth === reads.length) {
      if (!isAllowed) confirmRefusal(reads);
      return isAllowed;
    }
    const axis = reads[depth];
    const first = cells[axis];
    const next: Diagram[] = Array(sizes[axis]).fill(below({ isAllowed, reads }, depth + 1));
    for (let value = 0; value < next.length; value++) {
      if (value === first) continue;
      if (++calls > mostCalls) throw new Error("The rule has too many paths.");
      cells[axis] = value;
      const answer = ask(judge, cells);
      if (reads.some((read, place): boolean => place <= depth && read !== answer.reads[place])) {
        throw new Error("The rule reads in no fixed order.");
      }
      next[value] = below(answer, depth + 1);
    }
    if (next.every((node): boolean => node === next[0])) return next[0];

    const key = `${axis}:${next.map((node): unknown => ids.get(node))}`;
    const branch = shared.get(key) ?? { axis, next };
    if (!ids.has(branch)) ids.set(branch, ids.size);
    shared.set(key, branch);
    axes.add(axis);
    return branch;
  }

  return { diagram: below(ask(judge, cells), 0), axes: [...axes] };
}
