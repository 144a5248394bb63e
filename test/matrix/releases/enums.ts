// Slots for a numeric enum, which take a `number` as an ordinary parameter does.

import { beforeAll, expect, test } from "vitest";
import { describeCall, resultsOf, type TableCall } from "../../support/arguments/tables.js";
import { redefining, withChangedBuild } from "../../support/builds.js";
import { isLatest, type Release } from "./release.js";

const PRELUDE = `import * as v from "valibot";
import { z } from "zod";
enum Size { S = 10, L = 20 } const fixed = { L: Size.L } as const;
const isSize = (value: unknown): value is Size => value === 10 || value === 20;
const count = (): number => 20, size = (): Size => Size.L, maybe = (): number | undefined => 20;`;

const MATCHERS = ["[Size.S, Size.L]", "z.enum(Size)", "v.enum(Size)", "isSize"];
const TRAITS = ["", ".required()", ".default(Size.S)", ".otherwise()"];
/** Each has the value of `Size.L`. */
const ARGUMENTS = ["Size.L", "fixed.L", "size()", "20", "count()", "maybe()"];
const LISTS = ["$", '"a", $', '[$, "a"]'];

const calls: (TableCall & { wanted: string })[] = MATCHERS.flatMap((matcher) =>
  TRAITS.flatMap((trait) =>
    ARGUMENTS.flatMap((arg) =>
      LISTS.map((list) => ({
        parser: `A.anyOrder({ size: A.slot(${matcher})${trait}, name: A.slot("string") })`,
        call: `parse(${list.replace("$", arg)})`,
        wanted: JSON.stringify({ size: 20, name: list === "$" ? undefined : "a" }),
      })),
    ),
  ),
);

type Results = Awaited<ReturnType<typeof resultsOf>>;

let today: Promise<Results> | undefined;

export function compareEnums(release: Release) {
  let right: number[];
  beforeAll(async () => {
    const before = await resultsOf(PRELUDE, calls, release.built);
    right = [...calls.keys()].filter((index) => before[index] === calls[index].wanted);
  });

  const changedIn = (after: Results) =>
    right
      .filter((index) => after[index] !== calls[index].wanted)
      .map((index) => describeCall(calls[index], after[index]));

  test("its calls still work", async () => {
    today ??= resultsOf(PRELUDE, calls);
    expect(right.length).toBeGreaterThan(calls.length / 3);
    expect(changedIn(await today)).toEqual([]);
  });

  if (isLatest(release)) {
    test("a fault that refuses a number is caught", async () => {
      const change = redefining("ByAssignability<Slots, Value>", "Nowhere");
      const after = await withChangedBuild(change, (build) => resultsOf(PRELUDE, calls, build));
      expect(changedIn(after)).not.toEqual([]);
    });
  }
}
