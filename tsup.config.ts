import { defineConfig, type Options } from "tsup";

const entries: Record<string, string> = {
  index: "src/index.ts",
  testing: "src/testing/index.ts",
  repr: "src/repr/index.ts",
};

const shared: Options = {
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  silent: true,
};

export default defineConfig([
  { ...shared, entry: entries, noExternal: ["anyorder"], splitting: false },
  // Each entry's declarations are bundled alone and reach the root by its name. A shared chunk would
  // have no public name, and users' own declaration files could not refer to the types in it.
  ...Object.entries(entries).map(
    ([name, path]): Options => ({
      ...shared,
      entry: { [name]: path },
      external: ["anyorder"],
      dts: { only: true, resolve: ["type-fest", /^\./] },
    }),
  ),
]);
