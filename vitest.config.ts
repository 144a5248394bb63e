import { join } from "node:path";
import { defineConfig, type TestUserConfig, type ViteUserConfig } from "vitest/config";
import { NODE_FLAGS } from "./test/support/compile/compilers.js";
import { root } from "./test/support/packages.js";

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

export default defineConfig({
  test: {
    ...SHARED,
    projects: [
      {
        resolve: aliasTo("src/index.ts", "src/mini/index.ts"),
        test: {
          ...SHARED,
          name: "unit",
          include: ["src/**/*.test.ts"],
          setupFiles: "test/support/seed.ts",
        },
      },
      // These two use the built package, as a user would.
      { test: { ...SHARED, name: "types", include: ["types-test/**/*.test.ts"] } },
      {
        test: {
          ...SHARED,
          name: "package",
          include: ["test/package/*.test.ts", "examples/**/*.test.ts"],
        },
      },
    ],
  },
});
