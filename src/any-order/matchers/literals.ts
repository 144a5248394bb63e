import type { IsAny } from "type-fest";
import type { Recognizer } from "./recognizer.js";

export type Literal = string | number | boolean | bigint | symbol | null;

/**
 * The union of a list's literals. Without `strictNullChecks`, a `null` in the list is inferred as `any`,
 * so it is put back.
 */
export type Listed<List extends readonly unknown[]> = undefined extends null
  ? { [Index in keyof List]: IsAny<List[Index]> extends true ? null : List[Index] }[number]
  : List[number];

export function literalsRecognizer(list: readonly unknown[]): Recognizer {
  const literals = new Set(list);
  return { kind: "literals", test: (value) => literals.has(value), values: [...literals] };
}
