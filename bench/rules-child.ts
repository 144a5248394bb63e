// Times the first call on one model with bans, with one rule for each ban, and checks the answer.

import { covering } from "anyorder/testing";
import { faultIn } from "../test/support/covering/coverage.js";
import { type BannedModel, named, range, rulesOf } from "../test/support/covering/models.js";
import type { Covered } from "./covering-child.js";
import { loadPict } from "./pict.js";

const model: BannedModel = JSON.parse(process.argv[2]);
const strength = Number(process.argv[3]);

const pict = process.argv[4] === "pict" ? await loadPict() : undefined;

function ownRows(): number[][] {
  if (!model.isNamed) return covering(model.sizes.map(range), { strength, where: rulesOf(model) });
  const { axes, where } = named(model);
  return covering(axes, { strength, where }).map((row) => Object.values(row));
}

const start = performance.now();
const rows = pict?.(model, strength) ?? ownRows();
const covered: Covered = { rows: rows.length, milliseconds: performance.now() - start };

const fault = pict ? undefined : faultIn(rows, model, strength);
if (fault) throw new Error(`${model.name} at strength ${strength}: ${fault}`);
console.log(JSON.stringify(covered));
