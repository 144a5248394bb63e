import { countChoices } from "../../enumerate/cursors/counts.js";
import { describeCount } from "../../internal/values/describe.js";
import { type Random, seededRandom } from "../../internal/values/random.js";
import { type Cells, everyRow, FREE } from "./cells.js";
import type { Complete } from "./grow.js";
import type { Judge } from "./judge.js";
import { type LearntRule, learn } from "./learn.js";
import { Rules } from "./rules.js";
import { search } from "./search.js";

/** A covering problem in numbers alone. */
export interface Model {
  readonly sizes: readonly number[];
  /** At most the number of axes. */
  readonly strength: number;
  readonly seed: number;
  readonly judges?: readonly Judge[];
  /** Rows that must appear. Their free cells are to be filled. */
  readonly include?: readonly Cells[];
  /** Names the cells that are not free, for an error. */
  readonly name?: (partial: Cells) => string;
}

const MAX_MODEL_SIZE = 4_000_000n;

const TRIES_TO_DIFFER = 30;

/** Few rows that between them hold every combination that an allowed row can hold. */
export function cover(model: Model): Cells[] {
  const { sizes, strength, seed, judges = [] } = model;
  const longest = [...sizes].sort((a, b): number => b - a).slice(0, strength);
  checkModelSize(
    longest.reduce((count, size): bigint => count * BigInt(size), 1n),
    sizes.length,
    strength,
  );
  const random = seededRandom(seed);
  const isFull = strength === sizes.length;

  // Every row of a full product is put to the judges anyway, so learning would gain nothing.
  const learnt = new Map<Judge, LearntRule>();
  for (const judge of isFull ? [] : judges) {
    const rule = learn(judge, sizes, random);
    if (rule) learnt.set(judge, rule);
  }
  for (;;) {
    const unlearnt = judges.filter((judge): boolean => !learnt.has(judge));
    const rows = solve(model, new Rules(sizes, [...learnt.values()], unlearnt, random), random);
    // The judges have the last word. One that was learnt wrongly is asked row by row instead.
    const mistaken = [...learnt.keys()].find(
      (judge): boolean => !rows.every((cells): boolean => judge(cells)),
    );
    if (!mistaken) return rows;
    learnt.delete(mistaken);
  }
}

function solve(model: Model, rules: Rules, random: Random): Cells[] {
  const { sizes, strength, include = [], name = String } = model;
  function complete(partial: Cells): Cells | undefined {
    const found = rules.complete(partial);
    if (found !== "unsettled") return found === "impossible" ? undefined : found;
    throw new RangeError(
      `cannot settle whether where allows any row${name(partial)}. Give it as a list of rules that each read few axes: where: [(row) => …, (row) => …]`,
    );
  }

  const completed = include.map((partial, index): Cells => {
    const cells = complete(partial);
    if (cells) return cells;
    throw new RangeError(
      `include[${index}] is not allowed by where${partial.includes(FREE) ? `: it allows no row${name(partial)}` : ""}`,
    );
  });
  const rows =
    strength === sizes.length
      ? [...completed, ...everyAllowedRow(model)]
      : search({ sizes, strength, include, completed, rules, complete, random });
  if (rows.length === 0) throw new RangeError("where allows no row");
  return withoutRepeats(rows, include, complete);
}

/** An included row that came out the same as an earlier one is filled in anew, if it can be. */
function withoutRepeats(rows: Cells[], include: readonly Cells[], complete: Complete): Cells[] {
  const distinct = new Map<string, Cells>();
  for (const [index, row] of rows.entries()) {
    let cells = row;
    let tries = include[index]?.includes(FREE) ? TRIES_TO_DIFFER : 0;
    while (tries-- > 0 && distinct.has(cells.join())) cells = complete(include[index]) ?? row;
    distinct.set(cells.join(), cells);
  }
  return [...distinct.values()];
}

function everyAllowedRow({ sizes, judges = [] }: Model): Cells[] {
  return Array.from(everyRow(sizes), (row): Cells => Int32Array.from(row)).filter(
    (cells): boolean => judges.every((judge): boolean => judge(cells)),
  );
}

/** Time and memory both go with the number of rows times the number of groups. */
export function checkModelSize(rows: bigint, axes: number, strength: number): void {
  const groups = countChoices(axes, strength);
  if (rows * groups > MAX_MODEL_SIZE) {
    throw new RangeError(
      `the model is too large at strength ${strength}: ${describeCount(rows)} rows or more, times ${describeCount(groups)} groups of axes, is past the limit of 4,000,000`,
    );
  }
}
