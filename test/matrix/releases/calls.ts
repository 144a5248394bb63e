// Random tables of slots, and calls of them.

import { isDeepStrictEqual } from "node:util";
import { beforeAll, expect, test } from "vitest";
import {
  describeOutcome,
  type Judge,
  judgesOf,
  type Outcomes,
  outcomesOf,
} from "../../support/arguments/landings.js";
import { type RandomCall, randomProgram } from "../../support/arguments/random-calls.js";
import { type Change, redefining, withChangedBuild } from "../../support/builds.js";
import { isBefore, isEarly, isLatest, type Release, seed } from "./release.js";

const program = randomProgram(seed);
let today: Promise<Outcomes> | undefined;

/** With no types to ask, an argument is known to be right only if just one slot has its type. */
const byPredicates: Judge = ({ hasType, fitting }) => hasType && fitting.length === 1;

/** The outcomes of the calls that a release got right, but for those that a later one has an upgrade step for. */
async function rightOutcomes(release: Release): Promise<Outcomes> {
  const all = await outcomesOf(program, "7", release.built);
  const judges = isEarly(release) ? undefined : await judgesOf(program, all, "7", release.built);
  const hasStep = ({ limits }: RandomCall) =>
    limits.flat().some(({ since }) => since && isBefore(release, since));
  return all.map((outcomes, index) =>
    outcomes?.every(({ landings }) => landings?.every(judges?.[index] ?? byPredicates)) &&
    !hasStep(program.calls[index])
      ? outcomes
      : undefined,
  );
}

function changedCalls(right: Outcomes, after: Outcomes) {
  return program.calls.flatMap(({ code }, index) =>
    right[index] && !isDeepStrictEqual(right[index], after[index])
      ? `${code} now ${after[index]?.map(describeOutcome) ?? "does not compile"}`
      : [],
  );
}

const PLANTED: Change[] = [
  redefining("IsInstance<Value, Instance>", "false"),
  ["anyObject: 2", "anyObject: -1"],
  redefining("IsTuple<Slots, Arg>", "false"),
];

export function compareCalls(release: Release) {
  let right: Outcomes;
  beforeAll(async () => {
    right = await rightOutcomes(release);
  });

  test("its random programs still work", async () => {
    today ??= outcomesOf(program, "7");
    expect(right.filter(Boolean).length).toBeGreaterThan(150);
    expect(changedCalls(right, await today)).toEqual([]);
  });

  if (isLatest(release)) {
    test.each(PLANTED)("a fault in place of %s is caught", async (...change) => {
      const after = await withChangedBuild(change, (build) => outcomesOf(program, "7", build));
      expect(changedCalls(right, after)).not.toEqual([]);
    });
  }
}
