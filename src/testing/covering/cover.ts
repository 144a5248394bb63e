import { countChoices } from "../../enumerate/cursors/counts.js";
import { product } from "../../enumerate/product.js";
import { describeCount } from "../../internal/values/describe.js";
import { type Random, seededRandom } from "../../internal/values/random.js";
import { type Cells, Coverage, FREE, type Row } from "./coverage.js";
import { grow } from "./grow.js";
import { type Judge, Rule } from "./rule.js";
import { shrink } from "./shrink.js";

/** A covering problem in numbers alone. */
export interface Model {
  readonly sizes: readonly number[];
  /** At most the number of axes. */
  readonly strength: number;
  readonly seed: number;
  readonly judge?: Judge | undefined;
  /** Allowed rows that must appear. */
  readonly include?: readonly Cells[];
  /** Names the cells that are not free, for an error. */
  readonly name?: (partial: Cells) => string;
}

const MAX_MODEL_SIZE = 2_000_000n;

/** What one call of a user's `where` is taken to cost, in look-ups for each axis. */
const JUDGING_WORK = 10;

/** Few rows that between them hold every combination that an allowed row can hold. */
export function cover(model: Model): Cells[] {
  const { sizes, strength, seed, include = [] } = model;
  checkModelSize(largestGroup(sizes, strength), sizes.length, strength);
  const random = seededRandom(seed);
  const found = strength === sizes.length ? everyRow(model) : search(model, random);
  const rows = withoutRepeats([...include, ...found]);
  if (rows.length === 0) throw new RangeError("where allows no row");
  return rows;
}

function everyRow({ sizes, judge }: Model): Cells[] {
  const positions = product(sizes.map((size): Iterable<number> => Array(size).keys()));
  const rows = Array.from(positions, (row): Cells => Int32Array.from(row));
  return judge ? rows.filter((cells): boolean => judge(cells)) : rows;
}

function search(
  { sizes, strength, judge, include = [], name = String }: Model,
  random: Random,
): Cells[] {
  const coverage = new Coverage(sizes, strength);
  for (const cells of include) coverage.add(cells);

  const rule = judge && new Rule(sizes, judge, include, random);
  const complete = (partial: Cells): Cells | undefined => {
    if (!rule)
      return partial.map((value, axis): number =>
        value === FREE ? random() % sizes[axis] : value,
      );
    const found = rule.complete(partial);
    if (found !== "unsettled") return found === "impossible" ? undefined : found;
    throw new RangeError(
      `cannot settle whether where allows any row${name(partial)}. Have it test those axes first, or include such a row.`,
    );
  };
  const allows = (cells: Cells): boolean => {
    if (!judge) return true;
    coverage.work += JUDGING_WORK * (sizes.length + 10);
    return judge(cells);
  };
  const allowsChange = ({ cells }: Row, axis: number, value: number): boolean => {
    const before = cells[axis];
    cells[axis] = value;
    const isAllowed = allows(cells);
    cells[axis] = before;
    return isAllowed;
  };

  // One proof that no row is allowed is cheaper than one for each combination.
  if (include.length === 0 && !complete(new Int32Array(sizes.length).fill(FREE))) return [];
  const rows = shrink(coverage, grow(coverage, { random, complete, allowsChange }), {
    random,
    allows,
    allowsChange,
    fewest: judge ? 0 : Math.max(Number(largestGroup(sizes, strength)) - include.length, 0),
    work: searchWork(sizes),
  });
  return rows.sort(compareCells);
}

/** The most combinations that any one group of axes has. Each needs a row of its own. */
function largestGroup(sizes: readonly number[], strength: number): bigint {
  const largest = [...sizes].sort((a, b): number => b - a).slice(0, strength);
  return largest.reduce((count, size): bigint => count * BigInt(size), 1n);
}

/** Time and memory both go with the number of rows times the number of groups. */
export function checkModelSize(rows: bigint, axes: number, strength: number): void {
  const groups = countChoices(axes, strength);
  if (rows * groups > MAX_MODEL_SIZE) {
    throw new RangeError(
      `the model is too large at strength ${strength}: ${describeCount(rows)} rows or more, times ${describeCount(groups)} groups of axes, is past the limit of 2,000,000`,
    );
  }
}

/** Small models are answered in the blink of an eye, and large ones get about a second. */
function searchWork(sizes: readonly number[]): number {
  const values = sizes.reduce((sum, size): number => sum + size, 0);
  return Math.min(Math.max(120 * values * values * values, 4_000_000), 300_000_000);
}

function compareCells(a: Cells, b: Cells): number {
  const axis = a.findIndex((value, index): boolean => value !== b[index]);
  return axis < 0 ? 0 : a[axis] - b[axis];
}

function withoutRepeats(rows: Cells[]): Cells[] {
  return [...new Map(rows.map((cells): [string, Cells] => [cells.join(), cells])).values()];
}
