// The built declarations tell the compiler not to check them. The build adds that line, and the tests take it out.

import { join } from "node:path";
import { readFiles, writeFiles } from "./project.js";

const NO_CHECK = "// @ts-nocheck\n";

/**
 * What each built file of declarations begins with. A bundler copies a comment along with the statement
 * below it, and the directive would then switch off the checks in the file of the library that bundles ours.
 * So it stands above a type that nothing uses, and a bundler drops both.
 */
export const NO_CHECK_HEADER: string = `${NO_CHECK}/** Unused, so that a bundler drops it together with the line above. */
type NoCheckAnchor = never;

`;

/** Makes a compiler without `skipLibCheck` check the declarations of the copy in a project's `node_modules`. */
export function removeNoCheck(project: string): void {
  const dist = join(project, "node_modules/anyorder/dist");
  for (const [path, text] of Object.entries(readFiles(dist, ".d.cts"))) {
    if (!text.startsWith(NO_CHECK)) throw new Error(`${path} does not begin with ${NO_CHECK}`);
    // Lines keep their numbers.
    writeFiles(dist, { [path]: text.replace(NO_CHECK, "\n") });
  }
}
