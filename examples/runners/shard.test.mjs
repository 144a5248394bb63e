// Splits a large run across CI machines. The second of four runs:
//   SHARD=2/4 node --test examples/runners/shard.test.mjs

import assert from "node:assert/strict";
import { test } from "node:test";
import { repr, System } from "anyorder/repr";
import { cases } from "anyorder/testing";

const all = cases({
  unit: ["B", "bit", "Hz"],
  system: [System.SI, System.SI2, System.IEC],
  precision: [0, 2, -2],
  separator: [true, false],
});

const [shard, shards] = (process.env.SHARD ?? "1/1").split("/").map(BigInt);
const mine = all.slice((all.count * (shard - 1n)) / shards, (all.count * shard) / shards);

for (const { name, args, given } of mine) {
  test(name, () => {
    const { unit, system, precision, separator } = repr(...args);
    assert.deepEqual(
      [unit, system, precision?.decimals, separator?.space],
      [given.unit ?? "", given.system, given.precision, given.separator],
    );
  });
}
