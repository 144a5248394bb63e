import type { MatcherKind } from "../precedence.js";

/** One reason why a value is invalid, as Standard Schema has it. Zod adds the last three. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
  readonly code?: unknown;
  readonly expected?: unknown;
  readonly fatal?: unknown;
}

/** A value is invalid if `issues` is truthy, even as an empty array. Otherwise `value` is its output. */
export interface Validation {
  readonly value?: unknown;
  readonly issues?: readonly Issue[] | undefined;
}

/** Yes, no, or `undefined` for unknown. */
export type Answer = boolean | undefined;

/**
 * Asks for the usual answer where a schema shows its type only in part. The two words also tell what the schema
 * said of the value, which a few kinds take into account: see `forgiving` and `keyedBy`.
 */
export type Presumption = boolean | "validated" | "rejected";

/**
 * A matcher of any kind, as the parser runs it. It takes a value that has its `typeName`, passes its
 * `test` and is found valid by its `validate`, of those that it has. `owner` names the slot in errors.
 */
export interface Recognizer {
  readonly kind: MatcherKind;
  readonly typeName?: string | undefined;
  readonly test?: ((value: unknown, owner: string) => unknown) | undefined;
  readonly validate?: ((value: unknown, owner: string) => Validation) | undefined;
  /**
   * Whether a value has the matcher's input type, valid or not. With `presume`, a type that is erased at
   * run time is taken to be the usual one. Only a matcher with a schema in it has this, since the others
   * take every value of their type.
   */
  readonly hasType?: ((value: unknown, presume?: Presumption) => Answer) | undefined;
  /** For `arrayOf`, how many arrays deep the matcher of its `kind` stands. */
  readonly depth?: number | undefined;
  /** All the values that it takes, if they are few. */
  readonly values?: readonly unknown[] | undefined;
}

/** The key under which the library's own matchers hold their recognizer. */
export const RECOGNIZER = "~recognizer";

export function recognize(
  { kind, typeName, test, validate }: Recognizer,
  value: unknown,
  owner: string,
): Validation {
  if (test !== undefined && !test(value, owner)) {
    return invalid(kind === "literals" ? "one of the literals" : "of the right type");
  }
  if (validate !== undefined) return validate(value, owner);
  return typeName === undefined || typeof value === typeName ? { value } : invalid(`a ${typeName}`);
}

export function invalid(expected: string): Validation {
  return { issues: [{ message: `must be ${expected}` }] };
}

export function pathOf({ path }: Issue): PropertyKey[] {
  return [...(path ?? [])].map((step) => (typeof step === "object" && step ? step.key : step));
}
