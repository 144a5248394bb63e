// Most of a small compilation is starting the compiler and parsing libraries. Here the JavaScript
// compilers stay loaded, and keep what they have parsed, as they do in an editor.

import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import type TypeScript from "typescript";
import { type Files, root } from "../../../scripts/shared/files.js";
import { packagePath } from "../packages.js";
import { inProject } from "../project.js";
import {
  COMPILER_OPTIONS,
  COMPILER_PACKAGES,
  type Compilation,
  type Compiler,
  compileIn,
  MOST_SECONDS,
} from "./compilers.js";

type Verdict = Pick<Compilation, "errors" | "instantiations">;

const libraries = new Map<string, TypeScript.SourceFile | undefined>();

/** As `compile`, for programs that need little memory. */
export function compileWarm(
  compiler: Compiler,
  files: Files,
  options: object = {},
): Promise<Verdict> {
  return inProject(files, (directory) =>
    compileWarmIn(directory, compiler, Object.keys(files), options),
  );
}

export async function compileWarmIn(
  directory: string,
  compiler: Compiler,
  files: string[],
  given: object,
): Promise<Verdict> {
  if (compiler === "7") return compileIn(directory, compiler, files, given);
  const ts: typeof TypeScript = createRequire(import.meta.url)(
    packagePath(COMPILER_PACKAGES[compiler]),
  );
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    { ...COMPILER_OPTIONS, ...given },
    directory,
  );
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getCurrentDirectory = (): string => directory;
  host.getSourceFile = (path, ...rest): TypeScript.SourceFile | undefined => {
    if (!path.startsWith(root)) return parse(path, ...rest);
    const key = `${compiler} ${path}`;
    if (!libraries.has(key)) libraries.set(key, parse(path, ...rest));
    return libraries.get(key);
  };

  const program = ts.createProgram(
    files.map((file) => join(directory, file)),
    options,
    host,
  );
  const diagnostics = withinTimeLimit(() => [
    ...errors,
    ...ts.getPreEmitDiagnostics(program),
    ...program.emit().diagnostics,
  ]);
  return {
    errors: diagnostics.map((one) => ts.formatDiagnostic(one, host).trimEnd()),
    instantiations: program.getInstantiationCount(),
  };
}

/** A test's own limit cannot end work that never yields. */
function withinTimeLimit<Result>(work: () => Result): Result {
  return runInNewContext("work()", { work }, { timeout: MOST_SECONDS * 1000 });
}
