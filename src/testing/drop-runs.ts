/**
 * Cuts a list down until no one item can be dropped. It yields each shorter list to try, and is told
 * whether that one will do. So a caller may judge them at once, or asynchronously.
 */
export function* dropRuns<Item>(list: readonly Item[]): Generator<Item[], Item[], boolean> {
  let kept = [...list];
  // Drop runs of half the list, then of a quarter, and so on. Then drop single items until none can go.
  for (let run = Math.ceil(kept.length / 2); run > 0; ) {
    const before = kept.length;
    for (let start = 0; start < kept.length; ) {
      const shorter = [...kept.slice(0, start), ...kept.slice(start + run)];
      if (yield shorter) kept = shorter;
      else start += run;
    }
    if (run > 1) run = Math.ceil(run / 2);
    else if (kept.length === before) run = 0;
  }
  return kept;
}
