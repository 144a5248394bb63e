import { ALL_COMPILERS, compile } from "../test/support/compile/compilers.js";
import { figure, table } from "./report.js";

const IMPORTS: readonly string[][] = [
  ["anyorder"],
  ["anyorder", "anyorder/testing", "anyorder/repr"],
];

/** What it costs to check the declaration files themselves, as a project without `skipLibCheck` does. */
export async function declarations(): Promise<string> {
  const rows: string[][] = [];
  for (const entries of IMPORTS) {
    const main = entries.map((entry) => `import "${entry}";`).join("\n");
    const cells = [entries.length === 1 ? "`anyorder`" : "all three entry points"];
    for (const compiler of ALL_COMPILERS) {
      const options = { skipLibCheck: false, skipDefaultLibCheck: true };
      const { errors, instantiations, checkSeconds } = await compile(
        compiler,
        { "main.ts": main },
        options,
      );
      if (errors.length > 0) throw new Error(errors.join("\n"));
      cells.push(`${figure(instantiations)}; ${figure(checkSeconds, 1)} s`);
    }
    rows.push(cells);
  }
  return table(["Imported", ...ALL_COMPILERS], rows);
}
