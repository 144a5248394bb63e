// Calls, and types that their results may or may not have. Each pair is asserted twice for tsd: with
// `expectType` on the call written out, which is the oracle, and with `Exactly`.

import fc from "fast-check";

const PRELUDE = `import { type AnyOrderArgs, anyOrder, type CheckedArgs, callback, type FunctionOf, type GivenArgs, plainObject, slot } from "anyorder";
import type { Exactly, Rejected } from "anyorder/testing";
import { expectType } from "tsd";
declare const verdict: <Found>() => [Found] extends [never] ? "same" : Found extends unknown[] ? "differs" : "unsure";
type Options = { json?: boolean; tries?: number };
const parse = anyOrder({ status: slot("number").default(500), task: slot(callback<() => unknown>()), options: slot(plainObject<Options>()) });
const loose = anyOrder({ status: slot("number") }, (): any => 1);
type Given<Args extends unknown[]> = GivenArgs<typeof parse, Args>;
type Made<Task> = Task extends () => infer Result ? Result : undefined;
interface Failure<Status> extends Error { status: Status }
declare class Pool { constructor(size: number); constructor(name: string); size: number }
declare class Box<T> { constructor(held: T); held: T }
declare const pad: FunctionOf<[string] | [number, string], string>;
declare function same<T>(value: T): T;
declare function nothing<T>(value: T): void;`;

/** Wrappers whose results depend on `GivenArgs`, but for the first. */
const WRAPPERS: Record<string, string> = {
  write: "string",
  status: 'Given<Args>["status"]',
  retry: 'Promise<Made<Given<Args>["task"]>>',
  fail: 'Failure<Given<Args>["status"]>',
  all: '{ made: Made<Given<Args>["task"]>[]; status?: Given<Args>["status"] }',
  one: '{ made: Made<Given<Args>["task"]> }',
  body: 'Given<Args>["options"] extends { json: true } ? object : string',
  pair: '[() => Made<Given<Args>["task"]>, Set<Made<Given<Args>["task"]>>] | null',
};

const TASKS = [
  "string",
  '"a"',
  "any",
  "never",
  "unknown",
  "string | undefined",
  "undefined",
  "void",
];

const made = (template: string): string[] => TASKS.map((type) => template.replaceAll("$", type));

/** A callee, some cases, and some results. Every case is tried with every result. */
const SUBJECTS: [callee: string, cases: string[], results: string[]][] = [
  [
    "parse",
    ["", "1"],
    ["ReturnType<typeof parse>", "object", "any", "Readonly<ReturnType<typeof parse>>"],
  ],
  ["loose", ["1"], ["any", "unknown", "number"]],
  ["pad", ["string", "number, string", "number"], ["string", '"a"', "unknown"]],
  ["new Pool", ["string", "true"], ["Pool", "object"]],
  ["same", TASKS, [...TASKS, "string | number"]],
  ["nothing", ["1"], ["void", "undefined", "any"]],
  ["write", ["URL", "URL, 1, { json: true }", "URL, 1, 2"], ["string", "string | 1", "any"]],
  [
    "status",
    ["URL", "URL, 404", "URL, number", "URL, 404 | undefined"],
    ["404", "number", "undefined", "404 | undefined"],
  ],
  ["one", made("URL, () => $"), made("{ made: $ }")],
  ["retry", made("URL, () => $"), made("Promise<$>")],
  [
    "fail",
    ["URL, 404", "URL, number"],
    ["Failure<404>", "Failure<number>", "Failure<any>", "Error"],
  ],
  [
    "all",
    made("URL, 1, () => $").slice(0, 5),
    [...made("{ made: ($)[]; status?: 1 }"), "{ made: string[]; status?: 1; more?: 1 }"],
  ],
  ["body", ["URL, { json: true }", "URL, { tries: 1 }"], ["object", "string", "object | string"]],
  [
    "pair",
    made("URL, () => $").slice(0, 3),
    [...made("[() => $, Set<$>] | null").slice(0, 3), "[() => string, Set<string>]"],
  ],
  ["new Box", ["string"], ["Box<string>", "Box<number>"]],
];

const PARAMETERS = [
  "string",
  '"a"',
  "string | number",
  "number",
  "any",
  "unknown",
  "object",
  "{ a: 1 }",
  "{ a: 1; b?: 1 }",
];
const RESULTS = ["string", "string", '"a"', "any", "never", "unknown", "string[]", "any[]"];

const overloads = fc.array(
  fc.tuple(
    fc.array(fc.constantFrom(...PARAMETERS), { minLength: 1, maxLength: 2 }),
    fc.constantFrom(...RESULTS),
  ),
  { minLength: 2, maxLength: 4 },
);

export interface Pair {
  /** The assertion of the call written out. */
  readonly written: string;
  /** An assertion that fails, and so shows the verdict of `Exactly`. */
  readonly judged: string;
}

function pairOf(callee: string, types: string, result: string): Pair {
  const fn = `typeof ${callee.replace("new ", "")}`;
  const args = `[${types}]`;
  const count = types === "" ? 0 : types.replace(/\{.*?\}/g, "").split(",").length;
  const values = Array.from({ length: count }, (_, at) => `args[${at}]`);
  return {
    written: `(args: ${args}) => { const result = ${callee}(${values}); expectType<${result}>(result); };`,
    judged: `expectType<0>(verdict<Rejected<${fn}, ${args}, Exactly<${result}>>>());`,
  };
}

export function exactResults(seed: number): { head: string; pairs: Pair[] } {
  const wrappers = Object.entries(WRAPPERS).map(
    ([name, result]) =>
      `declare function ${name}<const Args extends AnyOrderArgs<typeof parse>>(url: URL, ...args: CheckedArgs<typeof parse, Args>): ${result};`,
  );
  const drawn = fc.sample(overloads, { seed, numRuns: 60, unbiased: true });
  const declarations = drawn.flatMap((all, index) =>
    all.map(
      ([types, result]) =>
        `declare function f${index}(${types.map((type, at) => `p${at}: ${type}`)}): ${result};`,
    ),
  );
  const random = drawn.map((all, index): (typeof SUBJECTS)[number] => [
    `f${index}`,
    all.map(([types]) => types.join(", ")),
    [...new Set(all.map(([, result]) => result))],
  ]);
  return {
    head: [PRELUDE, ...wrappers, ...declarations].join(" ").replaceAll("\n", " "),
    pairs: [...SUBJECTS, ...random].flatMap(([callee, cases, results]) =>
      cases.flatMap((types) => results.map((result) => pairOf(callee, types, result))),
    ),
  };
}
