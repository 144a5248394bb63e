// npm run bench [-- speed seek compile overloads declarations covering rules uneven stored orders size] [--models file.json] [--save]

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../scripts/shared/files.js";
import { compileCost } from "./compile.js";
import { covering } from "./covering.js";
import { declarations } from "./declarations.js";
import { orders } from "./orders.js";
import { overloads } from "./overloads.js";
import { modelsIn, rules, uneven } from "./rules.js";
import { seek } from "./seek.js";
import { size } from "./size.js";
import { speed } from "./speed.js";
import { stored } from "./stored.js";

const SECTIONS = new Map([
  ["speed", speed],
  ["seek", seek],
  ["compile", compileCost],
  ["overloads", overloads],
  ["declarations", declarations],
  ["covering", covering],
  ["rules", rules],
  ["uneven", uneven],
  ["stored", stored],
  ["orders", orders],
  ["size", size],
]);

/** Replaces what stands between a section's two markers in the docs. */
function save(name: string, report: string): void {
  const path = join(root, "docs/benchmarks.md");
  const [before, , after] = readFileSync(path, "utf8").split(`<!-- ${name} -->`);
  if (after === undefined) throw new Error(`${path} lacks the markers for ${name}`);
  writeFileSync(path, [before, `\n\n${report}\n\n`, after].join(`<!-- ${name} -->`));
}

const { values, positionals } = parseArgs({
  options: { save: { type: "boolean" }, models: { type: "string" } },
  allowPositionals: true,
});

const { models } = values;
if (models) {
  SECTIONS.set("models", () => modelsIn(models));
  positionals.push("models");
}

for (const name of positionals.length > 0 ? positionals : SECTIONS.keys()) {
  const section = SECTIONS.get(name);
  if (!section) throw new Error(`${name} is not a benchmark (${[...SECTIONS.keys()].join(", ")})`);
  console.log(`\n## ${name}\n`);
  const report = await section();
  console.log(report);
  if (values.save) save(name, report);
}
