import { type Matcher, toRecognizer } from "../any-order/matchers/matcher.js";
import type { Recognizer } from "../any-order/matchers/recognizer.js";
import {
  isForeignSchema,
  type SchemaMatcher,
  type StandardSchema,
} from "../any-order/matchers/standard-schema.js";
import { NO_SCHEMA } from "../any-order/messages.js";
import type { Layout } from "../any-order/parse/layout.js";
import { plainRouter, type Router } from "../any-order/parse/router.js";
import { refuse } from "../internal/values/refuse.js";
import type { Refused } from "../refused.js";

// Without the schema layer, the parser would send some arguments to the wrong slot. So schemas are refused.

/**
 * A refusal if `Given` is a schema, and otherwise no demand. While `Given` is generic, the compiler takes
 * `Known` for `unknown`, so that a wrapper can pass on any `Matcher`.
 */
export type NoSchema<Given> = DemandByKind[[Given] extends [infer Known]
  ? KindOfMatcher<Known>
  : never];

interface DemandByKind {
  schema: Refused<typeof NO_SCHEMA>;
  other: unknown;
}

/** `Matcher` as a whole must pass, since the compiler tries a call with it before it has typed an inline guard. */
type KindOfMatcher<Given> = Matcher extends Given
  ? "other"
  : true extends IsSchema<Given>
    ? "schema"
    : "other";

/** The same, for the bare matchers in a list of slots. */
export type NoSchemaIn<Slots> = NoSchema<Slots extends readonly unknown[] ? Slots[number] : never>;

/** `plainObject` and its like are Standard Schemas too. They are told by having just the fields of `SchemaMatcher`. */
type IsSchema<Given> = Given extends StandardSchema
  ? [Given, SchemaMatcher<never, never>] extends [SchemaMatcher<unknown, unknown>, Given]
    ? false
    : true
  : false;

export function readMatcher(matcher: Matcher, name?: string): Recognizer {
  const recognizer = isForeignSchema(matcher) ? undefined : toRecognizer(matcher, name);
  return recognizer && recognizer.kind !== "schema" ? recognizer : refuse(NO_SCHEMA);
}

/** A slot that was made with the root's `slot` may have a schema. */
export function routerFor(layout: Layout): Router {
  const schema = layout.candidates.find(({ kind }) => kind === "schema");
  return schema ? refuse(`${schema.slot.name} has a schema: ${NO_SCHEMA}`) : plainRouter(layout);
}
