import { join } from "node:path";
import { defineConfig, type TestUserConfig, type ViteUserConfig } from "vitest/config";
import { root } from "./scripts/shared/files.js";
import { bindImports } from "./test/support/bind-imports.js";
import { NODE_FLAGS } from "./test/support/compile/compilers.js";
import { longestFirst } from "./test/support/longest-first.js";

export const SHARED: TestUserConfig = {
  // No test is timed. These limits only end a run that hangs.
  testTimeout: 600_000,
  hookTimeout: 600_000,
  // Most of the time is spent in compilers, which run one to a worker and can take gigabytes each.
  maxWorkers: 2,
  execArgv: NODE_FLAGS,
};

export function aliasTo(index: string, mini: string): NonNullable<ViteUserConfig["resolve"]> {
  return {
    alias: [
      { find: /^anyorder$/, replacement: join(root, index) },
      { find: /^anyorder\/mini$/, replacement: join(root, mini) },
    ],
  };
}

/** Files share a worker, and with it the modules that are loaded. So a test must undo what it changes in one. */
const PROJECT: TestUserConfig = { ...SHARED, isolate: false };

export default defineConfig({
  test: {
    ...SHARED,
    sequence: { sequencer: longestFirst(["tsd", "landing", "covering"]) },
    projects: [
      {
        resolve: aliasTo("src/index.ts", "src/mini/index.ts"),
        plugins: [bindImports],
        test: {
          ...PROJECT,
          name: "unit",
          include: ["src/**/*.test.ts"],
          setupFiles: "test/support/seed.ts",
        },
      },
      // These two use the built package, as a user would.
      { test: { ...PROJECT, name: "types", include: ["types-test/**/*.test.ts"] } },
      {
        test: {
          ...PROJECT,
          name: "package",
          include: ["test/package/*.test.ts", "examples/**/*.test.ts"],
        },
      },
    ],
  },
});
