import type { IsAny } from "type-fest";
import type { Recognizer } from "./recognizer.js";

export type Literal = string | number | boolean | bigint | symbol | null;

/** Without `strictNullChecks`, a `null` in the list has become `any`, and would swallow the rest. */
export type Listed<List extends readonly unknown[]> = undefined extends null
  ? { [Index in keyof List]: IsAny<List[Index]> extends true ? null : List[Index] }[number]
  : List[number];

export function literalsRecognizer(list: readonly unknown[]): Recognizer {
  const literals = new Set(list);
  return { kind: "literals", test: (value) => literals.has(value), values: [...literals] };
}
