import type { MatcherKind } from "../precedence.js";

/** One reason why a value is invalid, as Standard Schema has it. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** A value is invalid if `issues` is truthy, even as an empty array. Otherwise `value` is its output. */
export interface Validation {
  readonly value?: unknown;
  readonly issues?: readonly Issue[] | undefined;
}

/**
 * A matcher of any kind, as the parser runs it. It takes a value that has its `typeName`, passes its
 * `test` and is found valid by its `validate`, of those that it has. `owner` names the slot in errors.
 */
export interface Recognizer {
  readonly kind: MatcherKind;
  readonly typeName?: string | undefined;
  readonly test?: ((value: unknown, owner: string) => unknown) | undefined;
  readonly validate?: ((value: unknown, owner: string) => Validation) | undefined;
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
