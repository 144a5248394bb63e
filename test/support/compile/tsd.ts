import { realpathSync } from "node:fs";
import { relative, resolve } from "node:path";
import type { Files } from "../../../scripts/shared/files.js";
import { outputOf } from "../../../scripts/shared/process.js";
import { inProject } from "../project.js";
import { MOST_SECONDS, NODE_FLAGS } from "./compilers.js";

/** tsd would check the compiler's libraries and `@types/node`, and then discard whatever it found there. */
const MANIFEST: string = JSON.stringify({
  type: "module",
  tsd: { compilerOptions: { skipDefaultLibCheck: true, types: [] } },
});

/** tsd's command exits before a long report has gone through a pipe, so this calls the function behind it. */
const SCRIPT = `import tsd from "tsd";
  const found = await tsd.default({ cwd: process.cwd(), testFiles: process.argv.slice(2) });
  console.log(JSON.stringify(found));`;

/** Runs tsd on files in a user's project. For each file with a fault, it gives lines such as `12: message`. */
export function tsd(files: Files): Promise<Files> {
  const project = {
    ...files,
    "package.json": MANIFEST,
    "index.d.ts": "export {};",
    "run.js": SCRIPT,
  };
  return inProject(project, async (directory) => {
    const args = [...NODE_FLAGS, "run.js", ...Object.keys(files)];
    const found: { fileName: string; line: number; message: string }[] = JSON.parse(
      await outputOf(process.execPath, args, directory, {}, MOST_SECONDS),
    );
    const report: Files = {};
    for (const { fileName, line, message } of found) {
      const path = relative(realpathSync(directory), resolve(realpathSync(directory), fileName));
      report[path] = `${report[path] ?? ""}${line}: ${message}\n`;
    }
    return report;
  });
}
