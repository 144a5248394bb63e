import { join } from "node:path";
import { root } from "../packages.js";
import { run } from "../process.js";
import { type Files, inProject } from "../project.js";

/** Runs tsd on files in a user's project. It returns what tsd reports, which is `""` if all is well. */
export function tsd(files: Files): Promise<string> {
  return inProject({ ...files, "index.d.ts": "export {};" }, async (directory) => {
    const flags = Object.keys(files).flatMap((file) => ["--files", file]);
    const { succeeded, output } = await run(
      process.execPath,
      [join(root, "node_modules/tsd/dist/cli.js"), ...flags],
      directory,
    );
    return succeeded ? "" : output;
  });
}
