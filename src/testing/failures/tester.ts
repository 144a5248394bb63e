import { boxed } from "../../internal/values/kinds.js";

/** A user's test. It fails if it throws, rejects or gives `false`. */
export type Test<Input> = (input: Input) => unknown;

export interface Failure {
  /** `false`, or the prototype of what was thrown. Two failures of one kind fail in the same way. */
  readonly kind: unknown;
  /** What was thrown, or `undefined` if the test gave `false`. */
  readonly error: unknown;
}

/** Runs a test, and gives its failure, or `undefined` if it passes. */
export async function failureOf<Input>(
  test: Test<Input>,
  input: Input,
): Promise<Failure | undefined> {
  try {
    return (await test(input)) === false ? { kind: false, error: undefined } : undefined;
  } catch (error) {
    return { kind: Object.getPrototypeOf(boxed(error)), error };
  }
}
