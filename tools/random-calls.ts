// Seeded programs of slots and calls. Each is compiled, and run on every value that its types allow.
// The program itself judges where each argument lands, by predicates that share nothing with the library.

import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { type Compiler, compileIn } from "./compilers.js";
import { outputOf } from "./process.js";
import { inProject, writeFiles } from "./project.js";

const PRELUDE = `import * as A from "anyorder";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
enum Color { Red, Green } enum Size { S = 10, L = 20 } enum Mode { Fast = "fast" }
interface Person { nick: string } interface Sized { a: number } interface Trace { stack: string[] }
class Point { x = 1 } class Pixel extends Point { y = 2 } class Config { a = 1; #own = 1 }
const isPerson = (value: unknown): value is Person => typeof Object(value).nick === "string";
const person: Person = { nick: "p" }, sized: Sized = { a: 1 }, trace: Trace = { stack: [] };
const onCount = (count: number) => count, onText = (text: string) => text;
const noStrings: string[] = [], twos: 2[] = [2];
let turn = 0;
const either = <const T extends unknown[]>(...values: T): T[number] => values[turn % values.length];
const text = (): string => either("fast", "other"), count = (): number => either(2, 80);
const isText = (x: any) => typeof x === "string", isCount = (x: any) => typeof x === "number";
const isObject = (x: any) => x !== null && typeof x === "object" && !Array.isArray(x), among = (...all: unknown[]) => (x: any) => all.includes(x);
const listOf = (holds: (x: any) => boolean) => (x: any) => Array.isArray(x) && (x === noStrings ? holds("") : x.every(holds));
const isPlain = (x: any) => x?.constructor === Object;
type Holds = (x: any) => boolean;
let landed: [slot: string, holds: Holds][] = [];
const note = (slot: string, holds: Holds) => (): void => void landed.push([slot, holds]);
const results: Record<number, string[]> = {};
function table<T>(make: () => T): T { try { return make(); } catch { return (() => { throw new Error("no table"); }) as T; } }
function run(line: number, forms: Holds[], given: () => unknown[], call: () => unknown): void {
  results[line] = [0, 1].map((next) => {
    [turn, landed] = [next, []];
    try { call(); } catch (error) { return "throws " + (error as Error).message; }
    let args = given();
    const [lone] = args;
    if (args.length === 1 && Array.isArray(lone) && !forms.some((holds) => holds(lone))) args = lone;
    args = args.filter((arg) => arg !== undefined);
    const isRight = args.length === landed.length && landed.every(([, holds], index) => holds(args[index]));
    return (isRight ? "lands " : "misses ") + landed.map(([slot]) => slot);
  });
}`;

/** A matcher, a predicate for the values of its type, and some arguments of that type. */
const FORMS: readonly [matcher: string, holds: string, ...args: string[]][] = [
  ['"string"', "isText", '"other"', "text()", '"fast"'],
  ['["fast", "slow"]', 'among("fast", "slow")', '"fast"', "Mode.Fast"],
  ["[Mode.Fast]", 'among("fast")', "Mode.Fast"],
  ['"number"', "isCount", "2", "1.5", "either(2, undefined)", "count()", "...twos"],
  ['"bigint"', '(x) => typeof x === "bigint"', "1n"],
  ["[80, 443]", "among(80, 443)", "80"],
  ["[Color.Red, Color.Green]", "among(0, 1)", "Color.Green", "Color.Red"],
  ["z.enum(Size)", "among(10, 20)", "Size.L"],
  ['"function"', '(x) => typeof x === "function"', "onCount", "Point"],
  ["A.callback<typeof onCount>()", "among(onCount)", "onCount"],
  ["A.callback<typeof onText>()", "among(onText)", "onText"],
  ["isPerson", "isPerson", "person", '{ nick: "p" }'],
  ["A.plainObject<Sized>()", "(x) => isObject(x) && isCount(x.a)", "sized", "{ a: 1 }"],
  ["A.plainObject()", "isPlain", "trace", '{ name: "V", message: "m" }', "{ x: 1 }"],
  ["A.anyObject<Sized>()", "(x) => isObject(x) && isCount(x.a)", "new Config()", "sized"],
  ["A.instanceOf(Point)", "(x) => x instanceof Point", "new Point()", "new Pixel()"],
  ["A.instanceOf(Error)", "(x) => x instanceof Error", "new Error()", "new RangeError()"],
  ["A.instanceOf(TypeError)", "(x) => x instanceof TypeError", "new TypeError()"],
  ["A.instanceOf(WeakMap)", "(x) => x instanceof WeakMap", "new WeakMap()", "new Map<object, 1>()"],
  ["A.instanceOf(Date)", "(x) => x instanceof Date", "new Date()", "either(new Date(), 2)"],
  ['A.arrayOf("string")', "listOf(isText)", '["other"]', "noStrings", '[either("other", 2)]'],
  ['A.arrayOf("number")', "listOf(isCount)", "[2]"],
  ["A.arrayOf(z.int())", "listOf(isCount)", "[2]", "[1.5]"],
  ["A.arrayOf(A.plainObject<Sized>())", "listOf((x) => isCount(x?.a))", "[{ a: 1 }]"],
  ["z.array(z.int())", "listOf(isCount)", "[2]", "[1.5]"],
  ["z.array(z.boolean()).max(1)", "listOf(among(true, false))", "[true]", "[true, true]"],
  [
    "z.tuple([z.number(), z.string()])",
    "(x) => x?.length === 2 && isCount(x[0]) && isText(x[1])",
    '[2, "other"]',
  ],
  ["z.object({ id: z.number() })", "(x) => isCount(x?.id)", "{ id: 1 }"],
  ["v.array(v.pipe(v.string(), v.email()))", "listOf(isText)", '["a@b.co"]', '["other"]'],
  ["v.object({ id: v.optional(v.number()) })", "(x) => isCount(x?.id)", "{ id: 1 }"],
  [
    "v.union([v.record(v.string(), v.string()), v.array(v.string())])",
    "(x) => listOf(isText)(x) || isPlain(x)",
    '["other"]',
    '{ key: "a" }',
  ],
  ["z.looseObject({ depth: z.number().optional() })", "isPlain", "{ depth: 1 }", "{ trace: true }"],
  [
    "v.looseObject({ depth: v.optional(v.number()) })",
    "isPlain",
    "{ depth: 1 }",
    "{ trace: true }",
  ],
  [
    'type({ "tag?": "string", "kids?": "this[]" })',
    "(x) => isText(x?.tag)",
    '{ tag: "a", kids: [{ tag: "b" }] }',
  ],
  ["z.boolean().catch(false)", "among(true, false)", "true"],
  ["v.fallback(v.bigint(), 0n)", "among(1n)", "1n"],
  ["z.string().nullable()", "(x) => x === null || isText(x)", "null", '"other"'],
  [
    "v.intersect([v.object({ top: v.optional(v.number()) }), v.object({ left: v.optional(v.number()) })])",
    "(x) => isCount(x?.top ?? x?.left)",
    "{ top: 1 }",
    "{ left: 1 }",
  ],
  [
    "z.object({ top: z.number() }).and(z.object({ left: z.number() }))",
    "(x) => isCount(x?.top) && isCount(x.left)",
    "{ top: 1, left: 1 }",
  ],
  ['type("string.ip[]")', "listOf(isText)", '["10.0.0.1"]', '["10.0.0.999"]'],
  ['type(["number", "number"])', "(x) => x?.length === 2 && listOf(isCount)(x)", "[2, 2]"],
  ['type("Record<string, number>")', "isPlain", "{ key: 1 }"],
];

const TRAITS = ["", "", "", "", ".required()", ".many()", ".many(2)", ".otherwise()"];

const CALLS_EACH = 10;

const slot = fc.record({
  forms: fc.oneof(
    { weight: 4, arbitrary: fc.tuple(fc.constantFrom(...FORMS)) },
    fc.tuple(fc.constantFrom(...FORMS), fc.constantFrom(...FORMS)),
  ),
  trait: fc.constantFrom(...TRAITS),
});

/** Most arguments are drawn from the table's own forms, so that many calls are right. */
const draw = fc.array(slot, { minLength: 1, maxLength: 4 }).chain((slots) => {
  const argumentOf = (forms: typeof FORMS): fc.Arbitrary<string> =>
    fc.constantFrom(...forms.flatMap(([, , ...args]) => args));
  const own = argumentOf(slots.flatMap(({ forms }) => forms));
  const args = fc.array(fc.oneof({ weight: 6, arbitrary: own }, argumentOf(FORMS)), {
    maxLength: 3,
  });
  const call = fc.tuple(args, fc.constantFrom(false, false, true));
  return fc.tuple(
    fc.constant(slots),
    fc.array(call, { minLength: CALLS_EACH, maxLength: CALLS_EACH }),
  );
});

export interface RandomCall {
  /** The table and the call, as source text. */
  readonly code: string;
  readonly lines: [table: number, call: number];
}

export interface Program {
  readonly source: string;
  readonly calls: RandomCall[];
}

export function randomProgram(seed: number, tables = 400): Program {
  const lines = PRELUDE.split("\n");
  const calls = fc
    .sample(draw, { seed, numRuns: tables, unbiased: true })
    .flatMap(([slots, lists], index) => {
      const fields = slots.map(({ forms, trait }, name) => {
        const each = forms.map(([matcher, holds]) => `(${matcher}, note("s${name}", ${holds}))`);
        return `s${name}: A.slot${each.join(".or")}${trait}`;
      });
      const shown = slots.map(
        ({ forms, trait }) => `${forms.map(([matcher]) => matcher).join(" or ")}${trait}`,
      );
      lines.push(
        `const h${index}: Holds[] = [${slots.flatMap(({ forms }) => forms.map(([, holds]) => holds))}];`,
      );
      const table = lines.push(`const f${index} = table(() => A.anyOrder({ ${fields} }));`);
      return lists.map<RandomCall>(([args, isTuple]) => {
        const list = isTuple ? `[${args}]` : `${args}`;
        const call = lines.push(
          `run(${lines.length + 1}, h${index}, () => [${list}], () => f${index}(${list}));`,
        );
        return { code: `{ ${shown.join("; ")} }(${list})`, lines: [table, call] };
      });
    });
  return {
    source: [...lines, "declare const console: any; console.log(JSON.stringify(results));"].join(
      "\n",
    ),
    calls,
  };
}

/** For each call, what happened on each of its values, or `undefined` if it does not compile. */
export type Outcomes = (string[] | undefined)[];

/** `build` is a directory that holds another build of the package. */
export function outcomesOf(
  { source, calls }: Program,
  compiler: Compiler,
  build?: string,
): Promise<Outcomes> {
  return inProject({ "main.ts": source }, async (directory) => {
    if (build) {
      rmSync(join(directory, "node_modules/anyorder"), { recursive: true });
      cpSync(build, join(directory, "node_modules/anyorder"), { recursive: true });
    }
    const { errors } = await compileIn(directory, compiler, ["main.ts"], {});
    const rejected = new Set(errors.map((error) => Number(/\((\d+),/.exec(error)?.[1])));
    writeFiles(directory, { "main.js": transformSync(source, { loader: "ts" }).code });
    const results = JSON.parse(await outputOf(process.execPath, ["main.js"], directory));
    return calls.map(({ lines }) =>
      lines.some((line) => rejected.has(line)) ? undefined : results[lines[1]],
    );
  });
}
