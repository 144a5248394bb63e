import { type Cells, cellsIn, FREE, holds } from "../covering/cells.js";
import { isolate, withHiddenCells } from "./isolate.js";
import { type CauseSearch, type FailingRow, simplify } from "./simplify.js";

// Sorts failing rows into causes. A row that has the values of a known cause, and fails in the same way,
// joins it. Any other row is simplified, and joins the cause of the row that it ends at.
//
// On the way, a row can slip into another fault: a failure of `mac` with `esm` still fails once `node` is
// 18, if 18 always fails, and then `mac` is simplified away. So the row joins that cause only if its own
// cells on the cause's axes fail too. If not, it is simplified again, and kept away from that cause.

export interface Cause {
  /** A partial row, whose cells are those of `example` that the failure depends on. */
  values: Cells;
  example: FailingRow;
}

/** The test is run at most this many times for each value of each axis, for each failing row. */
const RUNS_A_VALUE = 4;

/** The failing rows of each cause. Each row is under one cause, and each cause has a row. */
export async function explain(
  search: CauseSearch,
  failing: readonly FailingRow[],
): Promise<Map<Cause, FailingRow[]>> {
  const runsARow = RUNS_A_VALUE * search.neighbours.sizes.reduce((sum, size) => sum + size, 0);
  const known: Cause[] = [];
  const causeOf = new Map<FailingRow, Cause>();
  for (const row of failing) {
    search.trials.runsLeft += runsARow;
    causeOf.set(row, await causeFor(search, row, known));
  }

  // A later trial may have passed with the values of an earlier cause, whose rows are then sorted anew.
  for (let refuted = findRefuted(search, known); refuted; refuted = findRefuted(search, known)) {
    const others = known.filter((cause) => cause !== refuted).map(({ values }) => values);
    refuted.values = await withHiddenCells(search, refuted.example, refuted.values, others);
    for (const [row, cause] of causeOf) {
      if (cause === refuted) causeOf.set(row, await causeFor(search, row, known));
    }
  }

  const groups = new Map<Cause, FailingRow[]>([...causeOf.values()].map((cause) => [cause, []]));
  for (const [row, cause] of causeOf) groups.get(cause)?.push(row);
  for (const cause of groups.keys()) await separate(search, cause, [...groups.keys()]);
  return groups;
}

function findRefuted({ trials }: CauseSearch, known: readonly Cause[]): Cause | undefined {
  return known.find(({ values }) => trials.passingRowWith(values));
}

/** The cause of a row. Each new cause that turns up on the way is added to `known`. */
async function causeFor(search: CauseSearch, row: FailingRow, known: Cause[]): Promise<Cause> {
  const knownCauseOf = ({ cells, failure }: FailingRow): Cause | undefined =>
    known.find(
      ({ values, example }) => example.failure.kind === failure.kind && holds(cells, values),
    );

  async function newCause(example: FailingRow): Promise<Cause> {
    const cause = {
      example,
      values: await isolate(
        search,
        example,
        known.map(({ values }) => values),
      ),
    };
    known.push(cause);
    return cause;
  }

  const avoided: Cells[] = [];
  for (;;) {
    const simplest = knownCauseOf(row) ? row : await simplify(search, row, avoided);
    const cause = knownCauseOf(simplest) ?? (await newCause(simplest));
    if (holds(row.cells, cause.values) || (await failsOnAxesOf(search, cause, row))) return cause;
    avoided.push(cause.values);
  }
}

/** Whether the cells that a row has on the axes of a cause are enough to fail, whatever the others are. */
async function failsOnAxesOf(
  { trials, neighbours }: CauseSearch,
  { values, example }: Cause,
  row: FailingRow,
): Promise<boolean> {
  const own = values.map((value, axis) => (value === FREE ? FREE : row.cells[axis]));
  if (trials.passingRowWith(own)) return false;
  const near = neighbours.nearest(example.cells, own) ?? row.cells;
  const far = [example, row].map(({ cells }) => neighbours.farthest(cells, own));
  return trials.allFailLike([near, ...far], row.failure);
}

/** Changes the example of a cause so that it has no other cause's values, as far as it then still fails. */
async function separate(
  { trials, neighbours }: CauseSearch,
  cause: Cause,
  all: readonly Cause[],
): Promise<void> {
  const othersIn = (cells: Cells): Cause[] =>
    all.filter((other) => other !== cause && holds(cells, other.values));

  async function leave(other: Cause): Promise<FailingRow | undefined> {
    const { cells: from, failure: like } = cause.example;
    for (const [axis] of cellsIn(other.values).filter(([axis]) => cause.values[axis] === FREE)) {
      for (const cells of neighbours.changing(from, axis, cause.values)) {
        const failure =
          othersIn(cells).length < othersIn(from).length && (await trials.failureLike(cells, like));
        if (failure) return { cells, failure };
      }
    }
    return undefined;
  }

  for (const other of all) {
    if (othersIn(cause.example.cells).includes(other))
      cause.example = (await leave(other)) ?? cause.example;
  }
}
