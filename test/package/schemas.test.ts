// The compiler is the oracle for the adapters: their yes and no must be its own.

import { slot } from "anyorder";
import { expect, test } from "vitest";
import {
  answersTo,
  entriesOf,
  LIBRARIES,
  PRELUDE,
  valuesFor,
} from "../support/arguments/schema-catalog.js";
import { compile } from "../support/compile/compilers.js";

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

test.each(Object.entries(LIBRARIES))(
  "the adapter for %s agrees with the compiler",
  async (_, library) => {
    const entries = entriesOf(library);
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
    const truths = errors.map(
      (error) => /Type '"([yn]+)"' does not satisfy/.exec(error)?.[1] ?? error,
    );
    expect(truths.filter((truth) => !/^[yn]+$/.test(truth))).toEqual([]);
    expect(truths).toHaveLength(entries.length);

    const answers = await answersTo(entries, (schema) => {
      const [{ hasType }] = slot(schema)["~slot"].forms;
      return (value) => hasType(value);
    });
    const disagreements = entries.flatMap((entry, row) =>
      valuesFor(entry).flatMap((value, column) =>
        ["?", truths[row][column]].includes(answers[row][column])
          ? []
          : [`${entry.source} on ${value}: ${answers[row][column]}`],
      ),
    );
    expect(disagreements).toEqual([]);
  },
);
