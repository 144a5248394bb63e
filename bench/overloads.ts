import {
  ALL_COMPILERS,
  type Compilation,
  type Compiler,
  compile,
} from "../test/support/compile/compilers.js";
import { callsWithout, NODE_CALLS, nodeProgram } from "../test/support/compile/node-calls.js";
import { figure, table } from "./report.js";

type Source = Parameters<typeof nodeProgram>[0];

function compileCalls(compiler: Compiler, from: Source, calls: string[]): Promise<Compilation> {
  return compile(compiler, nodeProgram(from, calls), { types: ["node"] });
}

/** What Node's own overloads and their rewrites cost, on the calls that the overloads accept. */
export async function overloads(): Promise<string> {
  const calls = callsWithout((await compileCalls("7", "original", NODE_CALLS)).errors);
  const rows: string[][] = [];
  for (const [name, from] of [
    ["Node's overloads", "original"],
    ["rewritten with `Skippable`", "rewritten"],
  ] as const) {
    const cells: string[] = [name];
    for (const compiler of ALL_COMPILERS) {
      const { errors, instantiations, checkSeconds } = await compileCalls(compiler, from, calls);
      if (errors.length > 0) throw new Error(errors.join("\n"));
      cells.push(`${figure(instantiations)}; ${figure(checkSeconds, 2)} s`);
    }
    rows.push(cells);
  }
  return table([`${calls.length} calls`, ...ALL_COMPILERS], rows);
}
