import { boxed, propertyOf } from "../../internal/values/kinds.js";
import { RECOGNIZER, type Recognizer } from "./recognizer.js";

type SchemaResult<Output = unknown> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** The part of Standard Schema, version 1, that a slot uses. An alias, so declarations can spell it. */
export type StandardSchema<Input = unknown, Output = unknown> = {
  readonly "~standard": {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
};

/** One of the library's own matchers. To other libraries it is a Standard Schema. */
export type SchemaMatcher<Input, Output> = {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<Output>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
};

/** Whether a matcher is another library's Standard Schema. It may be a function too, as ArkType's are. */
export function isForeignSchema(matcher: unknown): matcher is StandardSchema {
  return "~standard" in boxed(matcher) && !propertyOf(matcher, RECOGNIZER);
}

/** Makes a matcher of a recognizer. With a `typeName`, the parser shows it no argument of another `typeof`. */
export function schemaMatcher<Input, Output>(
  recognizer: Recognizer & { validate: object },
): SchemaMatcher<Input, Output> {
  const validate = (value: unknown): SchemaResult<Output> =>
    recognizer.validate(value, "arrayOf") as SchemaResult<Output>;
  const matcher = {
    "~standard": { version: 1, vendor: "anyorder", validate } as const,
    [RECOGNIZER]: recognizer,
  };
  return matcher;
}
