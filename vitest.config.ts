import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// No test is timed. The limit only ends a run that hangs.
const timeouts = { testTimeout: 600_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    // Most of the time is spent in compilers, which run one to a worker and can take gigabytes each.
    maxWorkers: 2,
    projects: [
      {
        resolve: { alias: { anyorder: fileURLToPath(new URL("src/index.ts", import.meta.url)) } },
        test: {
          ...timeouts,
          name: "unit",
          include: ["src/**/*.test.ts"],
          setupFiles: "tools/seed.ts",
        },
      },
      // These two use the built package, as a user would.
      {
        test: {
          ...timeouts,
          maxConcurrency: 2,
          name: "types",
          include: ["types-test/**/*.test.ts"],
        },
      },
      {
        test: {
          ...timeouts,
          name: "package",
          include: ["package-test/*.test.ts", "examples/**/*.test.ts"],
        },
      },
    ],
  },
});
