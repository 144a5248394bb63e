import { BUNDLES, gzippedSize } from "../test/support/bundle.js";
import { figure, table } from "./report.js";

export async function size(): Promise<string> {
  return table(
    ["Import", "Bytes"],
    BUNDLES.map((bundle) => [bundle.name, figure(gzippedSize(bundle))]),
  );
}
