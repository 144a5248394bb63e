// Real calls of Node's overloaded functions, which compare them with their rewrites by `Skippable`.

import { subsets } from "anyorder";
import { type Files, readFiles } from "../../../scripts/shared/files.js";

export const NODE_SIGNATURES: Files = readFiles("types-test/overloads/node", ".ts");

/** A call has some of these arguments, in this order. A callback checks its parameter types. */
const ARGUMENTS: Record<string, string[]> = {
  listen: ["maybeNumber", "maybeText", "511", "{ port: 80 }", "() => {}"],
  bind: ["maybeNumber", "maybeText", "{ port: 80 }", "() => {}"],
  send: ["bytes", "0", "4", "maybeNumber", "maybeText", "(_, count) => count.toFixed()"],
  request: ['"url"', '{ method: "GET" }', "maybeOptions", "(response) => response.statusCode"],
  execFile: [
    '"ls"',
    '["-l"]',
    '{ encoding: "buffer" }',
    '{ encoding: "utf8" }',
    "(_, output) => output.trim()",
    "(_, output) => output.byteLength",
  ],
  write: [
    "1",
    "bytes",
    '"text"',
    "maybeNumber",
    "null",
    '"utf8"',
    "(_, __, data) => data.BYTES_PER_ELEMENT",
    "(_, __, data) => data.trim()",
  ],
  test: ["maybeText", "{ skip: true }", "undefined", "(context) => context.name"],
};

export const NODE_FUNCTIONS: string[] = Object.keys(ARGUMENTS);

export const NODE_CALLS: string[] = NODE_FUNCTIONS.flatMap((name) =>
  subsets(ARGUMENTS[name]).map((args) => `${name}(${args.join(", ")});`),
);

/** Declares the variables that the calls use. */
export const NODE_VALUES: string =
  "declare const maybeNumber: number | undefined, maybeText: string | undefined, maybeOptions: { path: string } | undefined, bytes: Uint8Array;";

/** A program whose first line declares all that it needs, and whose other lines are the calls. */
export function nodeProgram(from: "original" | "rewritten", calls: readonly string[]): Files {
  const setup = `import { ${NODE_FUNCTIONS.join(", ")} } from "./${from}.js"; ${NODE_VALUES}`;
  return {
    [`${from}.ts`]: NODE_SIGNATURES[`${from}.ts`],
    "main.ts": [setup, ...calls].join("\n"),
  };
}

/** The calls of `NODE_CALLS` that no error points at. */
export function callsWithout(errors: readonly string[]): string[] {
  const lines = new Set(errors.map((error) => Number(/^main\.ts\((\d+)/.exec(error)?.[1])));
  return NODE_CALLS.filter((_, index) => !lines.has(index + 2));
}
