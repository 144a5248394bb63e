// What a user writes with a signature: calls, wrappers that forward their arguments, and bodies that read them.

import { type Compiler, compile } from "../compile/compilers.js";
import type { Parameter, Signature, UsedSignature } from "./random-signatures.js";

export interface Use {
  /** A wrapper spreads `args` of the signature's own type. A body only reads them. */
  readonly kind: "call" | "wrapper" | "body";
  readonly signature: Signature;
  /** A program of one line, with its own declarations. It reveals the type of its `result`, with `7` for `T`. */
  readonly code: string;
  /** Whether the compiler has to infer `T`. */
  readonly infers: boolean;
}

/** `Box` stands for each use's own class of that name, where its results are compared. */
const PRELUDE = `import type { Overloaded, Skippable } from "anyorder"; declare const maybeText: string | undefined; interface Held<T> { held: T } interface Box<T = Date> { held: Held<T> }`;

/** The error of `satisfies 0`, by which the compiler is made to print a type. */
const REVEALED = /error TS1360: Type '\{ is: (.*); \}' does not satisfy the expected type '0'/;

function elementOf({ text, presence }: Parameter, index: number): string {
  if (presence === "rest") return `...p${index}: (${text})[]`;
  return `p${index}${presence === "optional" ? "?" : ""}: ${text}`;
}

function listsOf({ parameters, form }: Signature): string {
  const lists = `Skippable<[${parameters.map(elementOf).join(", ")}]>`;
  return form === "callback last" ? `[...${lists}, done: () => void]` : lists;
}

interface Declared {
  readonly declaration: string;
  /** What stands before the arguments of a call, with these type arguments. */
  callee(typeArguments: string): string;
}

function declare(signature: Signature): Declared {
  const lists = listsOf(signature);
  const head = signature.typeParameter ? `<${signature.typeParameter}>` : "";
  const result = signature.typeParameter ? "Held<T>" : "Held<Date>";
  switch (signature.form) {
    case "method":
      return {
        declaration: `const owner = null! as { f${head}(...args: ${lists}): ${result} };`,
        callee: (typeArguments) => `owner.f${typeArguments}`,
      };
    case "constructor":
      return {
        declaration: `class Box${head} { held!: ${result}; constructor(...args: ${lists}) {} }`,
        callee: (typeArguments) => `new Box${typeArguments}`,
      };
    case "overloaded":
      return {
        declaration: `const make = null! as ${head}() => Overloaded<${lists}, ${result}>;`,
        callee: (typeArguments) => `make${typeArguments}()`,
      };
    default:
      return {
        declaration: `function f${head}(...args: ${lists}): ${result} { throw 0; }`,
        callee: (typeArguments) => `f${typeArguments}`,
      };
  }
}

export function usesOf(signature: UsedSignature): Use[] {
  const { typeParameter, form, calls, bodies } = signature;
  const { declaration, callee } = declare(signature);
  const head = typeParameter ? `<${typeParameter}>` : "";
  const lists = listsOf(signature);
  const last = form === "callback last" ? ["() => {}"] : [];
  const uses = new Map<string, Use>();

  /** Adds a function with these parameters, whose `body` declares `result`. */
  function add(kind: Use["kind"], parameters: string, body: string, infers = false): void {
    const use = `function use${head}(${parameters}) { ${body} return result; }`;
    const reveal = `({} as { is: ReturnType<typeof use${typeParameter ? "<7>" : ""}> }) satisfies 0;`;
    const code = `{ ${declaration} ${use} ${reveal} }`;
    uses.set(code, { kind, signature, code, infers });
  }

  /** Adds a call with `type` for `T`, and one that infers it. A function that `make` gave has no `T` to infer. */
  function addCalls(
    kind: Use["kind"],
    parameters: string,
    type: string,
    args: readonly string[],
  ): void {
    const bodyWith = (typeArguments: string): string =>
      `const result = ${callee(typeArguments)}(${args.join(", ")});`;
    add(kind, parameters, bodyWith(typeParameter ? `<${type}>` : ""));
    if (typeParameter && form !== "overloaded") add(kind, parameters, bodyWith(""), true);
  }

  for (const args of calls) addCalls("call", "item: number", "number", [...args, ...last]);
  if (typeParameter) {
    addCalls("call", "item: T", "T", [...calls[0], ...last]);
    addCalls("call", `...args: ${lists.replace(/\bT\b/g, "number")}`, "number", ["...args"]);
  }
  addCalls("wrapper", `...args: ${lists}`, "T", ["...args"]);
  addCalls("wrapper", `level: 1, ...args: ${lists}`, "T", ["...args"]);
  const given = `type Given = ${signature.parameters.map(({ text }) => `(${text})`).join(" | ")};`;
  for (const body of bodies) add("body", `...args: ${lists}`, `${given} ${body}`);
  return [...uses.values()];
}

/** The errors of each line, when the lines are compiled as one file. */
async function errorsByLine(
  lines: readonly string[],
  compiler: Compiler,
  build?: string,
): Promise<string[][]> {
  const files = { "main.ts": [PRELUDE, ...lines].join("\n") };
  const { errors } = await compile(compiler, files, { noErrorTruncation: true }, build);
  const byLine = lines.map((): string[] => []);
  for (const error of errors) {
    const found = byLine[Number(/^main\.ts\((\d+),/.exec(error)?.[1]) - 2];
    if (!found) throw new Error(`An error belongs to no line: ${error}`);
    found.push(error);
  }
  return byLine;
}

/** For each use, the type of its result, or `undefined` if it does not compile. */
export type Results = (string | undefined)[];

/** `build` is a directory that holds another build of the package. */
export async function resultsOf(
  uses: readonly Use[],
  compiler: Compiler,
  build?: string,
): Promise<Results> {
  const errors = await errorsByLine(
    uses.map(({ code }) => code),
    compiler,
    build,
  );
  return errors.map((found) => (found.length === 1 ? REVEALED.exec(found[0])?.[1] : undefined));
}

/**
 * The indexes of the results that were lost, or became another type. One type can be printed in many ways,
 * so two are the same if each is assignable to the other, and neither or both have an `any`.
 */
export async function changedResults(before: Results, after: Results): Promise<number[]> {
  const reworded = [...before.keys()].filter(
    (index) => before[index] && before[index] !== after[index],
  );
  const comparisons = reworded.map(
    (index) => `(a: ${before[index]}, b: ${after[index]}): [typeof b, typeof a] => [a, b];`,
  );
  const errors = await errorsByLine(comparisons, "7");
  const hasAny = (type = ""): boolean => /\bany\b/.test(type);
  return reworded.filter(
    (index, line) =>
      !after[index] || errors[line].length > 0 || hasAny(before[index]) !== hasAny(after[index]),
  );
}
