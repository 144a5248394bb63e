import type { Recognizer } from "./recognizer.js";

/** The type of the values that have each `typeof` name. */
export interface TypesByName {
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
  symbol: symbol;
  // biome-ignore lint/suspicious/noExplicitAny: only `any` lets every function both fit and be called.
  function: (...args: any[]) => unknown;
}

export const TYPE_NAMES: readonly string[] = [
  "string",
  "number",
  "boolean",
  "bigint",
  "symbol",
  "function",
];

export function typeNameRecognizer(typeName: string): Recognizer {
  return { kind: "typeName", typeName };
}
