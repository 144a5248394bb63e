import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMPILERS, type Compilation, compile } from "../tools/compilers.js";
import {
  anyOrderProgram,
  eachOnceProgram,
  literalListProgram,
  permutationsProgram,
  writtenOutProgram,
} from "../tools/programs.js";
import { root } from "../tools/project.js";
import { chart, type Series } from "./chart.js";
import { figure, table, verdict } from "./report.js";

const SIZES = [4, 6, 8, 16, 32, 64, 200];

const CHECKS: readonly [name: string, program: (size: number) => string, sizes: number[]][] = [
  ["Permutations", permutationsProgram, [4, 5, 6, 7, 8]],
  ["LiteralList (type-fest 6)", literalListProgram, SIZES],
  ["anyOrder", anyOrderProgram, SIZES],
  ["EachOnce", eachOnceProgram, [...SIZES, 500, 1000]],
];

async function cost(program: string, compiler = COMPILERS[1]): Promise<Compilation> {
  const compilation = await compile(compiler, { "main.ts": program });
  if (compilation.errors.length > 0) throw new Error(compilation.errors.join("\n"));
  return compilation;
}

/** Also draws the chart. */
async function bySize(): Promise<string> {
  const sizes = [...new Set(CHECKS.flatMap(([, , own]): number[] => own))].sort(
    (a, b): number => a - b,
  );
  const rows = sizes.map((size): string[] => [figure(size), ...CHECKS.map((): string => "")]);
  const series: Series[] = [];
  for (const [column, [name, program, own]] of CHECKS.entries()) {
    const points: Series["points"] = [];
    for (const size of own) {
      const { instantiations, checkSeconds, megabytes } = await cost(program(size));
      rows[sizes.indexOf(size)][column + 1] =
        `${figure(instantiations)}; ${figure(checkSeconds, 1)} s; ${figure(megabytes)} MB`;
      points.push([size, instantiations]);
    }
    series.push({ name, points });
  }
  writeFileSync(join(root, "docs/compile-cost.svg"), chart(series));
  return table(["Members", ...CHECKS.map(([name]): string => name)], rows);
}

async function byCompiler(): Promise<string> {
  const programs = [
    permutationsProgram(7),
    writtenOutProgram(7),
    eachOnceProgram(200),
    literalListProgram(200),
    anyOrderProgram(32),
  ];
  const rows: string[][] = [];
  for (const compiler of COMPILERS) {
    const counts: number[] = [];
    for (const program of programs) counts.push((await cost(program, compiler)).instantiations);
    const [permutations, writtenOut, eachOnce, literalList, anyOrder] = counts;
    rows.push([
      compiler,
      verdict(
        `${figure(permutations)} / ${figure(writtenOut)} = ${figure(permutations / writtenOut, 2)}`,
        permutations <= 1.3 * writtenOut,
      ),
      verdict(
        `${figure(literalList)} / ${figure(eachOnce)} = ${figure(literalList / eachOnce, 1)}`,
        literalList >= 15 * eachOnce,
      ),
      verdict(figure(anyOrder), anyOrder < 100_000),
    ]);
  }
  return table(
    [
      "TypeScript",
      "`Permutations` of 7 / written out (at most 1.3)",
      "`LiteralList` / `EachOnce` of 200 (at least 15)",
      "`anyOrder` of 32 (under 100,000)",
    ],
    rows,
  );
}

export async function compileCost(): Promise<string> {
  return `${await bySize()}\n\n${await byCompiler()}`;
}
