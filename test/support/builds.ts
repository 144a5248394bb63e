// Other builds of the package: a release's, or today's with a change planted in it.

import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { inTemporaryDirectory, readFiles, root, writeFiles } from "../../scripts/shared/files.js";
import { outputOf } from "../../scripts/shared/process.js";

/** Builds a commit in a directory, which then has a `package.json` and a `dist`. */
export async function buildCommit(commit: string, directory: string): Promise<void> {
  mkdirSync(directory, { recursive: true });
  const archive = join(directory, "release.tar");
  const sources = ["src", "tsconfig.json", "package.json"];
  await outputOf("git", ["archive", "-o", archive, commit, ...sources], root);
  await outputOf("tar", ["-xf", archive], directory);
  symlinkSync(join(root, "node_modules"), join(directory, "node_modules"), "junction");
  const emit = ["--noEmit", "false", "--declaration", "--rootDir", "src", "--outDir", "dist"];
  await outputOf(process.execPath, ["node_modules/ts7/bin/tsc", ...emit], directory);
  const exports = {
    ".": "./dist/index.js",
    "./testing": "./dist/testing/index.js",
    "./repr": "./dist/repr/index.js",
  };
  writeFiles(directory, {
    "package.json": JSON.stringify({ name: "anyorder", type: "module", exports }),
  });
}

/** A replacement in the text of the built files. */
export type Change = readonly [before: string, after: string];

/** Gives a private type another definition. `head` is its name with its type parameters. */
export function redefining(head: string, definition: string): Change {
  return [`type ${head} =`, `type ${head} = ${definition}; type Former${head} =`];
}

export function withChangedBuild<Result>(
  [before, after]: Change,
  use: (build: string) => Promise<Result>,
): Promise<Result> {
  return inTemporaryDirectory((directory) => {
    for (const path of ["package.json", "dist"]) {
      cpSync(join(root, path), join(directory, path), { recursive: true });
    }
    const changed = Object.entries(readFiles("dist", ""))
      .filter(([, text]) => text.includes(before))
      .map(([path, text]) => [join("dist", path), text.replace(before, after)]);
    if (changed.length === 0) throw new Error(`The build does not have ${before}`);
    writeFiles(directory, Object.fromEntries(changed));
    return use(directory);
  });
}
