import { ALL_COMPILERS, type Compiler } from "./compilers.js";
import { IS_MATRIX } from "./packages.js";
import type { Files } from "./project.js";

/** How a user's project may differ from ours. */
export interface Setup {
  readonly name: string;
  readonly options: { readonly strict?: boolean; readonly [option: string]: unknown };
  /** Source that is compiled with the user's own. */
  readonly prelude?: string;
}

const SETUPS: readonly Setup[] = [
  { name: "strict", options: {} },
  {
    name: "ts-reset and the strictest settings",
    options: { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
    prelude: 'import "@total-typescript/ts-reset";',
  },
  { name: "no strictNullChecks", options: { strictNullChecks: false } },
  { name: "no strict", options: { strict: false } },
];

/** This run's share of each compiler in each set-up: `npm test` takes one pair, and the matrix the others. */
export const COMPILER_SETUPS: readonly { compiler: Compiler; setup: Setup }[] =
  ALL_COMPILERS.flatMap((compiler) => SETUPS.map((setup) => ({ compiler, setup }))).filter(
    ({ compiler, setup }) => (compiler === "7" && setup.name === "strict") !== IS_MATRIX,
  );

/** What stands between these comments is about `null` or `undefined`, or needs ArkType. */
const NEEDS_NULL_CHECKS = /\/\/ #if strictNullChecks\n.*?\/\/ #endif/gs;

export function filesFor({ options, prelude }: Setup, files: Files): Files {
  const hasNullChecks = options.strict !== false && options.strictNullChecks !== false;
  const sources = Object.entries(files).map(([path, text]): [string, string] => [
    path,
    // Lines keep their numbers.
    hasNullChecks ? text : text.replace(NEEDS_NULL_CHECKS, (part) => part.replace(/.+/g, "")),
  ]);
  return { ...Object.fromEntries(sources), ...(prelude && { "prelude.ts": prelude }) };
}
