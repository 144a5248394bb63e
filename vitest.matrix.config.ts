import { defineConfig } from "vitest/config";
import { aliasTo, SHARED } from "./vitest.config.js";

export default defineConfig({
  // `matrix` has a manifest of its own, so its tests cannot reach the package by its name.
  resolve: aliasTo("dist/index.js"),
  test: {
    ...SHARED,
    env: { MATRIX: "1" },
    include: ["matrix/*.test.ts", "types-test/**/*.test.ts"],
  },
});
