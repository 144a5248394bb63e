import type { Files } from "../../../scripts/shared/files.js";
import { IS_MATRIX, IS_WHOLE_MATRIX } from "../packages.js";
import type { Compiler } from "./compilers.js";

/** How a user's project may differ from ours. */
export interface Setup {
  readonly name: string;
  readonly options: { readonly strict?: boolean; readonly [option: string]: unknown };
  /** Source that is compiled with the user's own. */
  readonly prelude?: string;
  /** It runs on the oldest compiler, the newest, and this one. 5.9 and 6.0 are nearly one checker. */
  readonly between: "5.9" | "6.0";
}

const SETUPS: readonly Setup[] = [
  { name: "strict", options: {}, between: "5.9" },
  {
    name: "ts-reset and the strictest settings",
    options: { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
    prelude: 'import "@total-typescript/ts-reset";',
    between: "6.0",
  },
  { name: "no strictNullChecks", options: { strictNullChecks: false }, between: "6.0" },
  { name: "no strict", options: { strict: false }, between: "5.9" },
];

/**
 * This run's share of the compilers and set-ups. `npm test` takes the strict one on TypeScript 7,
 * `npm run test:compat` the strict one on the others, and the whole matrix all but that of `npm test`.
 */
export const COMPILER_SETUPS: readonly { compiler: Compiler; setup: Setup }[] = SETUPS.filter(
  ({ name }) => IS_WHOLE_MATRIX || name === "strict",
)
  .flatMap((setup) =>
    (["5.4", setup.between, "7"] as const).map((compiler) => ({ compiler, setup })),
  )
  .filter(({ compiler, setup }) => (compiler === "7" && setup.name === "strict") !== IS_MATRIX);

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
