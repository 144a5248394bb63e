import { expect, test } from "vitest";
import { BUNDLES, gzippedSize, minified } from "../support/bundle.js";

test.each(BUNDLES.filter(({ budget }) => budget))("$name is at most $budget bytes", (bundle) => {
  expect(gzippedSize(bundle)).toBeLessThanOrEqual(bundle.budget ?? 0);
});

test("the root entry holds none of the testing code", () => {
  expect(minified('export * from "./dist/testing.js";')).toContain("strength");
  expect(minified('export * from "./dist/index.js";')).not.toContain("strength");
});

test.each(["js", "cjs"])(
  "a bundle of all three entries has each shared part once: %s",
  (extension) => {
    const entries = ["index", "repr", "testing"].map(
      (name) => `export * as ${name} from "./dist/${name}.${extension}";`,
    );
    const bundle = minified(entries.join("\n"));
    for (const part of [" overlap: argument ", "toJSON(){"])
      expect(bundle.split(part)).toHaveLength(2);
  },
);
