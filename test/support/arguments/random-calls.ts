// Seeded programs of slots and calls. Each is compiled, and run on every value that its types allow.
// `landings.ts` runs them, and judges where each argument lands.

import fc from "fast-check";
import { FORMS, STATED_LIMITS, type StatedLimit, type TableSlot } from "./random-forms.js";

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
const results: Record<number, object[]> = {};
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
function run(line: number, slots: Holds[][], call: () => unknown): void {
  results[line] = [0, 1].map((next) => {
    [turn, landed] = [next, []];
    try { call(); } catch (error) {
      undoChanges();
      const list: unknown[] = given.length === 1 && Array.isArray(given[0]) ? given[0] : given;
      return { error: (error as Error).message, stoppedAt: [...list.keys()].filter((at) => list[at] !== undefined)[landed.length] };
    }
    const gained = undoChanges();
    if (gained.length > 0) return { error: "the call wrote " + gained };
    const fitting = (arg: unknown) => slots.flatMap((forms, name) => (forms.some((holds) => holds(arg)) ? ["s" + name] : []));
    const [lone] = given;
    const isUnpacked = given.length === 1 && Array.isArray(lone) && fitting(lone).length === 0 && (lone.length > 0 || landed.length === 0);
    const present = [...(isUnpacked ? (lone as unknown[]) : given).entries()].filter(([, arg]) => arg !== undefined);
    if (present.length !== landed.length) return { error: "the wrong number of arguments landed, in " + landed.map(([slot]) => slot) };
    return { isUnpacked, landings: present.map(([index, arg], at) => ({ index, slot: landed[at][0], hasType: landed[at][1](arg), fitting: fitting(arg) })) };
  });
}`;

/** `slotsOf` has as its type, for each argument, the union of the slots that the compiler sends it to. */
const ORACLE = `type Parser = { readonly "~slots"?: unknown };
type Names<P extends Parser> = keyof NonNullable<P["~slots"]>;
type IsGiven<Type> = [Type] extends [undefined] ? false : [Type] extends [[]] ? false : true;
type SlotsFor<P extends Parser, Arg> = { [Name in Names<P>]: IsGiven<A.GivenArgs<P, [Arg, undefined]>[Name & keyof A.GivenArgs<P, [Arg, undefined]>]> extends true ? Name : never }[Names<P>];
type Each<P extends Parser, Args> = { -readonly [Index in keyof Args]-?: \`\${SlotsFor<P, Args[Index]> & string}\` };
type Read<P extends Parser, Args> = Args extends [infer Lone extends readonly unknown[]] ? ([SlotsFor<P, Lone>] extends [never] ? Each<P, Lone> : Each<P, Args>) : Each<P, Args>;
declare function slotsOf<P extends Parser>(parser: P): <const Args extends A.AnyOrderArgs<P>>(...args: Args) => { slots: Read<P, Args> };`;

const TRAITS = ["", "", "", "", ".required()", ".many()", ".many(2)", ".otherwise()"];

const CALLS_EACH = 10;

/** It takes what no other matcher does, so a misplaced argument mostly ends there. */
const ANY_OBJECT = FORMS.filter(([matcher]) => matcher.startsWith("A.anyObject"));

const slot = fc.record({
  forms: fc.oneof(
    {
      weight: 4,
      arbitrary: fc.tuple(fc.constantFrom(...FORMS, ...Array(8).fill(ANY_OBJECT).flat())),
    },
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
  readonly slots: readonly TableSlot[];
  /** Whether the arguments are written as one array. */
  readonly isTuple: boolean;
  /** The stated limits that apply to each argument. */
  readonly limits: readonly StatedLimit[][];
  /** Those that apply to the array of a tuple call, if it is taken as one argument. */
  readonly wholeLimits: readonly StatedLimit[];
}

export interface Program {
  readonly source: string;
  /** The same lines, but each call is an error that shows the slots which the compiler expects. */
  readonly oracle: string;
  readonly calls: RandomCall[];
}

function limitsFor(arg: string, slots: readonly TableSlot[], items: string[] = []): StatedLimit[] {
  const table = slots.flatMap(({ matchers }) => matchers);
  return STATED_LIMITS.filter(
    (limit) =>
      (limit.args.includes(arg) || items.some((item) => limit.items?.includes(item))) &&
      (limit.matchers?.some((one) => table.includes(one)) ?? true),
  );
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
      const described = slots.map(({ forms, trait }) => ({
        matchers: forms.map(([matcher]) => matcher),
        trait,
      }));
      const shown = described.map(({ matchers, trait }) => `${matchers.join(" or ")}${trait}`);
      const predicates = slots.map(({ forms }) => `[${forms.map(([, holds]) => holds)}]`);
      lines.push(`const h${index}: Holds[][] = [${predicates}];`);
      const table = lines.push(`const f${index} = table(() => A.anyOrder({ ${fields} }));`);
      return lists.map<RandomCall>(([args, isTuple]) => {
        const list = isTuple ? `[${args.join(", ")}]` : args.join(", ");
        // A bare call might be an assertion, so the compiler would look at it again for each later use of a variable.
        const call = lines.push(
          `void run(${lines.length + 1}, h${index}, () => f${index}(${list}));`,
        );
        // The spread is of one number. The type `[]` would look like a `.many()` slot with no argument.
        const asked = list === "[]" ? "[] as never[]" : list.replaceAll("...twos", "twos[0]");
        questions.set(call, `slotsOf(f${index})(${asked}) satisfies 0;`);
        return {
          code: `{ ${shown.join("; ")} }(${list})`,
          lines: [table, call],
          slots: described,
          isTuple,
          limits: args.map((arg) => limitsFor(arg, described)),
          wholeLimits: isTuple ? limitsFor(list, described, args) : [],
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
