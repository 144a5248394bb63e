import { refuse } from "../internal/values/refuse.js";

/** A schema's verdict on one value. */
export type Verdict =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** The part of Standard Schema, version 1, that a slot uses. An alias, so declarations can spell it. */
export type Schema<Input = unknown, Output = unknown> = {
  readonly "~standard": {
    readonly validate: (value: unknown) => Verdict | Promise<Verdict>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
};

/** One objection. `path` is standard; Valibot sorts them by `kind`, and Zod and ArkType by `code`. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
  readonly kind?: unknown;
  readonly code?: unknown;
}

/** A schema, ready to run. It gives `issues` or else a `value`. */
export type Validate = (value: unknown) => {
  readonly value?: unknown;
  readonly issues?: readonly Issue[] | undefined;
};

/** Any truthy answer will do, even the value itself when that is a promise. */
export function passes(guard: (value: unknown) => unknown, value: unknown, owner: string): unknown {
  const answer = guard(value);
  return answer && (answer === true || answer === value || atOnce(answer, `guard of ${owner}`));
}

export function toValidate(schema: Schema, owner: string): Validate {
  return (value): Verdict => atOnce(schema["~standard"].validate(value), `schema of ${owner}`);
}

/** A promise is truthy and has no issues, so it would let every value through. */
function atOnce<Answer>(answer: Answer | Promise<Answer>, source: string): Answer {
  const promise = answer as Partial<Promise<Answer>>;
  if (typeof promise.then === "function") {
    // Nobody will await it, and an unhandled rejection would end the process.
    promise.then(undefined, (): void => {});
    // When a transform throws, Zod tries again asynchronously.
    refuse(`the ${source} is asynchronous, or may have thrown`);
  }
  return answer as Answer;
}

export function pathOf({ path }: Issue): PropertyKey[] {
  return [...(path ?? [])].map((step): PropertyKey => Object(step).key ?? step);
}

export function sortOf(issue: Issue | undefined): unknown {
  return issue?.kind ?? issue?.code;
}

/** The verdict of the library's own schemas on a value of the wrong type. */
export function mismatch(expected: string): { issues: Issue[] } {
  return { issues: [{ message: `must be ${expected}`, code: "type" }] };
}
