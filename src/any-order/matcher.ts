import { describe } from "../internal/values/describe.js";

interface TypeofNames {
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
  symbol: symbol;
  // biome-ignore lint/suspicious/noExplicitAny: only `any` lets every function both fit and be called.
  function: (...args: any[]) => unknown;
}

const TYPEOF_NAMES: readonly string[] = [
  "string",
  "number",
  "boolean",
  "bigint",
  "symbol",
  "function",
];

/** A schema's verdict on one value. */
export type Verdict =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** The part of Standard Schema, version 1, that a slot uses. */
export interface Schema<Input = unknown, Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => Verdict | Promise<Verdict>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

type Guard<Type = unknown> = (value: unknown) => value is Type;

type Literal = string | number | boolean | bigint | symbol | null;

/**
 * How a slot recognises a value: by a `typeof` name, an array of literal values, a type guard
 * (`instanceOf` makes one), or a synchronous Standard Schema.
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
 * The two differ only for a schema.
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
      ? Given[number]
      : Given extends Guard<infer Type>
        ? Type
        : never;

/** A matcher of any kind, ready to run. It has just one of these. */
export interface Test {
  readonly type?: string | undefined;
  readonly guard?: ((value: unknown) => boolean) | undefined;
  readonly schema?: Schema | undefined;
}

export function toTest(matcher: Matcher): Test {
  if (typeof matcher === "string" && TYPEOF_NAMES.includes(matcher)) return { type: matcher };
  // A schema comes first, since it may be a function too, as ArkType's are.
  if (isSchema(matcher)) return { schema: matcher };
  if (typeof matcher === "function") return { guard: matcher };
  if (Array.isArray(matcher)) {
    const literals = new Set<unknown>(matcher);
    return { guard: (value): boolean => literals.has(value) };
  }
  throw new TypeError(
    `a matcher must be a typeof name (${TYPEOF_NAMES.join(", ")}), an array of literals, a type guard or a Standard Schema, not ${describe(matcher)}`,
  );
}

function isSchema(matcher: unknown): matcher is Schema {
  return "~standard" in Object(matcher);
}
