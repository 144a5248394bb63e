// A coverage checker that shares no code with the library.

import type { Ban, BannedModel } from "./models.js";

function picks<Item>(items: readonly Item[], size: number): Item[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, index) =>
    picks(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]),
  );
}

/** Every way to pick `strength` members of one of the lists, keeping their order. */
export function heldBy(lists: Iterable<readonly string[]>, strength: number): Set<string> {
  const held = new Set<string>();
  for (const list of lists) for (const pick of picks(list, strength)) held.add(pick.join());
  return held;
}

type Rows = readonly (readonly unknown[])[];

/** The cells of one axis. Each is a number below `count`, and cells that are written alike have the same one. */
interface Column {
  readonly ids: number[];
  readonly count: number;
}

function columnsOf(rows: Rows): Column[] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (rows.some((row) => row.length < width)) throw new Error("The rows differ in length");
  return Array.from({ length: width }, (_, axis) => {
    const texts = rows.map((row) => `${row[axis]}`);
    const idOf = new Map([...new Set(texts)].map((text, id) => [text, id]));
    return { ids: texts.map((text) => idOf.get(text) as number), count: idOf.size };
  });
}

/** One row for each combination that the rows have in these columns. Numbers are far quicker to compare than texts. */
function distinctIn(rows: Rows, columns: readonly Column[]): Rows {
  const seen = new Set<number>();
  return rows.filter((_, index) => {
    let code = 0;
    for (const { ids, count } of columns) code = code * count + ids[index];
    return !seen.has(code) && seen.add(code);
  });
}

/** Every combination of `strength` values, with their axes, that one of the rows holds. */
export function combinationsIn(rows: Rows, strength: number): Set<string> {
  const columns = columnsOf(rows);
  const held = new Set<string>();
  for (const axes of picks([...columns.keys()], strength)) {
    const own = axes.map((axis) => columns[axis]);
    for (const row of distinctIn(rows, own))
      held.add(axes.map((axis) => `${axis}=${row[axis]}`).join());
  }
  return held;
}

/** How many combinations of `strength` values the axes have. */
export function countCombinations(axes: readonly (readonly unknown[])[], strength: number): number {
  return picks(axes, strength)
    .map((group) => group.reduce((product, axis) => product * axis.length, 1))
    .reduce((sum, count) => sum + count, 0);
}

/** Whether some row has these values and breaks no ban. It branches on the shortest open ban. */
function isPossible({ sizes, bans }: BannedModel, row: (number | undefined)[]): boolean {
  // The bans that the row may still break. No other needs a look further down.
  const live: Ban[] = [];
  let [fewest, branch] = [Infinity, 0];
  for (const ban of bans) {
    if (ban.some(([axis, value]) => (row[axis] ?? value) !== value)) continue;
    const open = ban.filter(([axis]) => row[axis] === undefined);
    if (open.length === 0) return false;
    if (open.length < fewest) [fewest, branch] = [open.length, open[0][0]];
    live.push(ban);
  }
  if (live.length === 0) return true;
  return Array.from({ length: sizes[branch] }).some((_, value) =>
    isPossible({ name: "", sizes, bans: live }, Object.assign([...row], { [branch]: value })),
  );
}

/** The model cut down to the bans that are linked to these axes, directly or not. */
function around(model: BannedModel, axes: readonly number[]): BannedModel {
  const reached = new Set(axes);
  const isLinked = (ban: Ban): boolean => ban.some(([axis]) => reached.has(axis));
  for (let size = 0; size < reached.size; ) {
    size = reached.size;
    for (const [axis] of model.bans.filter(isLinked).flat()) reached.add(axis);
  }
  return { ...model, bans: model.bans.filter(isLinked) };
}

/** The first banned row or wrongly missing combination, in words. There must be a row. */
export function faultIn(
  rows: readonly number[][],
  model: BannedModel,
  strength: number,
): string | undefined {
  const banned = rows.find((row) => !isPossible(model, row));
  if (banned || rows.length === 0) return `banned: ${banned}`;
  const parts = model.sizes.map((_, axis) => around(model, [axis]));
  // A value that no row may have needs no proof for each of its combinations.
  const isDead = model.sizes.map((size, axis) =>
    Array.from(
      { length: size },
      (_, value) =>
        !rows.some((row) => row[axis] === value) &&
        !isPossible(parts[axis], Object.assign([], { [axis]: value })),
    ),
  );
  const columns = columnsOf(rows);
  for (const axes of picks([...model.sizes.keys()], strength)) {
    const own = axes.map((axis) => columns[axis]);
    const held = new Set(distinctIn(rows, own).map((row) => axes.map((axis) => row[axis]).join()));
    const all = axes.reduce<number[][]>(
      (lists, axis) =>
        lists.flatMap((list) =>
          Array.from({ length: model.sizes[axis] }, (_, value) => [...list, value]),
        ),
      [[]],
    );
    for (const values of all.filter((list) => !held.has(list.join()))) {
      if (axes.some((axis, place) => isDead[axis][values[place]])) continue;
      const row: number[] = [];
      for (const [place, axis] of axes.entries()) row[axis] = values[place];
      // The other bans can be kept, as every row shows.
      const isOwed = axes.every((axis) => isPossible(parts[axis], row));
      if (isOwed) return `missing: ${values} on axes ${axes}`;
    }
  }
  return undefined;
}
