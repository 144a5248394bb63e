import { propertyOf } from "../../internal/values/kinds.js";
import { arrayRecognizer } from "../matchers/elements.js";
import { checkSynchronous } from "../matchers/guard.js";
import { type Matcher, toRecognizer } from "../matchers/matcher.js";
import type { Recognizer, Validation } from "../matchers/recognizer.js";
import { isForeignSchema, type StandardSchema } from "../matchers/standard-schema.js";
import { type Answer, type InputType, notStated, type Presumption, tuple } from "./input-type.js";
import { jsonSchemaInput, type WithJsonSchema } from "./json-schema.js";
import { type ValibotSchema, valibotInput } from "./valibot.js";
import { type ZodSchema, zodInput } from "./zod.js";

// The compiler sends an argument to the slot that has its type. To do the same, the parser needs a schema's
// input type, which validating cannot reveal: `z.array(z.int())` rejects `[1.5]`, and `z.number().catch(1)`
// accepts anything. So an adapter reads the type from what the schema states about itself.

export interface TypedRecognizer extends Recognizer {
  /**
   * Whether a value has the matcher's input type, valid or not. With `presume`, a type that is erased at
   * run time is taken to be the usual one. Only a matcher with a schema in it has this, since the others
   * take every value of their type.
   */
  readonly hasType?: ((value: unknown, presume?: Presumption) => Answer) | undefined;
}

/** Reads a schema, or any other matcher. */
export function readMatcher(matcher: Matcher, name?: string): TypedRecognizer {
  return isForeignSchema(matcher) ? schemaRecognizer(matcher) : toRecognizer(matcher, name);
}

/** The recognizer of `arrayOf`. It states a type if its element does. */
export function arrayWithType(element: TypedRecognizer): TypedRecognizer & { validate: object } {
  const { hasType } = element;
  const listType = hasType && tuple([], (item, { presume }) => hasType(item, presume));
  return {
    ...arrayRecognizer(element),
    hasType: listType && ((list, presume) => listType(list, { presume })),
  };
}

export function schemaRecognizer(schema: StandardSchema): TypedRecognizer {
  let inputType: InputType | undefined;

  function hasType(value: unknown, presume?: Presumption): Answer {
    try {
      inputType ??= adapt(schema);
      return inputType(value, { presume });
    } catch {
      // A field that the adapter reads is missing, or the value holds itself.
      inputType ??= notStated;
      return undefined;
    }
  }

  // Valibot's and ArkType's schemas for objects accept arrays, which their types do not.
  const isForObjectsOnly = (list: unknown[]): boolean =>
    hasType([], true) === false && hasType({}, true) === true && hasType(list, true) === false;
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

function adapt(schema: object): InputType {
  const standard = propertyOf(schema, "~standard") as WithJsonSchema;
  if ("_zod" in schema) return zodInput(schema as ZodSchema);
  if (standard.vendor === "valibot") return valibotInput(schema as ValibotSchema);
  return standard.jsonSchema ? jsonSchemaInput(standard) : notStated;
}
