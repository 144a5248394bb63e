import type { IsAny } from "type-fest";
import { mustBe } from "../internal/values/refuse.js";
import type { Schema } from "./schema.js";

interface TypeofNames {
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
  symbol: symbol;
  // biome-ignore lint/suspicious/noExplicitAny: only `any` lets every function both fit and be called.
  function: (...args: any[]) => unknown;
}

const TYPEOF_NAMES: readonly unknown[] = [
  "string",
  "number",
  "boolean",
  "bigint",
  "symbol",
  "function",
];

type Guard<Type = unknown> = (value: unknown) => value is Type;

type Literal = string | number | boolean | bigint | symbol | null;

/**
 * How a slot recognises a value: by a `typeof` name, an array of literal values, a type guard
 * or a synchronous Standard Schema. `instanceOf`, `plainObject`, `callback` and `arrayOf` make them.
 *
 * @example
 * ```ts
 * import { type Matcher, slot } from "anyorder";
 *
 * const mandatory = <const Given extends Matcher>(matcher: Given) => slot(matcher).required();
 * const method = mandatory(["GET", "POST"]);
 * ```
 */
export type Matcher = keyof TypeofNames | readonly Literal[] | Guard | Schema;

/**
 * The type of value that a matcher takes (`"input"`) or hands on (`"output"`).
 * The two differ for a schema, and for the marks `PlainObject` and `Callback`.
 *
 * @example
 * ```ts
 * import type { Matched } from "anyorder";
 *
 * type Method = Matched<["GET", "POST"], "input">; // => "GET" | "POST"
 * ```
 */
export type Matched<Given, Side extends "input" | "output"> = Given extends Schema
  ? NonNullable<Given["~standard"]["types"]>[Side]
  : Given extends keyof TypeofNames
    ? TypeofNames[Given]
    : Given extends readonly unknown[]
      ? Listed<Given>
      : Given extends Guard<infer Type>
        ? `~${Side}` extends keyof Given
          ? NonNullable<Given[`~${Side}`]>
          : Type
        : never;

/** Without `strictNullChecks`, a `null` in the list has become `any`, and would swallow the rest. */
type Listed<List extends readonly unknown[]> = undefined extends null
  ? { [Index in keyof List]: IsAny<List[Index]> extends true ? null : List[Index] }[number]
  : List[number];

/** A matcher of any kind, ready to run. It has just one of these. */
export interface Test {
  readonly type?: string | undefined;
  readonly guard?: ((value: unknown) => unknown) | undefined;
  readonly schema?: Schema | undefined;
}

export function toTest(matcher: Matcher): Test {
  if (TYPEOF_NAMES.includes(matcher)) return { type: matcher as string };
  // A schema comes first, since it may be a function too, as ArkType's are.
  if ("~standard" in Object(matcher)) return { schema: matcher as Schema };
  if (Array.isArray(matcher)) {
    const literals = new Set<unknown>(matcher);
    return { guard: (value): boolean => literals.has(value) };
  }
  // `String`, `Date` and an async function return something truthy for nearly every value. An async
  // function has a tag, and a class has a read-only `prototype` without being frozen.
  if (
    typeof matcher === "function" &&
    !(Symbol.toStringTag in matcher) &&
    (Object.getOwnPropertyDescriptor(matcher, "prototype")?.writable !== false ||
      Object.isFrozen(matcher))
  ) {
    return { guard: matcher };
  }
  return mustBe(
    "a matcher",
    `a typeof name ("${TYPEOF_NAMES.join('", "')}"), an array of literals, instanceOf(Class), or a synchronous guard or schema`,
    matcher,
  );
}
