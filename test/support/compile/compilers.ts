import { join } from "node:path";
import { type Files, writeFiles } from "../../../scripts/shared/files.js";
import { run } from "../../../scripts/shared/process.js";
import { IS_MATRIX, packagePath } from "../packages.js";
import { inProject } from "../project.js";

/** The package that holds each supported compiler. They all claim `tsc`, so they are run by path. */
export const COMPILER_PACKAGES = {
  "5.4": "ts54",
  "5.9": "typescript",
  "6.0": "ts60",
  "7": "ts7",
} as const;

export type Compiler = keyof typeof COMPILER_PACKAGES;

export const ALL_COMPILERS: readonly Compiler[] = ["5.4", "5.9", "6.0", "7"];

/** This run's share: `npm test` takes the fastest, and the matrix the others. */
export const COMPILERS: readonly Compiler[] = ALL_COMPILERS.filter(
  (compiler) => (compiler === "7") !== IS_MATRIX,
);

/** The name of a compiler's snapshots. Those before TypeScript 7 print the very same errors. */
export function snapshotName(compiler: Compiler): string {
  return compiler === "7" ? "7" : "before-7";
}

export interface Compilation {
  /** Each diagnostic as the compiler prints it, with its indented lines. */
  readonly errors: string[];
  readonly instantiations: number;
  readonly checkSeconds: number;
  readonly megabytes: number;
}

export const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["es2022"],
  types: [],
  module: "nodenext",
};

/** With its default heap, a compiler spends a third of its time collecting garbage. `GOGC` is Go's setting. */
export const NODE_FLAGS: string[] = ["--max-semi-space-size=128"];

/** A type can hang a compiler. */
export const MOST_SECONDS = 240;

/** Compiles files as a user's project would, against the built declarations or those of `build`. */
export function compile(
  compiler: Compiler,
  files: Files,
  options: object = {},
  build?: string,
): Promise<Compilation> {
  return inProject(
    files,
    (directory) => compileIn(directory, compiler, Object.keys(files), options),
    build,
  );
}

export async function compileIn(
  directory: string,
  compiler: Compiler,
  files: string[],
  options: object,
): Promise<Compilation> {
  const config = { compilerOptions: { ...COMPILER_OPTIONS, ...options }, files };
  writeFiles(directory, { "tsconfig.json": JSON.stringify(config) });
  const [command, ...args] = commandFor(compiler);
  const flags = ["--pretty", "false", "--extendedDiagnostics"];
  const { output } = await run(
    command,
    [...args, ...flags],
    directory,
    { GOGC: "300" },
    MOST_SECONDS,
  );

  function figure(name: string): number {
    const found = new RegExp(`^${name}: +([\\d.]+)`, "m").exec(output);
    if (!found) throw new Error(`TypeScript ${compiler} did not finish:\n${output}`);
    return Number(found[1]);
  }
  return {
    errors: output.match(/^.*error TS\d+:.*(\n {2}.*)*/gm) ?? [],
    instantiations: figure("Instantiations"),
    checkSeconds: figure("Check time"),
    megabytes: figure("Memory used") / 1024,
  };
}

/** TypeScript 7 is run without its launcher, which would leave it running when the time is up. */
function commandFor(compiler: Compiler): string[] {
  const native = packagePath(`@typescript/typescript-${process.platform}-${process.arch}`);
  return compiler === "7"
    ? // Each of its threads would count its own instantiations.
      [join(native, "lib/tsc"), "--singleThreaded"]
    : [process.execPath, ...NODE_FLAGS, join(packagePath(COMPILER_PACKAGES[compiler]), "bin/tsc")];
}
