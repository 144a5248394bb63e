// Seeded programs of slots and calls. Each is compiled, and run on every value that its types allow.
// Two judges see where each argument lands: predicates that share nothing with the library, and the
// compiler, through `GivenArg`.

import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { type Compiler, compile, compileIn } from "../compile/compilers.js";
import { outputOf } from "../process.js";
import { inProject, writeFiles } from "../project.js";
import { FORMS, TAGS, type Tag } from "./random-forms.js";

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
let given: any[] = [], keysBefore = new Map<any, string[]>();
function table<T>(make: () => T): T {
  let parse: any = () => { throw new Error("no table"); };
  try { parse = make(); } catch {}
  return ((...args: any[]) => {
    given = args;
    keysBefore = new Map([...args, ...args.flat()].filter((arg) => Object(arg) === arg).map((arg) => [arg, Object.keys(arg)]));
    return parse(...args);
  }) as T;
}
/** Takes away the keys that a call gave its arguments, since later calls share some of them. */
const undoChanges = (): string[] => [...keysBefore].flatMap(([arg, keys]) => Object.keys(arg).filter((key) => !keys.includes(key) && delete arg[key]));
function run(line: number, forms: Holds[], call: () => unknown): void {
  results[line] = [0, 1].map((next) => {
    [turn, landed] = [next, []];
    try { call(); } catch (error) { undoChanges(); return "throws " + (error as Error).message; }
    const gained = undoChanges();
    if (gained.length > 0) return "writes " + gained;
    const [lone] = given;
    const args = given.length === 1 && Array.isArray(lone) && !forms.some((holds) => holds(lone)) ? lone : given;
    const present = args.filter((arg) => arg !== undefined);
    const isRight = present.length === landed.length && landed.every(([, holds], index) => holds(present[index]));
    const slots = landed.map(([slot]) => slot);
    return isRight ? "lands " + args.map((arg) => (arg === undefined ? "-" : slots.shift())) : "misses " + slots;
  });
}`;

/** `slotsOf` has as its type, for each argument, the union of the slots that the compiler sends it to. */
const ORACLE = `type Parser = { readonly "~slots"?: unknown };
type Names<P extends Parser> = keyof NonNullable<P["~slots"]>;
type IsGiven<Type> = [Type] extends [undefined] ? false : [Type] extends [[]] ? false : true;
type SlotsFor<P extends Parser, Arg> = { [Name in Names<P>]: IsGiven<A.GivenArg<P, [Arg, undefined], Name>> extends true ? Name : never }[Names<P>];
type Each<P extends Parser, Args> = { -readonly [Index in keyof Args]-?: \`\${SlotsFor<P, Args[Index]> & string}\` };
type Read<P extends Parser, Args> = Args extends [infer Lone extends readonly unknown[]] ? ([SlotsFor<P, Lone>] extends [never] ? Each<P, Lone> : Each<P, Args>) : Each<P, Args>;
declare function slotsOf<P extends Parser>(parser: P): <const Args extends A.AnyOrderArgs<P>>(...args: Args) => { slots: Read<P, Args> };`;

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
  readonly tags: ReadonlySet<Tag>;
}

export interface Program {
  readonly source: string;
  /** The same lines, but each call is an error that shows the slots which the compiler expects. */
  readonly oracle: string;
  readonly calls: RandomCall[];
}

function tagsOf(args: readonly string[], table: readonly string[]): Set<Tag> {
  const applying = TAGS.filter(
    ([, tagged, matchers]) =>
      args.some((arg) => tagged.includes(arg)) &&
      (matchers?.some((one) => table.includes(one)) ?? true),
  );
  return new Set(applying.map(([tag]) => tag));
}

export function randomProgram(seed: number, tables = 400): Program {
  const lines = PRELUDE.split("\n");
  const questions = new Map<number, string>();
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
        const list = isTuple ? `[${args.join(", ")}]` : args.join(", ");
        const call = lines.push(`run(${lines.length + 1}, h${index}, () => f${index}(${list}));`);
        // The spread is of one number. The type `[]` would look like a `.many()` slot with no argument.
        const asked = list === "[]" ? "[] as never[]" : list.replaceAll("...twos", "twos[0]");
        questions.set(call, `slotsOf(f${index})(${asked}) satisfies 0;`);
        return {
          code: `{ ${shown.join("; ")} }(${list})`,
          lines: [table, call],
          tags: tagsOf(
            [...args, list],
            slots.flatMap(({ forms }) => forms.map(([matcher]) => matcher)),
          ),
        };
      });
    });
  return {
    source: [...lines, "declare const console: any; console.log(JSON.stringify(results));"].join(
      "\n",
    ),
    oracle: [...lines.map((line, index) => questions.get(index + 1) ?? line), ORACLE].join("\n"),
    calls,
  };
}

/** For each call, whether an outcome has every argument in a slot that the compiler expects for it. */
export async function judgesOf(
  { oracle, calls }: Program,
  compiler: Compiler,
): Promise<((outcome: string) => boolean)[]> {
  const { errors } = await compile(compiler, { "main.ts": oracle }, { noErrorTruncation: true });
  const answers = new Map(
    errors.flatMap((error): [number, string[]][] => {
      const [, line, slots] = /\((\d+),.*\{ slots: \[(.*)\]; \}/.exec(error) ?? [];
      return line ? [[Number(line), slots.split(", ")]] : [];
    }),
  );
  return calls.map(({ lines: [, line] }) => (outcome) => {
    const [verdict, slots] = outcome.split(" ");
    const isExpected = (slot: string, index: number): boolean =>
      slot === "-" || answers.get(line)?.[index]?.includes(slot) === true;
    return verdict === "lands" && (slots === "" || slots.split(",").every(isExpected));
  });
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
