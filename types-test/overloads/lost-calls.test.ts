// Real calls are the oracle for `LostCalls`: whenever a broken rewrite breaks one, it is not `never`.

import { expect, test } from "vitest";
import { COMPILERS, compile } from "../../test/support/compile/compilers.js";
import {
  callsWithout,
  NODE_CALLS,
  NODE_FUNCTIONS,
  NODE_SIGNATURES,
  NODE_VALUES,
  nodeProgram,
} from "../../test/support/compile/node-calls.js";
import { MUTANTS, type Mutant } from "../../test/support/compile/node-mutants.js";

const OPTIONS = { types: ["node"] };

const MORE_CALLS = [
  "listen(process.env.PORT || 3000);",
  "listen(new Date(), 511, () => {});",
  'request(new URL("url"), { method: "GET" });',
  'request(new URL("url"));',
  "request(String(maybeText), { lookup: (host) => host.trim() });",
  'send("text", 0, 4, 80, (error) => error satisfies Error | null);',
  'execFile("ls", null, null, null);',
  'execFile("ls", null, { encoding: "buffer" });',
  'test("name", { skip: true }, (context, done) => done(context.name));',
  "test((context) => void context.name);",
];

/** Lines 2 and 3 are errors unless `LostCalls` is `never`. Each later line is a call, and a use of its result. */
function programFor({ name }: Mutant, index: number, calls: string[]) {
  const setup = [
    `import { ${name} } from "./mutant${index}.js"; import type { LostCalls } from "anyorder/testing";`,
    'import type * as Original from "./original.js"; import type * as Right from "./rewritten.js";',
    `import type { IsEqual } from "type-fest"; ${NODE_VALUES}`,
  ];
  const proofs = ["Original", "Right"].map(
    (before) => `null! as [LostCalls<typeof ${before}.${name}, typeof ${name}>] satisfies [never];`,
  );
  const uses = calls
    .filter((call) => call.startsWith(`${name}(`))
    .map(
      (call) =>
        `{ const result = ${call} true satisfies IsEqual<typeof result, ReturnType<typeof Right.${name}>>; }`,
    );
  return [setup.join(" "), ...proofs, ...uses].join("\n");
}

test.each(COMPILERS)("no broken rewrite passes, on TypeScript %s", async (compiler) => {
  const original = await compile("7", nodeProgram("original", NODE_CALLS), OPTIONS);
  const calls = [...callsWithout(original.errors), ...MORE_CALLS];
  // `write` is generic, so it is always refused. The older compilers are slower, and take a share each.
  const share = compiler === "7" ? 1 : 3;
  const broken = MUTANTS.filter(({ name }) => name !== "write").filter(
    (_, index) => index % share === COMPILERS.indexOf(compiler),
  );
  const { "original.ts": before, "rewritten.ts": right } = NODE_SIGNATURES;
  const unchanged = NODE_FUNCTIONS.filter((name) => name !== "write").map((name) => ({
    name,
    change: "none",
    source: right,
  }));
  const mutants = [...broken, ...unchanged];
  const files = Object.fromEntries(
    mutants.flatMap((mutant, index) => [
      [`mutant${index}.d.ts`, mutant.source],
      [`calls${index}.ts`, programFor(mutant, index, calls)],
    ]),
  );
  const { errors } = await compile(
    compiler,
    { ...files, "original.ts": before, "rewritten.ts": right },
    OPTIONS,
  );
  expect(
    errors.filter((error) => !/^calls\d+\.ts\((?!1,)/.test(error) || /TS2589/.test(error)),
  ).toEqual([]);

  const verdicts = mutants.map(({ change }, index) => {
    const lines = errors.flatMap((error) =>
      error.startsWith(`calls${index}.ts(`) ? Number(/\((\d+)/.exec(error)?.[1]) : [],
    );
    const isListed = lines.includes(2) && lines.includes(3);
    return { change, isListed, breaks: lines.some((line) => line > 3) };
  });
  expect(verdicts.filter(({ breaks }) => breaks).length).toBeGreaterThan(mutants.length / 3);
  expect(verdicts.filter(({ change, breaks }) => change === "none" && breaks)).toEqual([]);
  expect(verdicts.filter(({ isListed }) => !isListed)).not.toEqual([]);
  expect(verdicts.filter(({ breaks, isListed }) => breaks && !isListed)).toEqual([]);
});

/** Interfaces from `name0` on, each of which holds an array of the next. The last has a `leaf`. */
function nested(name: string, arrays: number, leaf: string): string {
  return Array.from({ length: arrays + 1 }, (_, depth) => {
    const body = depth < arrays ? `items: ${name}${depth + 1}[]` : `leaf: ${leaf}`;
    return `interface ${name}${depth} { ${body} }`;
  }).join("\n");
}

test.each(COMPILERS)("a change three arrays deep is seen only from 7 on: %s", async (compiler) => {
  const main = `import type { LostCalls } from "anyorder/testing";
    type Sees<Old, New> = [LostCalls<(arg: Old) => void, (arg: New) => void>] extends [never] ? false : true;
    ${nested("A", 2, "string")} ${nested("B", 2, "number")}
    ${nested("C", 3, "string")} ${nested("D", 3, "number")}
    export const twoDeep: Sees<A0, B0> = true;
    export const threeDeep: Sees<C0, D0> = ${compiler === "7"};`;
  expect((await compile(compiler, { "main.ts": main })).errors).toEqual([]);
});
