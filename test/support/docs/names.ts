import { readFiles } from "../project.js";

/** The built declarations of each entry, without their comments. */
export const DECLARATIONS: string[] = Object.values(readFiles("dist", ".d.cts")).map((text) =>
  text.replace(/\/\*.*?\*\//gs, ""),
);

export const PUBLIC_NAMES: string[] = DECLARATIONS.flatMap(
  (text) =>
    /^export \{([^}]*)\}/m
      .exec(text)?.[1]
      .split(",")
      .filter((name) => name.trim())
      .map((name) => name.trim().replace(/^.* /, "")) ?? [],
);
