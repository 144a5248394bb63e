// The built declarations tell the compiler not to check them. The build adds that line, and the tests take it out.

import { join } from "node:path";
import { readFiles, writeFiles } from "../../scripts/shared/files.js";
import { NO_CHECK } from "../../scripts/shared/no-check.js";

/** Makes a compiler without `skipLibCheck` check the declarations of the copy in a project's `node_modules`. */
export function removeNoCheck(project: string): void {
  const dist = join(project, "node_modules/anyorder/dist");
  for (const [path, text] of Object.entries(readFiles(dist, ".d.cts"))) {
    if (!text.startsWith(NO_CHECK)) throw new Error(`${path} does not begin with ${NO_CHECK}`);
    // Lines keep their numbers.
    writeFiles(dist, { [path]: text.replace(NO_CHECK, "\n") });
  }
}
