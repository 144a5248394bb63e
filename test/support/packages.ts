// Where the tests' packages are installed: at the root, or in `test/matrix` if only the matrix needs them.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/shared/files.js";

/** Whether this run is `npm run test:matrix`, or the part of it that `npm run test:compat` runs. */
export const IS_MATRIX: boolean = process.env.MATRIX !== undefined;

export const IS_WHOLE_MATRIX: boolean = process.env.MATRIX === "whole";

const MATRIX_PACKAGES: string[] = Object.keys(
  JSON.parse(readFileSync(join(root, "test/matrix/package.json"), "utf8")).dependencies,
);

export function packagePath(name: string): string {
  return join(root, MATRIX_PACKAGES.includes(name) ? "test/matrix" : "", "node_modules", name);
}

/** Whether this run has every package that a program imports. */
export function hasPackagesFor(source: string): boolean {
  return IS_MATRIX || !MATRIX_PACKAGES.some((name) => source.includes(` from "${name}`));
}
