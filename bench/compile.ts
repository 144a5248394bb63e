import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/shared/files.js";
import {
  ALL_COMPILERS,
  type Compilation,
  type Compiler,
  compile,
} from "../test/support/compile/compilers.js";
import {
  CALL_KINDS,
  callsProgram,
  listCallsProgram,
  mapLoopProgram,
  NAMED_PRODUCT,
  PERMUTATIONS,
  PRODUCT,
} from "../test/support/compile/everyday.js";
import {
  anyOrderProgram,
  atMostOnceProgram,
  checkedWordsProgram,
  eachOnceByKeyProgram,
  eachOnceProgram,
  literalListProgram,
  permutationsProgram,
  wordArrangementsProgram,
  writtenOutProgram,
} from "../test/support/compile/programs.js";
import { chart, type Series } from "./chart.js";
import { figure, table } from "./report.js";

const SIZES = [4, 6, 8, 16, 32, 64, 200];

const CHECKS: readonly [name: string, program: (size: number) => string, sizes: number[]][] = [
  ["Permutations", permutationsProgram, [4, 5, 6, 7, 8]],
  ["LiteralList (type-fest 6)", literalListProgram, SIZES],
  ["anyOrder", anyOrderProgram, SIZES],
  ["EachOnce", eachOnceProgram, [...SIZES, 500, 1000]],
];

async function cost(program: string, compiler: Compiler = "5.9"): Promise<Compilation> {
  const compilation = await compile(compiler, { "main.ts": program });
  if (compilation.errors.length > 0) throw new Error(compilation.errors.join("\n"));
  return compilation;
}

/** Also draws the chart. */
async function bySize(): Promise<string> {
  const sizes = [...new Set(CHECKS.flatMap(([, , own]) => own))].sort((a, b) => a - b);
  const rows = sizes.map((size) => [figure(size), ...CHECKS.map(() => "")]);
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
  return table(["Members", ...CHECKS.map(([name]) => name)], rows);
}

const PROGRAMS: readonly [name: string, program: string][] = [
  ["`Permutations` of 7", permutationsProgram(7)],
  ["the same union, written out", writtenOutProgram(7)],
  ["`EachOnce` of 200", eachOnceProgram(200)],
  ["`LiteralList` of 200", literalListProgram(200)],
  ["`EachOnce` of 200, by key", eachOnceByKeyProgram(200)],
  ["`AtMostOnce` of 200", atMostOnceProgram(200)],
  ["`WordArrangements` of 7", wordArrangementsProgram(7)],
  ["`WordArrangements` of 8", wordArrangementsProgram(8)],
  ["`CheckedWords`, a text of 200 words", checkedWordsProgram(200)],
  ["`anyOrder` of 32 slots", anyOrderProgram(32)],
  ...[PERMUTATIONS, PRODUCT].flatMap<[string, string]>(({ name, ours, byHand }) => [
    [name, ours],
    ["the same, with a recursive type written by hand", byHand],
  ]),
  [NAMED_PRODUCT.name, NAMED_PRODUCT.ours],
  ["`.map` on each of `permutations` of six literals", mapLoopProgram("tuple")],
  ["the same, over `.values()`", mapLoopProgram("array")],
];

async function row(
  name: string,
  count: (compiler: Compiler) => Promise<number>,
): Promise<string[]> {
  const cells = [name];
  for (const compiler of ALL_COMPILERS) cells.push(figure(await count(compiler)));
  return cells;
}

async function instantiationsOf(program: string, compiler: Compiler): Promise<number> {
  return (await cost(program, compiler)).instantiations;
}

async function oneMoreCall(
  program: (calls: number) => string,
  compiler: Compiler,
): Promise<number> {
  const many = await instantiationsOf(program(501), compiler);
  return (many - (await instantiationsOf(program(1), compiler))) / 500;
}

/** Of all the kinds of call, the costliest counts. */
async function oneMoreCallByHand(compiler: Compiler): Promise<number> {
  let most = 0;
  for (const kind of CALL_KINDS) {
    const own = await oneMoreCall((calls) => callsProgram(kind, calls, "byHand"), compiler);
    most = Math.max(most, own);
  }
  return most;
}

async function byCompiler(): Promise<string> {
  const rows: string[][] = [];
  for (const [name, program] of PROGRAMS) {
    rows.push(await row(name, (compiler) => instantiationsOf(program, compiler)));
  }
  for (const kind of CALL_KINDS) {
    const program = (calls: number): string => callsProgram(kind, calls);
    rows.push(
      await row(`one more call with ${kind.name}`, (compiler) => oneMoreCall(program, compiler)),
    );
  }
  rows.push(
    await row("any of those, with overloads written by hand", oneMoreCallByHand),
    await row("one more call with a list of slots", (compiler) =>
      oneMoreCall(listCallsProgram, compiler),
    ),
  );
  return table(["Instantiations", ...ALL_COMPILERS], rows);
}

export async function compileCost(): Promise<string> {
  return `${await bySize()}\n\n${await byCompiler()}`;
}
