// A coverage checker that shares no code with the library.

function picks<Item>(items: readonly Item[], size: number): Item[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, index): Item[][] =>
    picks(items.slice(index + 1), size - 1).map((rest): Item[] => [item, ...rest]),
  );
}

/** Every way to pick `strength` members of one of the lists, keeping their order. */
export function heldBy(lists: Iterable<readonly string[]>, strength: number): Set<string> {
  const held = new Set<string>();
  for (const list of lists) for (const pick of picks(list, strength)) held.add(pick.join());
  return held;
}

/** Every combination of `strength` values, with their axes, that one of the rows holds. */
export function combinationsIn(
  rows: readonly (readonly unknown[])[],
  strength: number,
): Set<string> {
  return heldBy(
    rows.map((row): string[] => row.map((value, axis): string => `${axis}=${value}`)),
    strength,
  );
}

/** How many combinations of `strength` values the axes have. */
export function countCombinations(axes: readonly (readonly unknown[])[], strength: number): number {
  return picks(axes, strength)
    .map((group): number => group.reduce((product, axis): number => product * axis.length, 1))
    .reduce((sum, count): number => sum + count, 0);
}
