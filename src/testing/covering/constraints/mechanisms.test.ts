// Each of these mechanisms only saves work, so it is tested by counting that work.

import { expect, test, vi } from "vitest";
import { seededRandom } from "../../../internal/values/random.js";
import { type Cells, emptyCells } from "../cells.js";
import { Constraints } from "./constraints.js";
import { Filler } from "./filler.js";
import { drawProbes, type LearntRule, learn } from "./learn.js";
import { OpaqueRule } from "./opaque-rule.js";
import { Repairer } from "./repair.js";

/** A rule that reads just these axes. */
const ruleOn = (axes: number[], allows: (...values: number[]) => boolean) => ({
  name: "where",
  allows: vi.fn((cells: Cells, reads?: Set<number>) => {
    for (const axis of axes) reads?.add(axis);
    return allows(...axes.map((axis) => cells[axis]));
  }),
  agrees: (cells: Cells, verdict?: boolean) =>
    allows(...axes.map((axis) => cells[axis])) === verdict,
});

function learnAll(sizes: number[], rules: ReturnType<typeof ruleOn>[]) {
  const probes = drawProbes(sizes, seededRandom(0));
  const learnt = rules.map((rule) => learn(rule, sizes, probes) as LearntRule);
  return {
    learnt,
    rulesOf: sizes.map((_, axis) => learnt.filter(({ axes }) => axes.includes(axis))),
  };
}

test("a rule that is asked row by row is not asked again about what it has rejected", () => {
  const rule = ruleOn([0], (value) => value > 0);
  const opaque = new OpaqueRule(rule, [2, 2]);
  expect([opaque.refusal(Int32Array.of(0, 0)), opaque.refusal(Int32Array.of(0, 1))]).toEqual([
    [0],
    [0],
  ]);
  expect(rule.allows).toHaveBeenCalledOnce();
});

test("one that reads every axis is seldom watched", () => {
  const rule = ruleOn([0, 1], () => false);
  const opaque = new OpaqueRule(rule, [20, 20]);
  for (let row = 0; row < 400; row++) opaque.refusal(Int32Array.of(row / 20, row % 20));
  expect(rule.allows.mock.calls.filter(([, reads]) => reads).length).toBeLessThan(50);
});

test("an easy search still ends well when all the effort is spent", () => {
  const sizes = Array(100_000).fill(2);
  const allows = (cells: Cells) => cells[0] === 1;
  const constraints = new Constraints(sizes, [], [{ name: "where", allows }], seededRandom(0));
  const cells = new Int32Array(sizes.length);
  for (let turn = 0; turn < 1100; turn++) constraints.allowsChange(cells, 0, 1);
  expect(constraints.complete(cells.fill(1))).toBeInstanceOf(Int32Array);
});

test("a repair does not try values that cannot help", () => {
  const sizes = [9, 9, 20];
  const { learnt, rulesOf } = learnAll(sizes, [ruleOn([0, 1, 2], (a, b, sum) => a + b === sum)]);
  const shouldStop = vi.fn(() => false);
  const job = {
    cells: Int32Array.of(0, 0, 19),
    locked: Uint8Array.of(0, 0, 1),
    suspects: learnt,
    shouldStop,
  };
  expect(new Repairer(sizes, rulesOf, seededRandom(0)).repair(job)).toBe("impossible");
  expect(shouldStop).toHaveBeenCalledOnce();
});

test("filling begins again with the axes that lead to dead ends", () => {
  // The last three flags cannot all differ, which narrowing alone does not see.
  const sizes = Array(33).fill(2);
  const loose = [...Array(15).keys()].map((pair) =>
    ruleOn([2 * pair, 2 * pair + 1], (a, b) => a + b > 0),
  );
  const tight = [
    [30, 31],
    [31, 32],
    [30, 32],
  ].map((axes) => ruleOn(axes, (a, b) => a !== b));
  const { learnt, rulesOf } = learnAll(sizes, [...loose, ...tight]);
  const filler = new Filler(sizes, learnt, rulesOf, seededRandom(0));
  expect(filler.fill(emptyCells(sizes), () => new Int32Array(33))).toBe("impossible");
});

test("what follows from a cell is worked out once", () => {
  const sizes = [2, 2, 2];
  const { learnt, rulesOf } = learnAll(sizes, [
    ruleOn([0, 1], (a, b) => a <= b),
    ruleOn([1, 2], (b, c) => b <= c),
  ]);
  const filler = new Filler(sizes, learnt, rulesOf, seededRandom(0));
  const fill = () => filler.fill(Int32Array.of(1, -1, 0), () => new Int32Array(3));
  fill();
  const reading = vi.fn();
  for (const rule of learnt) Object.defineProperty(rule, "diagram", { get: reading });
  expect(fill()).toBe("impossible");
  expect(reading).not.toHaveBeenCalled();
});

test("a rule whose rejection rests on a cell that it reads unseen is not learnt", () => {
  // No probe is rejected for the seen cells alone, so only putting the rejection to other rows shows it.
  const sizes = [100, 2];
  const allows = (cells: Cells, reads?: Set<number>) => {
    reads?.add(0);
    return cells[0] !== 99 || cells[1] !== 0;
  };
  const probes = [...Array(30).keys()].map((row) => Int32Array.of(row, row % 2));
  expect(learn({ name: "where", allows }, sizes, probes)).toBeUndefined();
});
