import { checkSynchronous } from "./guard.js";
import { RECOGNIZER, type Recognizer, type Validation } from "./recognizer.js";
import { statedTypeOf } from "./stated-type.js";

type SchemaResult =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** The part of Standard Schema, version 1, that a slot uses. An alias, so declarations can spell it. */
export type StandardSchema<Input = unknown, Output = unknown> = {
  readonly "~standard": {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
};

export function schemaRecognizer(schema: StandardSchema): Recognizer {
  const hasType = statedTypeOf(schema);
  // Valibot's and ArkType's schemas for objects accept arrays, which their types do not.
  const isForObjectsOnly = (list: unknown[]): boolean =>
    hasType([]) === false && hasType({}) === true && hasType(list) === false;
  return {
    kind: "schema",
    hasType,
    test: (value) => !(Array.isArray(value) && isForObjectsOnly(value)),
    validate(value: unknown, owner: string): Validation {
      const result = schema["~standard"].validate(value);
      checkSynchronous(result, "schema", owner);
      return result as Validation;
    },
  };
}

/** One of the library's own matchers. To other libraries it is a Standard Schema. */
export function ownMatcher<Input, Output>(
  recognizer: Recognizer & { validate: object },
): StandardSchema<Input, Output> {
  const validate = (value: unknown): SchemaResult =>
    recognizer.validate(value, "arrayOf") as SchemaResult;
  const matcher = { "~standard": { validate }, [RECOGNIZER]: recognizer };
  return matcher;
}
