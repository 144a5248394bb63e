import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Files, inTemporaryDirectory, root, writeFiles } from "../../scripts/shared/files.js";
import { packagePath } from "./packages.js";

const LINKED_PACKAGES = [
  "@tanstack/table-core",
  "@total-typescript/ts-reset",
  "@types/node",
  "drizzle-orm",
  "arktype",
  "effect",
  "expect-type",
  "tsd",
  "type-fest",
  "typescript",
  "valibot",
  "vitest",
  "zod",
];

/**
 * A user's project, outside the checkout, with the built package in its `node_modules`. `build` is a
 * directory with the `package.json` and `dist` of another build.
 */
export function inProject<Result>(
  files: Files,
  use: (directory: string) => Promise<Result>,
  build: string = root,
): Promise<Result> {
  return inTemporaryDirectory((directory) => {
    const modules = join(directory, "node_modules");
    for (const path of ["package.json", "dist"]) {
      cpSync(join(build, path), join(modules, "anyorder", path), { recursive: true });
    }
    for (const name of LINKED_PACKAGES) {
      mkdirSync(dirname(join(modules, name)), { recursive: true });
      symlinkSync(packagePath(name), join(modules, name), "junction");
    }
    // Only the benchmarks install and use this one.
    symlinkSync(
      join(root, "bench/peers/node_modules/type-fest6"),
      join(modules, "type-fest6"),
      "junction",
    );
    writeFiles(directory, { "package.json": '{ "type": "module" }', ...files });
    return use(directory);
  });
}
