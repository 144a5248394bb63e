import { writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

const entries: Record<string, string> = {
  index: "src/index.ts",
  mini: "src/mini/index.ts",
  testing: "src/testing/index.ts",
  repr: "src/repr/index.ts",
};

const shared: Options = { target: "es2022", platform: "neutral", silent: true };

/** Two sets of declarations would be two sets of types, so each ESM one only points to its twin. */
async function forwardDeclarations(): Promise<void> {
  for (const name of Object.keys(entries)) {
    writeFileSync(`dist/${name}.d.ts`, `export * from "./${name}.cjs";\n`);
  }
}

/** `scripts/build.ts` writes both folders. In the second, the root's public names are imported from `anyorder`. */
function declarationsOf(name: string, path: string): string {
  const folder = name === "index" ? "build" : "build/others";
  return path.replace(/^src(.*)\.ts$/, `${folder}$1.d.ts`);
}

export default defineConfig([
  // What entries share goes into chunks, so that a user's bundle holds it once.
  {
    ...shared,
    entry: entries,
    format: ["esm", "cjs"],
    noExternal: ["anyorder"],
    splitting: true,
    // Without this, CommonJS chunks get `?.` and `??` as slow helper functions.
    treeshake: true,
    onSuccess: forwardDeclarations,
  },
  // Each entry's declarations are bundled alone and reach the root by its name. A shared chunk would
  // have no public name, and users' own declaration files could not refer to the types in it.
  ...Object.entries(entries).map(
    ([name, path]): Options => ({
      ...shared,
      entry: { [name]: declarationsOf(name, path) },
      format: "cjs",
      external: ["anyorder"],
      dts: { only: true, resolve: ["type-fest", /^\./] },
    }),
  ),
]);
