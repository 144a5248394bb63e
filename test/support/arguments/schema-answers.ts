// Asks about each value for each entry of the catalogue. A row of answers has a letter for each value: `y`, `n`,
// or `?` for unknown.

import { createRequire } from "node:module";
import { join } from "node:path";
import { transformSync } from "esbuild";
import type { StandardSchema } from "../../../src/any-order/matchers/standard-schema.js";
import { compile } from "../compile/compilers.js";
import { inProject } from "../project.js";
import { type Entry, PRELUDE, valuesFor } from "./schema-catalog.js";

type Question = (value: unknown) => boolean | undefined;

/** The answers of a function at run time. */
export function answersTo(entries: Entry[], adapt: (schema: never) => Question): Promise<string[]> {
  const pairs = entries.map((entry) => `[${entry.source}, [${valuesFor(entry)}]]`);
  const { code } = transformSync(`${PRELUDE}\nexport default [${pairs.join(",\n")}];`, {
    loader: "ts",
  });
  return inProject({ "catalog.js": code }, async (directory) => {
    const made: [never, unknown[]][] = createRequire(import.meta.url)(
      join(directory, "catalog.js"),
    ).default;
    return made.map(([schema, values]) =>
      values
        .map(adapt(schema))
        .map((answer) => (answer === undefined ? "?" : answer ? "y" : "n"))
        .join(""),
    );
  });
}

/** Whether the schema's own library finds each value valid. It is unknown if the schema throws, or is asynchronous. */
export function validityOf(entries: Entry[]): Promise<string[]> {
  return answersTo(entries, (schema: StandardSchema) => (value) => {
    try {
      const result = schema["~standard"].validate(value);
      if (!(result instanceof Promise)) return !result.issues;
      // Zod tries again asynchronously when a transform throws.
      result.catch(() => {});
      return undefined;
    } catch {
      return undefined;
    }
  });
}

const ORACLE = `${PRELUDE}
type Loose = {} | null | undefined | Loose[] | { [key: string]: Loose };
declare function written<const Values extends Loose[]>(...values: Values): Values;
type Fits<Values, Input, Row extends string = ""> = Values extends [infer Value, ...infer Rest]
  ? Fits<Rest, Input, \`\${Row}\${[Value] extends [Input] ? "y" : "n"}\`>
  : Row;
declare function ask<Values, Schema extends { "~standard": { types?: { input: unknown } } }>(
  values: Values,
  schema: Schema,
): Fits<Values, NonNullable<Schema["~standard"]["types"]>["input"]>;`;

/** Whether the compiler takes each value for the schema's input type. No type of ours has a say. */
export async function typingOf(entries: Entry[]): Promise<string[]> {
  const places = [...new Set(entries.map(({ value }) => value))];
  const source = [
    ORACLE,
    ...places.map((value, index) => `const values${index} = written(${valuesFor({ value })});`),
    // Each of these is an error that shows the compiler's answers.
    ...entries.map(
      ({ source, value }) => `ask(values${places.indexOf(value)}, ${source}) satisfies "";`,
    ),
  ];
  const { errors } = await compile("7", { "main.ts": source.join("\n") }, { types: ["node"] });
  if (errors.length < entries.length) throw new Error("The compiler left a schema unanswered");
  return errors.map((error) => {
    const row = /Type '"([yn]+)"' does not satisfy/.exec(error)?.[1];
    if (row === undefined) throw new Error(error);
    return row;
  });
}
