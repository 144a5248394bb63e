import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** Oldest first. */
export const COMMITS = ["13057ab", "3b3f24e", "895e7e9", "9b62479", "0bddb11", "ab1a42e"];

export interface Release {
  readonly commit: string;
  /** The directory of its build, which is there once the tests run. */
  readonly built: string;
}

export const seed = Number(process.env.SEED ?? 1) + 1000;

export function isBefore({ commit }: Release, other: string) {
  return COMMITS.indexOf(commit) < COMMITS.indexOf(other);
}

/** An early release has no `GivenArgs` and no `coverage`, and reads slots in a way that it cannot share. */
export function isEarly(release: Release) {
  return isBefore(release, "895e7e9");
}

/** Faults are planted once, against the latest release. */
export function isLatest({ commit }: Release) {
  return commit === COMMITS.at(-1);
}

/** Imports an entry point, such as `"./testing"`, of the build in a directory. */
export function load(build: string, entry: string) {
  const target = JSON.parse(readFileSync(join(build, "package.json"), "utf8")).exports[entry];
  return import(pathToFileURL(join(build, target.import?.default ?? target)).href);
}
