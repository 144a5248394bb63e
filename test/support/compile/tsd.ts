import { join } from "node:path";
import { root } from "../packages.js";
import { run } from "../process.js";
import { type Files, inProject } from "../project.js";
import { MOST_SECONDS, NODE_FLAGS } from "./compilers.js";

/** tsd would check the compiler's libraries and `@types/node`, and then discard whatever it found there. */
const MANIFEST: string = JSON.stringify({
  type: "module",
  tsd: { compilerOptions: { skipDefaultLibCheck: true, types: [] } },
});

/** A line that begins the part of tsd's report about one file. */
const HEADING = /^ {2}(\S+\.ts):\d+:\d+$/m;

/** Runs tsd on files in a user's project. It returns what tsd says of each file that has a fault. */
export function tsd(files: Files): Promise<Files> {
  const project = { ...files, "package.json": MANIFEST, "index.d.ts": "export {};" };
  return inProject(project, async (directory) => {
    const flags = Object.keys(files).flatMap((file) => ["--files", file]);
    const { succeeded, output } = await run(
      process.execPath,
      [...NODE_FLAGS, join(root, "node_modules/tsd/dist/cli.js"), ...flags],
      directory,
      { FORCE_COLOR: "0" },
      MOST_SECONDS,
    );
    const [, ...parts] = output.split(HEADING);
    if (!succeeded && parts.length === 0) throw new Error(`tsd did not finish:\n${output}`);
    return Object.fromEntries(
      parts.flatMap((path, index) => (index % 2 === 0 ? [[path, parts[index + 1]]] : [])),
    );
  });
}
