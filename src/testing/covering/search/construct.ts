import { combinations } from "../../../enumerate/combinations.js";
import { countChoices } from "../../../enumerate/cursors/counts.js";
import type { Random } from "../../../internal/values/random.js";
import { type Cells, emptyCells, everyRow, FREE } from "../cells.js";
import { fieldOrder, finiteField } from "./field.js";

/** Rows that cover the longest axes without a search. */
export interface Construction {
  readonly count: number;
  /** Whether the rows cover every axis, and no fewer rows could. */
  readonly isOptimal: boolean;
  /** A cell is free where the construction has no value that the axis has. */
  rows(): Cells[];
}

/** A `Construction` for axes that are sorted longest first. A row may leave out the last ones. */
interface Design extends Omit<Construction, "rows"> {
  rows(): number[][];
}

/** The constructions that apply, smallest first. The seed decides which value is which. */
export function constructions(
  sizes: readonly number[],
  strength: number,
  random: Random,
): Construction[] {
  const axes = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  const sorted = axes.map((axis) => sizes[axis]);

  function toCells(design: Design): Cells[] {
    const values = sorted.map((size) => everyRow([size]).sample(size, random()).flat());
    return design.rows().map((row) => {
      const cells = emptyCells(sizes);
      for (const [place, value] of row.entries()) cells[axes[place]] = values[place][value] ?? FREE;
      return cells;
    });
  }
  return [checksum, halves, polynomials]
    .flatMap((designs) => designs(sorted, strength))
    .sort((a, b) => a.count - b.count)
    .map((design) => ({ ...design, rows: () => toCells(design) }));
}

/** With one axis more than the strength: all rows of the others, and their sum on the shortest. */
function checksum(sizes: readonly number[], strength: number): Design[] {
  if (sizes.length !== strength + 1) return [];
  const others = everyRow(sizes.slice(0, strength));
  const withSum = (row: number[]): number[] => [
    ...row,
    row.reduce((sum, value) => sum + value) % sizes[strength],
  ];
  return [
    {
      count: Number(others.count),
      isOptimal: true,
      rows: () => Array.from(others, withSum),
    },
  ];
}

/**
 * For pairs of flags (Katona; Kleitman and Spencer). The first row is all off, and each axis is on in
 * its own set of just over half the other rows: no two such sets are nested, and all of them meet.
 */
function halves(sizes: readonly number[], strength: number): Design[] {
  if (strength !== 2 || sizes.some((size) => size !== 2)) return [];
  let count = 4;
  while (countChoices(count - 1, Math.ceil(count / 2)) < sizes.length) count++;
  const rows = [...Array(count).keys()];
  const sets = [...combinations(rows.slice(1), Math.ceil(count / 2)).slice(0, sizes.length)];
  const cellsOf = (row: number): number[] => sets.map((set) => Number(set.includes(row)));
  return [{ count, isOptimal: true, rows: () => rows.map(cellsOf) }];
}

/**
 * Bush's construction. A row is a polynomial of degree below the strength, and an axis is its value
 * at one element of a field: any `strength` values fix the polynomial. The leading coefficient is one
 * axis more, and at strength 3 in a field of even order, so is the middle one.
 */
function polynomials(sizes: readonly number[], strength: number): Design[] {
  const extra = (order: number): number => (strength === 3 && order % 2 === 0 ? 2 : 1);
  const places = (order: number): number => order + extra(order);

  function rows(order: number): number[][] {
    const { add, multiply } = finiteField(order);
    const points = [...Array(Math.min(order, sizes.length)).keys()];
    return Array.from(everyRow(Array(strength).fill(order)), (coefficients) =>
      [
        ...points.map((x) => coefficients.reduce((sum, next) => add(multiply(sum, x), next))),
        ...coefficients.slice(0, extra(order)),
      ].slice(0, sizes.length),
    );
  }

  // A field gives columns for only `places(order)` axes. Only the axes that are over half as long as the
  // longest need one, since the search can fit the shorter ones into the same rows. Two fields are tried:
  // the smallest with columns for all of those, and the smallest that the longest axis fits in. The second
  // has fewer rows, and is a good start if its columns cover a third of those axes' groups.
  const needed = Math.max(sizes.filter((size) => 2 * size > sizes[0]).length, strength + 1);
  const least = fieldOrder(sizes[0]);
  let enough = least;
  while (places(enough) < needed) enough = fieldOrder(enough + 1);
  return [...new Set([least, enough])]
    .filter(
      (order) =>
        strength > 1 &&
        3n * countChoices(places(order), strength) >= countChoices(needed, strength),
    )
    .map((order) => ({
      count: Number(BigInt(order) ** BigInt(strength)),
      isOptimal: places(order) >= sizes.length && sizes[strength - 1] === order,
      rows: () => rows(order),
    }));
}
