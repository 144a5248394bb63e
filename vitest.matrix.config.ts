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

export default defineConfig({
  // `test/matrix` has a manifest of its own, so its tests cannot reach the package by its name.
  resolve: aliasTo("dist/index.js"),
  test: {
    ...SHARED,
    env: { MATRIX: "1" },
    sequence: { sequencer: LongestFirst },
    include: ["test/matrix/*.test.ts", "types-test/**/*.test.ts"],
  },
});
