// Compiles and runs calls of parsers that are written out as source text.

import { transformSync } from "esbuild";
import { outputOf } from "../../../scripts/shared/process.js";
import { compileIn } from "../compile/compilers.js";
import { inProject } from "../project.js";

/** A call of a parser, each as one line. `A` is the package, and `parse` is the parser. */
export interface TableCall {
  readonly parser: string;
  readonly call: string;
}

const RUNNER = `import * as A from "anyorder";
const outcomes: Record<number, string> = {};
function made<Parser>(make: () => Parser) {
  try { return make(); } catch { return undefined as never; }
}
function note(line: number, call: () => unknown) {
  try { outcomes[line] = JSON.stringify(call()); } catch (error) { outcomes[line] = String(error); }
}`;

/**
 * For each call, its result as JSON, or its error. It is `undefined` if the call or its parser does not
 * compile. `build` is a directory that holds another build of the package.
 */
export function resultsOf(
  prelude: string,
  calls: readonly TableCall[],
  build?: string,
): Promise<(string | undefined)[]> {
  const source = `${RUNNER}\n${prelude}\n{`.split("\n");
  let parserLine = 0;
  const places = calls.map(({ parser, call }, index) => {
    if (parser !== calls[index - 1]?.parser) {
      parserLine = source.push(`} { const parse = made(() => ${parser});`);
    }
    return [parserLine, source.push(`note(${source.length + 1}, () => ${call});`)];
  });
  const text = [...source, "} console.log(JSON.stringify(outcomes));"].join("\n");
  const files = { "main.ts": text, "main.js": transformSync(text, { loader: "ts" }).code };

  async function compileAndRun(directory: string): Promise<(string | undefined)[]> {
    const { errors } = await compileIn(directory, "7", ["main.ts"], { types: ["node"] });
    const refused = new Set(errors.map((error) => Number(/\((\d+),/.exec(error)?.[1])));
    const outcomes = JSON.parse(await outputOf(process.execPath, ["main.js"], directory));
    return places.map((lines) =>
      lines.some((line) => refused.has(line)) ? undefined : outcomes[lines[1]],
    );
  }
  return inProject(files, compileAndRun, build);
}

export function describeCall({ parser, call }: TableCall, result = "a compile error"): string {
  return `${parser}: ${call} gives ${result}`;
}
