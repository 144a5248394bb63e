// npm run build. It prints nothing unless it fails, since `npm pack --json` runs it too.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "../test/support/packages.js";
import { outputOf } from "../test/support/process.js";

for (const folder of ["build", "dist"])
  rmSync(join(root, folder), { recursive: true, force: true });

// tsup bundles finished declarations in a fifth of the time that it takes to make them itself.
await outputOf(process.execPath, ["node_modules/ts7/bin/tsc", "-p", "tsconfig.build.json"], root);
await outputOf(process.execPath, ["node_modules/tsup/dist/cli-default.js"], root);
