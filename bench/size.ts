import { BUNDLES, gzippedSize } from "../tools/bundle.js";
import { figure, table, verdict } from "./report.js";

export async function size(): Promise<string> {
  const rows = BUNDLES.map((bundle): string[] => {
    const bytes = gzippedSize(bundle);
    return [
      bundle.name,
      figure(bytes),
      bundle.budget ? verdict(figure(bundle.budget), bytes <= bundle.budget) : "",
    ];
  });
  return table(["Import", "Bytes", "Target"], rows);
}
