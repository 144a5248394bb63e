import type { Files } from "./project.js";

/** How a user's project may differ from ours. */
export interface Setup {
  readonly name: string;
  readonly options: { readonly strict?: boolean; readonly [option: string]: unknown };
  /** Source that is compiled with the user's own. */
  readonly prelude?: string;
}

export const SETUPS: readonly Setup[] = [
  { name: "strict", options: {} },
  {
    name: "ts-reset and the strictest settings",
    options: { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
    prelude: 'import "@total-typescript/ts-reset";',
  },
  { name: "no strictNullChecks", options: { strictNullChecks: false } },
  { name: "no strict", options: { strict: false } },
];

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
