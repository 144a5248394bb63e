import { ALL_COMPILERS, type Compiler, compileIn } from "../test/support/compile/compilers.js";
import { ENTRY_POINTS } from "../test/support/entries.js";
import { removeNoCheck } from "../test/support/no-check.js";
import { inProject } from "../test/support/project.js";
import { figure, table } from "./report.js";

interface Build {
  readonly name: string;
  readonly noEmit: boolean;
  readonly prepare?: (project: string) => void;
}

const BUILDS: readonly Build[] = [
  { name: "with `noEmit`", noEmit: true },
  { name: "that emits", noEmit: false },
  { name: "with `noEmit`, and `@ts-nocheck` removed", noEmit: true, prepare: removeNoCheck },
];

function costOf({ noEmit, prepare }: Build, compiler: Compiler): Promise<string> {
  const main = ENTRY_POINTS.map((entry) => `import "${entry}";`).join("\n");
  return inProject({ "main.ts": main }, async (project) => {
    prepare?.(project);
    const options = { noEmit, skipLibCheck: false, skipDefaultLibCheck: true };
    const { errors, instantiations, checkSeconds } = await compileIn(
      project,
      compiler,
      ["main.ts"],
      options,
    );
    if (errors.length > 0) throw new Error(errors.join("\n"));
    return `${figure(instantiations)}; ${figure(checkSeconds, 1)} s`;
  });
}

/** What the declaration files themselves cost a project without `skipLibCheck`. */
export async function declarations(): Promise<string> {
  const rows: string[][] = [];
  for (const build of BUILDS) {
    const cells = [build.name];
    for (const compiler of ALL_COMPILERS) cells.push(await costOf(build, compiler));
    rows.push(cells);
  }
  return table(["A build", ...ALL_COMPILERS], rows);
}
