import { checkFunction, copyItems } from "../../internal/values/input.js";
import { dropRuns } from "../drop-runs.js";
import { identityOf } from "../identity.js";
import { type Failure, failureOf, type Test } from "./tester.js";

/**
 * Cuts a failing list down to the items that matter: a part of it, in its order, that still fails in
 * the same way, and from which no one item can be dropped. The same way is `false` again, or an error of the
 * same class. It rejects if the whole list passes.
 *
 * The test fails if it throws, rejects or gives `false`. It may be async, is run one at a time, and
 * sees each list once. It must be deterministic, and one that any part of the list can pass: a test that
 * expects `counter === 2` fails for the empty list too.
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
  const failureFor = testingEachOnce(test);
  const items = copyItems(list, "list");
  const first = await failureFor(items);
  if (!first) throw new Error("the list passes the test, so there is nothing to shrink");

  const search = dropRuns(items);
  let step = search.next();
  while (!step.done) step = search.next((await failureFor(step.value))?.kind === first.kind);
  return step.value;
}

/** Two parts are one input if they have the same items, even from different places in the list. */
function testingEachOnce<Item>(test: Test<Item[]>): (part: Item[]) => Promise<Failure | undefined> {
  const numbers = new Map<unknown, number>();
  const failures = new Map<string, Failure | undefined>();

  function numberOf(identity: unknown): number {
    const number = numbers.get(identity) ?? numbers.size;
    numbers.set(identity, number);
    return number;
  }

  return async (part) => {
    const key = part.map(identityOf).map(numberOf).join();
    if (!failures.has(key)) failures.set(key, await failureOf(test, [...part]));
    return failures.get(key);
  };
}
