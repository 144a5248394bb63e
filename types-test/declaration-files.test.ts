// A user's compiler does not check the built declarations, so these tests do.

import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readFiles } from "../scripts/shared/files.js";
import { COMPILERS, compileIn } from "../test/support/compile/compilers.js";
import { ENTRY_POINTS } from "../test/support/entries.js";
import { removeNoCheck } from "../test/support/no-check.js";
import { inProject } from "../test/support/project.js";

const imports = ENTRY_POINTS.map((entry) => `import "${entry}";`).join("\n");
const FILES = { "esm.mts": imports, "commonjs.cts": imports };
const OPTIONS = { skipLibCheck: false, skipDefaultLibCheck: true };

/** Each built file of declarations, with one error at its end. */
const PLANTED = Object.fromEntries(
  Object.entries(readFiles("dist", ".d.cts")).map(([path, text]) => [
    join("node_modules/anyorder/dist", path),
    `${text}type Planted = Uppercase<1>;\n`,
  ]),
);

describe.each(COMPILERS)("without skipLibCheck, on TypeScript %s", (compiler) => {
  const compilePlanted = (prepare?: (project: string) => void) =>
    inProject({ ...FILES, ...PLANTED }, (project) => {
      prepare?.(project);
      return compileIn(project, compiler, Object.keys(FILES), OPTIONS);
    });

  test("a user's build does not check the declarations", async () => {
    expect(await compilePlanted()).toMatchObject({ errors: [], instantiations: 0 });
  });

  test("once they are checked, their only errors are the planted ones", async () => {
    const { errors } = await compilePlanted(removeNoCheck);
    expect(errors).toHaveLength(ENTRY_POINTS.length);
    expect(errors.map((error) => error.split(",")[0]).sort()).toEqual(
      Object.entries(PLANTED).map(([path, text]) => `${path}(${text.split("\n").length - 1}`),
    );
  });
});
