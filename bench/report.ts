import { join } from "node:path";
import { root } from "../scripts/shared/files.js";
import { outputOf } from "../scripts/shared/process.js";

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

export function figure(value: number, decimals = 0): string {
  return value.toLocaleString("en-US", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** Runs a script of this folder in a process of its own, and reads the JSON that it prints. */
export async function measure<Result>(script: string, args: string[]): Promise<Result> {
  const flags = [...process.execArgv, "--expose-gc", "--no-warnings"];
  return JSON.parse(
    await outputOf(process.execPath, [...flags, join(root, "bench", script), ...args], root),
  );
}
