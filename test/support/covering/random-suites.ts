// Seeded suites with instances on their axes, which reach the library by way of a copy or of JSON. Each
// cell is made from a known value, so the right coverage is known without asking the library.

import fc from "fast-check";

class Point {
  constructor(readonly x: number) {}
}

class Secret {
  readonly kind = "secret";
  readonly #id: number;
  constructor(id: number) {
    this.#id = id;
  }
  get id(): number {
    return this.#id;
  }
}

const SECRETS: Secret[] = [0, 1, 2, 3].map((id) => new Secret(id));

/** Each makes one of four different values. An object is made anew, unless its state is private. */
export const KINDS: Record<string, (id: number) => unknown> = {
  number: (id) => id,
  blank: (id) => [null, undefined, 1, NaN][id],
  object: (id) => ({ id }),
  undefinedKey: (id) => ({ id, unset: undefined }),
  keyOrder: (id) => (id % 2 ? { a: id >> 1, b: 0 } : { b: 0, a: id >> 1 }),
  date: (id) => new Date(id),
  nestedDate: (id) => ({ when: new Date(id), unset: undefined }),
  url: (id) => new URL(`https://example.com/${id}`),
  buffer: (id) => Buffer.from([id]),
  point: (id) => new Point(id),
  secret: (id) => SECRETS[id],
  regExp: (id) => new RegExp(`a{${id}}`),
  map: (id) => new Map([["id", id]]),
};

const reviveDate = (_key: string, value: unknown): unknown =>
  typeof value === "string" && /^\d{4}-.*Z$/.test(value) ? new Date(value) : value;

/** The ways in which rows are kept between two runs. */
const ROUTES: Record<string, (rows: object[]) => object[]> = {
  same: (rows) => rows,
  madeAnew: (rows) => rows,
  cloned: (rows) => structuredClone(rows),
  json: (rows) => JSON.parse(JSON.stringify(rows)),
  revived: (rows) => JSON.parse(JSON.stringify(rows), reviveDate),
};

export interface RandomSuite {
  /** What it was drawn from, for a report. */
  readonly code: string;
  readonly axes: Record<number, unknown[]>;
  readonly rows: object[];
  /** For each row, the position of each cell on its axis, or -1 if it is not there. */
  readonly positions: number[][];
}

const AXES = 3;

const draw = fc.record({
  columns: fc.array(
    fc.tuple(
      fc.constantFrom(...Object.keys(KINDS)),
      fc.shuffledSubarray([0, 1, 2, 3], { minLength: 1, maxLength: 3 }),
    ),
    { minLength: AXES, maxLength: AXES },
  ),
  picks: fc.array(fc.array(fc.nat(23), { minLength: AXES, maxLength: AXES }), {
    minLength: 1,
    maxLength: 3,
  }),
  route: fc.constantFrom(...Object.keys(ROUTES)),
  isArray: fc.boolean(),
});

export function randomSuites(seed: number, count: number): RandomSuite[] {
  return fc.sample(draw, { seed, numRuns: count, unbiased: true }).flatMap((drawn) => {
    const { columns, picks, route, isArray } = drawn;
    const shaped = <Item>(items: Item[]): Record<number, Item> => (isArray ? items : { ...items });
    // One cell in six is drawn from the whole kind, and so may not be on its axis. Not so for `keyOrder`,
    // where it would equal a value that is.
    const idRows = picks.map((row) =>
      columns.map(([kind, ids], at) =>
        row[at] < 4 && kind !== "keyOrder" ? row[at] : ids[row[at] % ids.length],
      ),
    );
    const lists = columns.map(([kind, ids]) => ids.map(KINDS[kind]));
    const positions = idRows.map((row) => columns.map(([, ids], at) => ids.indexOf(row[at])));
    const cellAt = (row: number, at: number): unknown =>
      route === "same" && positions[row][at] >= 0
        ? lists[at][positions[row][at]]
        : KINDS[columns[at][0]](idRows[row][at]);
    const rows = idRows.map((_, row) => shaped(columns.map((_, at) => cellAt(row, at))));
    // Later versions of Node cannot clone a `URL`.
    if (route === "cloned" && columns.some(([kind]) => kind === "url")) return [];
    return {
      code: JSON.stringify(drawn),
      axes: shaped(lists),
      rows: ROUTES[route](rows),
      positions,
    };
  });
}
