// Random pairs of schemas, with the valid values of each.

import { expect, test } from "vitest";
import { limitsOn } from "../../support/arguments/pair-limits.js";
import { EFFECT, LIBRARIES, PRELUDE } from "../../support/arguments/schema-catalog.js";
import { isRight, randomPairCalls } from "../../support/arguments/schema-pairs.js";
import { describeCall, resultsOf } from "../../support/arguments/tables.js";
import { IS_WHOLE_MATRIX } from "../../support/packages.js";
import { isBefore, type Release, seed } from "./release.js";

const PAIRS = IS_WHOLE_MATRIX ? 400 : 120;

async function drawAndRun() {
  const all = await randomPairCalls([...Object.values(LIBRARIES), EFFECT], seed, PAIRS);
  const calls = all.filter(({ own }) => own.validity === "y");
  return { calls, results: await resultsOf(PRELUDE, calls) };
}

let today: ReturnType<typeof drawAndRun> | undefined;

export function compareSchemas(release: Release) {
  test("a valid value still goes to its schema", async () => {
    today ??= drawAndRun();
    const { calls, results } = await today;
    const before = await resultsOf(PRELUDE, calls, release.built);
    const right = calls
      .map((call, index) => ({ call, result: results[index] }))
      .filter(({ call }, index) => before[index] !== undefined && isRight(call, before[index]));
    const changed = right.filter(
      ({ call, result = "" }) =>
        !isRight(call, result) &&
        !limitsOn(call, result).some(({ since }) => since && isBefore(release, since)),
    );
    expect(right.length).toBeGreaterThan(PAIRS);
    expect(changed.map(({ call, result }) => describeCall(call, result))).toEqual([]);
  });
}
