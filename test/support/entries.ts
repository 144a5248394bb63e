import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { root } from "../../scripts/shared/files.js";

/** What a user can import: `anyorder`, `anyorder/testing` and so on. */
export const ENTRY_POINTS: string[] = Object.keys(
  JSON.parse(readFileSync(join(root, "package.json"), "utf8")).exports,
)
  .filter((path) => path !== "./package.json")
  .map((path) => posix.join("anyorder", path));
