import { checkFunction, copyItems } from "../../internal/values/input.js";
import { failsOn } from "./tester.js";

/**
 * Cuts a failing list down to the items that matter: a part of it, in its order, that still fails and
 * from which no one item can be dropped. It rejects if the whole list passes.
 *
 * The test fails if it throws, rejects or gives `false`. It may be async, is run one at a time, and
 * sees each list once.
 *
 * @example
 * ```ts
 * import { shrink } from "anyorder/testing";
 *
 * const isSafe = (steps: string[]) => !/close.*write/.test(steps.join());
 *
 * await shrink(["open", "close", "flush", "write", "read"], isSafe); // => ["close", "write"]
 * ```
 */
export async function shrink<Item>(
  list: Iterable<Item>,
  test: (part: Item[]) => unknown,
): Promise<Item[]> {
  checkFunction(test, "test");
  const fails = testingEachOnce(test);
  let kept = copyItems(list, "list");
  if (!(await fails(kept)))
    throw new Error("the list passes the test, so there is nothing to shrink");

  // Drop runs of half the list, then of a quarter, and so on. Then drop single items until none can go.
  for (let run = Math.ceil(kept.length / 2); run > 0; ) {
    const before = kept.length;
    for (let start = 0; start < kept.length; ) {
      const shorter = [...kept.slice(0, start), ...kept.slice(start + run)];
      if (await fails(shorter)) kept = shorter;
      else start += run;
    }
    if (run > 1) run = Math.ceil(run / 2);
    else if (kept.length === before) run = 0;
  }
  return kept;
}

/** Two parts are one input if they have the same items, even from different places in the list. */
function testingEachOnce<Item>(
  test: (part: Item[]) => unknown,
): (part: Item[]) => Promise<boolean> {
  const numbers = new Map<Item, number>();
  const verdicts = new Map<string, boolean>();

  function numberOf(item: Item): number | string {
    // A `Map` takes `-0` for `0`.
    if (Object.is(item, -0)) return "-0";
    const number = numbers.get(item) ?? numbers.size;
    numbers.set(item, number);
    return number;
  }

  return async (part) => {
    const key = part.map(numberOf).join();
    const verdict = verdicts.get(key) ?? (await failsOn(test, [...part]));
    verdicts.set(key, verdict);
    return verdict;
  };
}
