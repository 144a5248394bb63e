// A library that bundles our declarations must not get their `@ts-nocheck`, which would hide its own errors.

import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readFiles } from "../../scripts/shared/files.js";
import { outputOf } from "../../scripts/shared/process.js";
import { withChangedBuild } from "../support/builds.js";
import { COMPILER_OPTIONS, compileIn } from "../support/compile/compilers.js";
import { namesExportedBy } from "../support/docs/names.js";
import { ENTRY_POINTS } from "../support/entries.js";
import { packagePath } from "../support/packages.js";
import { inProject } from "../support/project.js";

const BUILT = readFiles("dist", ".d.cts");

/** Exporting every name keeps the first statement of each file, and with it the comments above. */
function exporting(entries: string[]) {
  const statements = entries.map((entry, index) => {
    const names = namesExportedBy(BUILT[`${entry.split("/")[1] ?? "index"}.d.cts`]);
    return `export type { ${names.map((name) => `${name} as ${name}_${index}`)} } from "${entry}";`;
  });
  return statements.join("\n");
}

const TSUP = `export default {
  entry: ["index.ts"],
  format: "esm",
  dts: {
    only: true,
    resolve: [/^anyorder/, /^\\./],
    // This project has only the built files, and not the folders by which tsup finds the other entry points.
    compilerOptions: { baseUrl: ".", paths: { "anyorder/*": ["./node_modules/anyorder/dist/*.d.cts"] } },
  },
};`;

/** Bundles a library's declarations with tsup, plants an error in them, and compiles them. */
function bundle(source: string, build?: string) {
  const files = {
    "index.ts": source,
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
    "tsup.config.js": TSUP,
  };
  async function bundleAndCompile(project: string) {
    await outputOf(process.execPath, [join(packagePath("tsup"), "dist/cli-default.js")], project);
    // The library's users do not have the package.
    rmSync(join(project, "node_modules/anyorder"), { recursive: true });
    appendFileSync(join(project, "dist/index.d.ts"), "type Planted = Uppercase<1>;\n");
    const options = { skipLibCheck: false, skipDefaultLibCheck: true };
    const { errors } = await compileIn(project, "7", ["dist/index.d.ts"], options);
    return { errors, text: readFiles(join(project, "dist"), ".d.ts")["index.d.ts"] };
  }
  return inProject(files, bundleAndCompile, build);
}

test.each([
  ...ENTRY_POINTS.map((first) => [
    `everything, from ${first} on`,
    exporting([first, ...ENTRY_POINTS.filter((entry) => entry !== first)]),
  ]),
  ["export *", 'export * from "anyorder";'],
  ["one type", 'export type { Skippable } from "anyorder";'],
])("a library's bundled declarations are checked: %s", async (_, source) => {
  const { errors, text } = await bundle(source);
  expect(text.match(/.*@ts-nocheck/g)).toBeNull();
  expect(errors).toEqual([
    expect.stringContaining("'number' does not satisfy the constraint 'string'"),
  ]);
});

test("they would not be if the directive stood above a type that is used", async () => {
  const { errors } = await withChangedBuild(["type NoCheckAnchor = never;", ""], (build) =>
    bundle(exporting(["anyorder"]), build),
  );
  expect(errors).toEqual([]);
});
