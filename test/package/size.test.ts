import * as root from "anyorder";
import * as mini from "anyorder/mini";
import * as repr from "anyorder/repr";
import * as testing from "anyorder/testing";
import { expect, test } from "vitest";
import { BUNDLES, gzippedSize, minified } from "../support/bundle.js";

test.each(BUNDLES.filter(({ budget }) => budget))("$name is at most $budget bytes", (bundle) => {
  expect(gzippedSize(bundle)).toBeLessThanOrEqual(bundle.budget ?? 0);
});

const ENTRIES = [
  ["dist/index.js", "src/index.ts", root],
  ["dist/mini.js", "src/mini/index.ts", mini],
  ["dist/testing.js", "src/testing/index.ts", testing],
  ["dist/repr.js", "src/repr/index.ts", repr],
] as const;

// From the sources, a bundler drops whole files. From the built package, it drops only what it can prove
// to have no side effect, so a spread or a call at the top of any file would come along with every import.
test.each(ENTRIES)(
  "every export of %s costs about what it does from %s",
  (built, source, entry) => {
    const sizeOf = (name: string, path: string) =>
      gzippedSize({ source: `export { ${name} } from "./${path}";` });
    const sizes = Object.keys(entry).map(
      (name) => [name, sizeOf(name, built), sizeOf(name, source)] as const,
    );
    expect(sizes.length).toBeGreaterThan(5);
    expect(sizes.filter(([, ours, least]) => ours > 1.02 * least + 20)).toEqual([]);
  },
);

test("the root entry holds none of the testing code", () => {
  expect(minified('export * from "./dist/testing.js";')).toContain("strength");
  expect(minified('export * from "./dist/index.js";')).not.toContain("strength");
});

test.each(["mini.js", "mini.cjs", "repr.js", "repr.cjs"])("%s has no schema adapter", (file) => {
  expect(minified('export * from "./dist/index.js";')).toContain("valibot");
  expect(minified(`export * from "./dist/${file}";`)).not.toContain("valibot");
});

test.each(["js", "cjs"])(
  "a bundle of all the entries has each shared part once: %s",
  (extension) => {
    const entries = ["index", "mini", "repr", "testing"].map(
      (name) => `export * as ${name} from "./dist/${name}.${extension}";`,
    );
    const bundle = minified(entries.join("\n"));
    for (const part of [" overlap: an argument ", "toJSON(){"])
      expect(bundle.split(part)).toHaveLength(2);
  },
);
