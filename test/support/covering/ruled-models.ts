// Seeded models with `optional` and `where`, and what a reader should find in a stored suite of each. That
// is worked out by brute force, from the identity of the cells before they went through JSON.

import fc from "fast-check";
import { combinationsIn } from "./coverage.js";
import { KINDS } from "./random-suites.js";

/** The kinds whose values JSON tells apart. Of `unset`, it drops one. */
const STORABLE: typeof KINDS = {
  ...Object.fromEntries(
    ["number", "object", "undefinedKey", "keyOrder", "nestedDate", "date", "url", "point"].map(
      (kind) => [kind, KINDS[kind]],
    ),
  ),
  unset: (id) => [null, undefined, "", 0][id],
};

const KEYS: string[] = ["a", "b", "c", "d"];

/** A row, as the position of each cell on its axis. */
type Positions = number[];

const LEFT_OUT = -1;

const ban = fc.tuple(
  fc.shuffledSubarray([...KEYS.keys()], { minLength: 2, maxLength: 2 }),
  fc.tuple(fc.nat(11), fc.nat(11)),
);

const draw = fc.record({
  columns: fc.array(
    fc.tuple(
      fc.constantFrom("unset", "unset", ...Object.keys(STORABLE)),
      fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2, maxLength: 3 }),
    ),
    { minLength: KEYS.length, maxLength: KEYS.length },
  ),
  optional: fc.oneof(fc.constant(undefined), fc.constant(true as const), fc.subarray(KEYS)),
  // The last ban comes after the suite is stored. Three bans cannot forbid every row.
  bans: fc.array(ban, { minLength: 2, maxLength: 3 }),
  deletedRows: fc.nat(2),
});

type Drawn = typeof draw extends fc.Arbitrary<infer Value> ? Value : never;

export interface StoredSuite {
  readonly json: string;
  /** What `coverage` should give: three counts, and the indexes of the forbidden rows. */
  readonly report: { covered: number; missing: number; impossible: number; ignored: number[] };
  /** The names of the rows with which `reuse` should begin. */
  readonly kept: string[];
}

export interface RuledModel {
  /** What it was drawn from, for a report. */
  readonly code: string;
  readonly axes: Record<string, unknown[]>;
  /** The options with which a suite is made. */
  readonly options: { where: (row: object) => boolean; optional?: true | string[] };
  /** The options with which it is read. They forbid one more pair. */
  readonly laterOptions: RuledModel["options"];
  /** Names a row by the very values that it has. */
  readonly nameOf: (row: object) => string;
  /** Stores a suite, less a few of its rows. */
  readonly store: (rows: object[]) => StoredSuite;
}

export function randomRuledModels(seed: number, count: number): RuledModel[] {
  return fc.sample(draw, { seed, numRuns: count, unbiased: true }).map(toModel);
}

function toModel(drawn: Drawn): RuledModel {
  const { columns, optional, bans, deletedRows } = drawn;
  const lists = columns.map(([kind, ids]) => ids.map(STORABLE[kind]));
  const isOptional = KEYS.map((key) => optional === true || optional?.includes(key));
  const choices = lists.map((list, at) => [...(isOptional[at] ? [LEFT_OUT] : []), ...list.keys()]);
  const everyRow = choices.reduce<Positions[]>(
    (rows, own) => rows.flatMap((row) => own.map((position) => [...row, position])),
    [[]],
  );

  const positionOn = (row: object, at: number): number =>
    KEYS[at] in row ? lists[at].indexOf(Reflect.get(row, KEYS[at])) : LEFT_OUT;
  const positionsOf = (row: object): Positions => KEYS.map((_, at) => positionOn(row, at));
  const passes = (some: Drawn["bans"], positionAt: (at: number) => number): boolean =>
    !some.some(([axes, picks]) =>
      axes.every((at, nth) => positionAt(at) === choices[at][picks[nth] % choices[at].length]),
    );
  const isAllowed = (row: Positions): boolean => passes(bans, (at) => row[at]);
  const optionsWith = (some: Drawn["bans"]): RuledModel["options"] => ({
    where: (row) => passes(some, (at) => positionOn(row, at)),
    ...(optional && { optional }),
  });

  function store(made: object[]): StoredSuite {
    const rows = made.slice(deletedRows);
    const isDropped = (row: object, at: number): boolean =>
      Reflect.get(row, KEYS[at]) === undefined;
    // JSON drops a key that is `undefined`. On an optional axis, the key is then left out.
    const read = rows.map((row) =>
      KEYS.map((_, at) => (isOptional[at] && isDropped(row, at) ? LEFT_OUT : positionOn(row, at))),
    );
    const allowed = read.filter(isAllowed);
    const [covered, possible, all] = [allowed, everyRow.filter(isAllowed), everyRow].map(
      (some) => combinationsIn(some, 2).size,
    );
    // An axis that no stored row has is filled in anew, so no row is sure to stay as it is.
    const hasNewAxis = KEYS.some((_, at) => rows.every((row) => isDropped(row, at)));
    return {
      json: JSON.stringify(rows),
      report: {
        covered,
        missing: possible - covered,
        impossible: all - possible,
        ignored: [...read.keys()].filter((index) => !isAllowed(read[index])),
      },
      kept: hasNewAxis ? [] : [...new Set(allowed.map(String))],
    };
  }

  return {
    code: JSON.stringify(drawn),
    axes: Object.fromEntries(KEYS.map((key, at) => [key, lists[at]])),
    options: optionsWith(bans.slice(0, -1)),
    laterOptions: optionsWith(bans),
    nameOf: (row) => String(positionsOf(row)),
    store,
  };
}
