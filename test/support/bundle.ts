import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "../../scripts/shared/files.js";

export interface Bundle {
  readonly name: string;
  readonly source: string;
  /** In bytes, minified and gzipped. */
  readonly budget?: number;
}

export const BUNDLES: readonly Bundle[] = [
  {
    name: "`permutations` alone",
    source: 'export { permutations } from "./dist/index.js";',
    budget: 2050,
  },
  {
    name: "`anyOrder` and `slot`, from `anyorder/mini`",
    source: 'export { anyOrder, slot } from "./dist/mini.js";',
    budget: 3700,
  },
  {
    name: "the same, through `require`",
    source: 'export const { anyOrder, slot } = require("./dist/mini.cjs");',
  },
  {
    name: "`anyOrder` and `slot`, from `anyorder`",
    source: 'export { anyOrder, slot } from "./dist/index.js";',
    budget: 8550,
  },
  {
    name: "the same, through `require`",
    source: 'export const { anyOrder, slot } = require("./dist/index.cjs");',
  },
  { name: "`anyorder`, whole", source: 'export * from "./dist/index.js";', budget: 13_250 },
  { name: "`anyorder/repr`, whole", source: 'export * from "./dist/repr.js";', budget: 5400 },
  { name: "`anyorder/testing`, whole", source: 'export * from "./dist/testing.js";' },
];

export function minified(source: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  return outputFiles[0].text;
}

export function gzippedSize({ source }: Pick<Bundle, "source">): number {
  return gzipSync(minified(source)).length;
}
