import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { packagePath, root } from "./packages.js";

/** Contents by relative path. */
export type Files = Record<string, string>;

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

export function readFiles(directory: string, suffix: string): Files {
  const paths = readdirSync(resolve(root, directory), { recursive: true, encoding: "utf8" });
  return Object.fromEntries(
    paths
      .filter((path) => path.endsWith(suffix))
      .sort()
      .map((path): [string, string] => [
        path,
        readFileSync(resolve(root, directory, path), "utf8"),
      ]),
  );
}

/** The same files, in a folder. */
export function under(folder: string, files: Files): Files {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]): [string, string] => [`${folder}/${path}`, text]),
  );
}

export function writeFiles(directory: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
  }
}

export async function inTemporaryDirectory<Result>(
  use: (directory: string) => Promise<Result>,
): Promise<Result> {
  const directory = mkdtempSync(join(tmpdir(), "anyorder-"));
  try {
    return await use(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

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
