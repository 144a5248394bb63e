// Two schemas that the compiler takes side by side each get their own values, and neither gets the other's
// invalid ones. Only a limit that the manual states excuses a call.

import { expect, test } from "vitest";
import { limitsOn } from "../../test/support/arguments/pair-limits.js";
import { EFFECT, LIBRARIES, PRELUDE } from "../../test/support/arguments/schema-catalog.js";
import { isRight, randomPairCalls } from "../../test/support/arguments/schema-pairs.js";
import { describeCall, resultsOf } from "../../test/support/arguments/tables.js";
import { IS_MATRIX } from "../../test/support/packages.js";

const seed = Number(process.env.SEED ?? 1);
const libraries = Object.values(LIBRARIES).concat(IS_MATRIX ? EFFECT : []);
const [seeds, pairs] = IS_MATRIX ? [[100, 200], 1000] : [[0], 200];

test.each(seeds)("each value goes to the schema that has its type, sample %i", async (offset) => {
  const calls = await randomPairCalls(libraries, seed + offset, pairs);
  const results = await resultsOf(PRELUDE, calls);
  const judged = calls.flatMap((call, index) => {
    const result = results[index];
    return result === undefined || limitsOn(call, result).length > 0 ? [] : { call, result };
  });
  const invalid = judged.filter(({ call }) => call.own.validity === "n");
  expect(judged.length).toBeGreaterThan(2 * pairs);
  expect(invalid.length).toBeGreaterThan(pairs / 2);
  expect(
    judged.flatMap(({ call, result }) => (isRight(call, result) ? [] : describeCall(call, result))),
  ).toEqual([]);
});
