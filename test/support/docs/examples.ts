// The examples in the README, the docs and the doc comments. A comment at the end of a line states
// what that line gives:
//
//   expression; // => value            type Name = …; // => type
//   statement; // throws: text         statement; // error: text of the compile error
//
// An example that begins with a file name, as in `// origin.ts`, has that name, so that others can import it.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Files, readFiles, root, under } from "../../../scripts/shared/files.js";

export interface Example {
  /** A file name that says where the example stands. */
  readonly file: string;
  readonly lines: string[];
}

export const DOCUMENTS: Files = {
  "README.md": readFileSync(join(root, "README.md"), "utf8"),
  ...under("docs", readFiles("docs", ".md")),
  ...under("src", readFiles("src", ".ts")),
};

/** A `ts` block is compiled and run, a `ts tsd` block is for tsd, and a `js` block for `checkJs`. */
type Fence = "ts" | "ts tsd" | "js";

export function examplesIn(path: string, text: string, kind: Fence = "ts"): Example[] {
  // The reference only repeats the examples of the doc comments.
  if (path === "docs/reference.md") return [];
  const prose = path.endsWith(".ts") ? text.replace(/^ *\* ?/gm, "") : text;
  return [...prose.matchAll(new RegExp(`^\`{3}${kind}\n(.*?)\n\`{3}`, "gms"))].map(
    ([, code], index) => ({
      file:
        /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ??
        `${path.replace(/\W/g, "-")}-${index + 1}.${kind === "js" ? "js" : "ts"}`,
      lines: code.split("\n"),
    }),
  );
}

/** The files that a page links to, relative to the package. */
export function linksIn(path: string, text: string): string[] {
  const prose = text.replace(/^```.*?^```/gms, "");
  return [...prose.matchAll(/\]\((?!http|#)([^)#]+)/g)].map(([, link]) =>
    join(dirname(path), link),
  );
}

const STATED_TYPE = /^type (\w+) = .*; \/\/ => (.*)$/;
const STATED_VALUE = /^(?!type )(.*); \/\/ => (.*)$/;
const STATED_THROW = /^(.*); \/\/ throws: (.*)$/;

/** Each stated type becomes an assertion. Lines keep their numbers. */
export function toCheckedProgram({ lines }: Example): string {
  const checked = lines.map((line) =>
    line.replace(
      STATED_TYPE,
      (_, name, type) => `${line.split(" //")[0]} stated<${name}>().toEqualTypeOf<${type}>();`,
    ),
  );
  return [...checked, 'import { expectTypeOf as stated } from "expect-type";'].join("\n");
}

/** An example that only declares its functions cannot be run, and need not be if it states no value. */
export function isRunnable({ lines }: Example): boolean {
  return (
    lines.some((line) => STATED_VALUE.test(line) || STATED_THROW.test(line)) ||
    !lines.some((line) => line.startsWith("declare function"))
  );
}

/** Each stated value or exception becomes an assertion, and lines that must not compile go. */
export function toRunnableProgram({ lines }: Example): string {
  const runnable = lines
    .filter((line) => !line.includes(" // error: "))
    .map((line) =>
      line
        .replace(
          STATED_VALUE,
          (_, code, value) => `stated.deepStrictEqual(${code} as unknown, ${value});`,
        )
        .replace(
          STATED_THROW,
          (_, code, text) =>
            `stated.throws(() => ${code}, (error) => String(error).includes(${JSON.stringify(text)}));`,
        ),
    );
  const unread = runnable.find((line) => /\/\/ (=>|throws:)/.test(line) && !STATED_TYPE.test(line));
  if (unread) throw new Error(`This line states a result that cannot be checked: ${unread}`);
  return ['import stated from "node:assert";', ...runnable].join("\n");
}

export function filesOf(examples: Example[], write: (example: Example) => string): Files {
  return Object.fromEntries(examples.map((example) => [example.file, write(example)]));
}
