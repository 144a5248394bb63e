import { type Cells, FREE, holds, type StoredRow } from "./cells.js";
import type { Complete, Model } from "./model.js";
import { Numbering } from "./numbering.js";

/** The rows to begin with. Their free cells are to be filled. */
export interface GivenRows {
  /** Each must appear. */
  readonly include?: readonly Cells[];
  /** Each appears if it is allowed, and has either lost no value or still adds coverage. */
  readonly reuse?: readonly StoredRow[];
}

/** A given row that the rules allow, with one way to fill it. */
export interface Start {
  readonly partial: Cells;
  readonly cells: Cells;
  readonly isExpendable: boolean;
}

/** The included rows, and then the reused ones. A reused row that has an included one's cells stands for it. */
export function startsFrom(
  { include = [], reuse = [] }: GivenRows,
  model: Model,
  complete: Complete,
): Start[] {
  const reused = reuse.flatMap<Start>(({ cells: partial, loss }) => {
    const cells = complete(partial);
    return cells ? [{ partial, cells, isExpendable: loss !== undefined }] : [];
  });
  const included = include.map<Start>((partial, index) => {
    const twin = reused.findIndex((row) => holds(row.partial, partial));
    if (twin >= 0) return { ...reused.splice(twin, 1)[0], isExpendable: false };
    const cells = complete(partial);
    if (cells) return { partial, cells, isExpendable: false };
    const why = partial.includes(FREE) ? `: it allows no row${model.describe(partial)}` : "";
    throw new RangeError(`include[${index}] is not allowed by where${why}`);
  });
  return [...included, ...reused];
}

/**
 * How often a partial row is filled in anew while it comes out the same as another row. More tries find a
 * different row even where the rules leave few, and take longer where they leave none.
 */
const TRIES_TO_DIFFER = 30;

/**
 * `rows` begins with one for each start. No row stays twice: one that came out the same as an earlier one
 * is filled in anew, if it can be. An expendable one goes if the others hold all that it holds.
 */
export function withoutWaste(
  rows: Cells[],
  starts: readonly Start[],
  model: Model,
  complete: Complete,
): Cells[] {
  const needless = needlessRows(rows, starts, model);
  const distinct = new Map<string, Cells>();
  for (const [index, row] of rows.entries()) {
    if (needless.has(index)) continue;
    const partial = starts[index]?.partial;
    let cells = row;
    let tries = partial?.includes(FREE) ? TRIES_TO_DIFFER : 0;
    while (tries-- > 0 && distinct.has(cells.join())) cells = complete(partial) ?? row;
    distinct.set(cells.join(), cells);
  }
  return [...distinct.values()];
}

/** The expendable rows, last first, that hold nothing which the other rows do not. */
function needlessRows(
  rows: Cells[],
  starts: readonly Start[],
  { sizes, demands }: Model,
): Set<number> {
  const needless = new Set<number>();
  if (!starts.some(({ isExpendable }) => isExpendable)) return needless;
  const numbering = new Numbering(sizes, demands);
  const holders = new Int32Array(numbering.total);
  for (const row of rows) for (const combination of numbering.heldBy(row)) holders[combination]++;
  for (let index = starts.length - 1; index >= 0; index--) {
    const held = numbering.heldBy(rows[index]);
    if (!starts[index].isExpendable || held.some((combination) => holders[combination] === 1))
      continue;
    for (const combination of held) holders[combination]--;
    needless.add(index);
  }
  return needless;
}
