// The rewrites of Node's functions, each broken in one small way.

import { NODE_FUNCTIONS, NODE_SIGNATURES } from "./node-calls.js";

/** Each replaces one match at a time. */
const MUTATIONS: readonly [pattern: RegExp, ...replacements: string[]][] = [
  [/(?<!\?:.*)\?:/g, ":"],
  [/, \w+\??: [\w |]+(<\w+>|\[\])?( \| null)?(?=,|\](?! \|))/g, ""],
  [/^ +\| .*[\]>]\n/gm, ""],
  [/Skippable</g, "Readonly<"],
  [/: number\b/g, ": string", ": 80", ": unknown"],
  [/: string\b/g, ": number", ': "url"', ": any"],
  [/: unknown\b/g, ": object", ": string"],
  [/ \| (null|URL|string)\b/g, ""],
  [
    /(?<=: )\w+Options\w*/g,
    'Omit<$&, "port" | "method" | "skip" | "encoding">',
    "object",
    "Required<$&>",
  ],
  [/(?<=: )(Done|Sent|Respond|Body|Exited<\w+>)/g, "() => void", "unknown", "(only: 1) => void"],
  [/(?<=\w: )(IncomingMessage|TestContext|Output)/g, "unknown", "never"],
  [/(?<=^\): ).*(?=;)/gm, "undefined", "any"],
  [/(?<=\.\.\.args:)(?=\n)/g, " | [unknown, unknown, (other: 1) => void, ...1[]]"],
  [
    /^export declare function (\w+)\(/gm,
    "export declare function $1(first: string, ...rest: object[]): 1;\n$&",
  ],
];

export interface Mutant {
  /** The function that is broken. */
  readonly name: string;
  readonly change: string;
  readonly source: string;
}

const SOURCE: string = NODE_SIGNATURES["rewritten.ts"];

/** The function whose declaration, or whose helper types, stand at an offset of the source. */
function functionAt(offset: number): string | undefined {
  return NODE_FUNCTIONS.find(
    (name) => offset <= SOURCE.indexOf(";\n", SOURCE.lastIndexOf(`declare function ${name}`)),
  );
}

export const MUTANTS: Mutant[] = MUTATIONS.flatMap(([pattern, ...replacements]) =>
  [...SOURCE.matchAll(pattern)].flatMap(({ index, 0: found }) =>
    replacements.flatMap((replacement) => {
      const name = functionAt(index);
      const here = new RegExp(pattern.source, "my");
      here.lastIndex = index;
      const line = SOURCE.slice(0, index).split("\n").length;
      const change = `line ${line}: ${JSON.stringify(found)} becomes ${JSON.stringify(replacement)}`;
      return name ? { name, change, source: SOURCE.replace(here, replacement) } : [];
    }),
  ),
);
