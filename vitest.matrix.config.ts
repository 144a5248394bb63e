import { defineConfig } from "vitest/config";
import { longestFirst } from "./test/support/longest-first.js";
import { aliasTo, SHARED } from "./vitest.config.js";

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
    sequence: {
      sequencer: longestFirst(["releases", "install", "chains", "expect-type", "limits"]),
    },
    include: mode === "compat" ? COMPAT : ["test/matrix/*.test.ts", "types-test/**/*.test.ts"],
  },
}));
