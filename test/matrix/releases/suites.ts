// Random suites, as they are stored, and the cases of the same axes.

import { isDeepStrictEqual } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { root } from "../../../scripts/shared/files.js";
import { type Change, withChangedBuild } from "../../support/builds.js";
import { type RandomSuite, randomSuites } from "../../support/covering/random-suites.js";
import { randomRuledModels } from "../../support/covering/ruled-models.js";
import { isBefore, isEarly, isLatest, load, type Release, seed } from "./release.js";

const suites = randomSuites(seed, 600);
const models = randomRuledModels(seed, 40);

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

/** The suites that a release's `covering` makes, with what a reader should find in their JSON. */
function storedBy(release: Release, { covering }) {
  return models
    .filter(({ options }) => !(options.optional && isBefore(release, "ab1a42e")))
    .map((model) => ({ ...model, ...model.store(covering(model.axes, model.options)) }));
}

/** The stored suites in which `coverage` finds anything else, or of which `reuse` keeps other rows. */
async function misread(stored: ReturnType<typeof storedBy>, build: string) {
  const { coverage, covering } = await load(build, "./testing");
  const isRead = ({ axes, laterOptions, json, nameOf, report, kept }: (typeof stored)[number]) => {
    const { covered, missing, impossible, ignored } = coverage(
      axes,
      JSON.parse(json),
      laterOptions,
    );
    const found = {
      covered,
      missing: missing.length,
      impossible: impossible.length,
      ignored: ignored.map(({ index }) => index),
    };
    const reused = covering(axes, { ...laterOptions, reuse: JSON.parse(json) }).map(nameOf);
    return isDeepStrictEqual([found, reused.slice(0, kept.length)], [report, kept]);
  };
  return stored.filter((suite) => !isRead(suite)).map(({ code }) => code);
}

const FAULTS: Record<string, Change> = {
  "a missing key is read as undefined": [
    "Object.hasOwn(row, key) ? row[key] : LEFT_OUT",
    "row[key]",
  ],
  "a forbidden row counts": ["found.forbidden.add(index);", "$& note(covered, row);"],
};

export function compareSuites(release: Release) {
  let oldTesting: any;
  let rightSuites: RandomSuite[];
  let stored: ReturnType<typeof storedBy>;
  beforeAll(async () => {
    oldTesting = await load(release.built, "./testing");
    rightSuites = suites.filter((suite) => readsRightly(oldTesting, suite));
    stored = storedBy(release, oldTesting);
  });

  test("the suites that it made under rules are read from their JSON", async () => {
    expect(stored.length).toBeGreaterThan(5);
    expect(await misread(stored, root)).toEqual([]);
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

    test.each(Object.keys(FAULTS))("it is caught if %s", async (fault) => {
      const changed = await withChangedBuild(FAULTS[fault], (build) => misread(stored, build));
      expect(changed).not.toEqual([]);
    });
  }
}
