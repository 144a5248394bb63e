import { join } from "node:path";
import type { Plugin } from "vitest/config";
import { root } from "../../scripts/shared/files.js";

const NAMED_IMPORT = /^import (\{[^}]*\}) from ("\.[^"]*");/gm;

/**
 * Vitest turns each use of an import into a call of a getter, which makes the hot loops of `src` several times
 * slower than they are when built. This reads each import once, into a constant. That gives the same values,
 * since `src` has no import cycle and exports no variable. Lines keep their numbers.
 */
export const bindImports: Plugin = {
  name: "bind-imports",
  transform(code: string, path: string): { code: string; map: null } | undefined {
    if (!path.startsWith(join(root, "src/")) || path.endsWith(".test.ts")) return undefined;
    const bound = code.replace(
      NAMED_IMPORT,
      (_, names: string, from: string) =>
        `const ${names.replaceAll(" as ", ": ")} = await import(${from});`,
    );
    return { code: bound, map: null };
  },
};
