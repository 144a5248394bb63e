import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { aliasTo, SHARED } from "./vitest.config.js";

const LONGEST = /\/(install|chains|expect-type|limits)\.test/;

/** A long file that began last would leave a core idle. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number => Number(LONGEST.test(moduleId));
    return [...files].sort((a, b) => isLong(b) - isLong(a));
  }
}

/** With `--mode compat`, it runs only these, which are what CI has time for. */
const COMPAT: string[] = [
  "test/matrix/{bundling,install,mini,releases}.test.ts",
  "types-test/{declaration-files,expect-type,names}.test.ts",
];

export default defineConfig(({ mode }) => ({
  // `test/matrix` has a manifest of its own, so its tests cannot reach the package by its name.
  resolve: aliasTo("dist/index.js", "dist/mini.js"),
  test: {
    ...SHARED,
    env: { MATRIX: mode === "compat" ? "compat" : "whole" },
    sequence: { sequencer: LongestFirst },
    include: mode === "compat" ? COMPAT : ["test/matrix/*.test.ts", "types-test/**/*.test.ts"],
  },
}));
