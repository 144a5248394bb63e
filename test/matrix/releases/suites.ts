// Random suites, as they are stored, and the cases of the same axes.

import { beforeAll, expect, test } from "vitest";
import { type Change, withChangedBuild } from "../../support/builds.js";
import { type RandomSuite, randomSuites } from "../../support/covering/random-suites.js";
import { root } from "../../support/packages.js";
import { isEarly, isLatest, load, type Release, seed } from "./release.js";

const suites = randomSuites(seed, 600);

/** Whether `coverage` finds just the values that each row was made from, and `reuse` keeps a whole row. */
function readsRightly({ coverage, covering }, { axes, rows, positions }: RandomSuite) {
  const positionsIn = (row) =>
    Object.values(axes).map((values, at) =>
      values.findIndex((value) => at in row && Object.is(value, row[at])),
    );
  try {
    return positions.every((wanted, index) => {
      const missing = coverage(axes, [rows[index]], { strength: 1 }).missing.map(positionsIn);
      const isMeasured = Object.values(axes).every((values, at) =>
        [...values.keys()].every(
          (position) => missing.some((one) => one[at] === position) === (wanted[at] !== position),
        ),
      );
      // An axis that no reused row has would count as new.
      const whole = Object.values(axes).map(([first]) => first);
      const [first] = covering(axes, { strength: 1, reuse: [rows[index], whole] });
      return isMeasured && (wanted.includes(-1) || `${positionsIn(first)}` === `${wanted}`);
    });
  } catch {
    return false;
  }
}

async function changedSuites(right: RandomSuite[], build: string) {
  const testing = await load(build, "./testing");
  return right.filter((suite) => !readsRightly(testing, suite)).map(({ code }) => code);
}

export function compareSuites(release: Release) {
  let oldTesting: any;
  let rightSuites: RandomSuite[];
  beforeAll(async () => {
    oldTesting = await load(release.built, "./testing");
    rightSuites = suites.filter((suite) => readsRightly(oldTesting, suite));
  });

  if (!isEarly(release)) {
    test("its random suites are still read", async () => {
      expect(rightSuites.length).toBeGreaterThan(80);
      expect(await changedSuites(rightSuites, root)).toEqual([]);
    });
  }

  test("its cases are the same", async () => {
    const { cases } = await load(root, "./testing");
    const argsOf = (yieldCases, { axes }: RandomSuite) =>
      Array.from(yieldCases({ ...axes }, { required: ["0"] }), ({ args, given }) => [args, given]);
    for (const suite of suites.slice(0, 20)) {
      expect(argsOf(cases, suite)).toEqual(argsOf(oldTesting.cases, suite));
    }
  });

  if (isLatest(release)) {
    test("a fault in reading stored rows is caught", async () => {
      const change: Change = ["function mayBeParsedFrom(cell, value) {", "$& return false;"];
      const changed = await withChangedBuild(change, (build) => changedSuites(rightSuites, build));
      expect(changed).not.toEqual([]);
    });
  }
}
