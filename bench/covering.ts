import { MODELS } from "../tools/models.js";
import type { Covered } from "./covering-child.js";
import { figure, measure, median, table, verdict } from "./report.js";

/** The largest of the everyday models. */
const EVERYDAY = [2, 3, 4].map((strength): { name: string; strength: number } => ({
  name: "4^8",
  strength,
}));

async function middleRun(contestant: string, model: string, strength: number): Promise<Covered> {
  const runs: Covered[] = [];
  while (runs.length < 3)
    runs.push(await measure("covering-child.ts", [contestant, model, String(strength)]));
  return {
    rows: runs[0].rows,
    milliseconds: median(runs.map(({ milliseconds }): number => milliseconds)),
  };
}

export async function covering(): Promise<string> {
  const rows: string[][] = [];
  for (const model of [...MODELS, ...EVERYDAY]) {
    const ours = await middleRun("anyorder", model.name, model.strength);
    const pict = await middleRun("pict", model.name, model.strength);
    rows.push([
      model.name,
      ...[model.strength, ours.rows, pict.rows, ours.milliseconds, pict.milliseconds].map(
        (value): string => figure(value),
      ),
      "mostRows" in model
        ? verdict(
            `${model.mostRows} rows in 3 s`,
            ours.rows <= model.mostRows && ours.milliseconds <= 3000,
          )
        : verdict("100 ms", ours.milliseconds < 100),
    ]);
  }
  return table(["Model", "Strength", "Rows", "PICT's rows", "ms", "PICT's ms", "Target"], rows);
}
