// npm run build. It prints nothing unless it fails, since `npm pack --json` runs it too.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { importingFromRoot } from "./import-from-root.js";
import { readFiles, root, writeFiles } from "./shared/files.js";
import { NO_CHECK_HEADER } from "./shared/no-check.js";
import { outputOf } from "./shared/process.js";

for (const folder of ["build", "dist"])
  rmSync(join(root, folder), { recursive: true, force: true });

// tsup bundles finished declarations in a fifth of the time that it takes to make them itself.
await outputOf(process.execPath, ["node_modules/ts7/bin/tsc", "-p", "tsconfig.build.json"], root);
writeFiles(join(root, "build/others"), importingFromRoot(readFiles("build", ".d.ts")));
await outputOf(process.execPath, ["node_modules/tsup/dist/cli-default.js"], root);

// The bundlers leave line comments that name files of ours and of type-fest's, which are not shipped.
const built: string[] = readdirSync(join(root, "dist")).map((name) => join(root, "dist", name));
for (const path of built)
  writeFileSync(path, readFileSync(path, "utf8").replace(/^\/\/ .*\n/gm, ""));

// "Go to definition" opens the declarations, and the compiler writes each type on one line.
const format: string[] = ["format", "--write", "--vcs-enabled=false"];
const declarations: string[] = built.filter((path) => path.endsWith(".d.cts"));
await outputOf(
  process.execPath,
  ["node_modules/@biomejs/biome/bin/biome", ...format, ...declarations],
  root,
);

// Some tools do not read `exports`, as tsup 8 does not when it bundles declarations. They look for a folder.
for (const entry of ["mini", "repr", "testing"]) {
  const manifest = { main: `../dist/${entry}.cjs`, types: `../dist/${entry}.d.cts` };
  writeFiles(join(root, entry), { "package.json": JSON.stringify(manifest) });
}

// Without `skipLibCheck`, and in tsd, each of a user's builds would check them again. A `.d.ts` file only points to its twin.
for (const path of declarations) writeFileSync(path, NO_CHECK_HEADER + readFileSync(path, "utf8"));
