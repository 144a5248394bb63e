import { MODELS } from "../test/support/covering/models.js";
import type { Covered } from "./covering-child.js";
import { figure, measure, median, table } from "./report.js";

async function middleRun(contestant: string, model: string, strength: number): Promise<Covered> {
  const runs: Covered[] = [];
  while (runs.length < 3)
    runs.push(await measure("covering-child.ts", [contestant, model, String(strength)]));
  return {
    rows: runs[0].rows,
    milliseconds: median(runs.map(({ milliseconds }) => milliseconds)),
  };
}

export async function covering(): Promise<string> {
  const rows: string[][] = [];
  for (const model of MODELS) {
    const ours = await middleRun("anyorder", model.name, model.strength);
    const pict = await middleRun("pict", model.name, model.strength);
    rows.push([
      model.name,
      ...[model.strength, ours.rows, pict.rows, ours.milliseconds, pict.milliseconds].map((value) =>
        figure(value),
      ),
    ]);
  }
  return table(["Model", "Strength", "Rows", "PICT's rows", "ms", "PICT's ms"], rows);
}
