import type { Random } from "../../../internal/values/random.js";
import { type Cells, emptyCells, fillAtRandom } from "../cells.js";
import { type Diagram, follow } from "./diagram.js";
import type { Rule } from "./rule.js";

/** A rule whose verdict on every row is known, so that it need not be called again. */
export interface LearntRule {
  readonly diagram: Diagram;
  readonly axes: readonly number[];
}

// The limits on learning one rule. Higher ones learn larger rules, and spend longer on one that turns out
// to be too large. The limit on cells lowers that on calls for a wide model, where each call builds a long
// row.
const MOST_CALLS = 65_536;
const MOST_CELLS_SHOWN = 2_000_000;

/**
 * How many random rows estimate the size of a rule beforehand, and check what was learnt afterwards.
 * More of them are surer to catch a rule that reads axes without the proxy noticing, and cost every rule
 * that many calls.
 */
const PROBES = 30;

/** Random rows to test rules with. All the rules of a model share them. */
export function drawProbes(sizes: readonly number[], random: Random): Cells[] {
  return Array.from({ length: PROBES }, () => fillAtRandom(emptyCells(sizes), sizes, random));
}

/**
 * Calls a rule once for each path through the axes that it reads. It gives `undefined` for one that
 * has too many paths, that throws, or that does not go by what it is seen to read.
 */
export function learn(
  rule: Rule,
  sizes: readonly number[],
  probes: readonly Cells[],
): LearntRule | undefined {
  const mostCalls = Math.min(MOST_CALLS, MOST_CELLS_SHOWN / sizes.length);
  try {
    // A rule that reads many axes of every row is known to be too large without exploring it.
    const pathsLike = (cells: Cells): number =>
      ask(rule, cells).reads.reduce((count, axis) => count * sizes[axis], 1);
    if (probes.every((cells) => pathsLike(cells) > mostCalls)) return undefined;

    const learnt = explore(rule, sizes, mostCalls, probes);
    const isRight = probes.every((cells) => rule.agrees(cells, follow(learnt.diagram, cells)));
    return isRight ? learnt : undefined;
  } catch {
    // It may throw only on rows that other rules refuse. If not, the error comes again later.
    return undefined;
  }
}

interface Reply {
  readonly isAllowed: boolean;
  readonly reads: readonly number[];
}

function ask(rule: Rule, cells: Cells): Reply {
  const reads = new Set<number>();
  return { isAllowed: rule.allows(cells, reads), reads: [...reads] };
}

/** Equal branches are shared, and one whose value makes no difference is left out. */
function explore(
  rule: Rule,
  sizes: readonly number[],
  mostCalls: number,
  probes: readonly Cells[],
): LearntRule {
  const cells = probes[0].slice();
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
      const other = probes[(refusals + turn) % PROBES].slice();
      for (const axis of reads) other[axis] = cells[axis];
      if (rule.allows(other)) throw new Error("The rule reads an axis without the proxy noticing.");
    }
  }

  /** What follows from the cells of the first `depth` axes that were read. */
  function below({ isAllowed, reads }: Reply, depth: number): Diagram {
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
      const answer = ask(rule, cells);
      if (reads.some((read, place) => place <= depth && read !== answer.reads[place])) {
        throw new Error("The rule reads in no fixed order.");
      }
      next[value] = below(answer, depth + 1);
    }
    if (next.every((node) => node === next[0])) return next[0];

    const key = `${axis}:${next.map((node) => ids.get(node))}`;
    const branch = shared.get(key) ?? { axis, next };
    if (!ids.has(branch)) ids.set(branch, ids.size);
    shared.set(key, branch);
    axes.add(axis);
    return branch;
  }

  return { diagram: below(ask(rule, cells), 0), axes: [...axes] };
}
