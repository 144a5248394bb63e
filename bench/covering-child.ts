// Times the first call on one model, which is the only one that a test suite makes.

import { covering } from "anyorder/testing";
import { combinationsIn, countCombinations } from "../test/support/covering/coverage.js";
import { axesOf } from "../test/support/covering/models.js";
import { loadPict } from "./pict.js";

export interface Covered {
  readonly rows: number;
  readonly milliseconds: number;
}

const [contestant, model, strengthText] = process.argv.slice(2);
const axes = axesOf(model);
const strength = Number(strengthText);
const pict = contestant === "pict" ? await loadPict() : undefined;
const sizes = axes.map(({ length }) => length);

const start = performance.now();
const rows = pict?.({ name: model, sizes, bans: [] }, strength) ?? covering(axes, { strength });
const covered: Covered = { rows: rows.length, milliseconds: performance.now() - start };

if (combinationsIn(rows, strength).size !== countCombinations(axes, strength)) {
  throw new Error(`${contestant} did not cover ${model}`);
}
console.log(JSON.stringify(covered));
