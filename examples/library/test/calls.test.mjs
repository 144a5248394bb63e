import assert from "node:assert/strict";
import { test } from "node:test";
import { cases, wrongCases } from "anyorder/testing";
import { policy, waits } from "../dist/index.js";

// `growth` is a slot of literals, so it needs no variants.
const variants = { tries: [3], limits: [{ longest: 150 }] };

for (const { name, args, given } of cases(policy, variants)) {
  test(`policy(${name})`, () => {
    assert.deepEqual(policy(...args), { growth: "doubling", limits: {}, ...given });
  });
}

for (const { name, args } of wrongCases(policy, variants)) {
  test(`policy throws if ${name}`, () => assert.throws(() => policy(...args), TypeError));
}

// A function made from a list of slots is tested from a table of variants.
const table = { plan: [policy(3)], first: [50] };

for (const { name, args, given } of cases(table, { required: ["plan"] })) {
  test(`waits(${name})`, () =>
    assert.deepEqual(waits(...args), given.first ? [50, 100] : [100, 200]));
}
