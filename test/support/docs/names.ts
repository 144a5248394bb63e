import { readFiles } from "../../../scripts/shared/files.js";

/** The built declarations of each entry, without their comments. */
export const DECLARATIONS: string[] = Object.values(readFiles("dist", ".d.cts")).map((text) =>
  text.replace(/\/\*.*?\*\//gs, ""),
);

export function namesExportedBy(declarations: string): string[] {
  return [...declarations.matchAll(/^export \{([^}]*)\}/gm)].flatMap(([, names]) =>
    names
      .split(",")
      .filter((name) => name.trim())
      .map((name) => name.trim().replace(/^.* /, "")),
  );
}

/** `anyorder/mini` repeats names of the root. */
export const PUBLIC_NAMES: string[] = [...new Set(DECLARATIONS.flatMap(namesExportedBy))];
