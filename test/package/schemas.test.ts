// The compiler is the oracle for the adapters: their yes and no must be its own.

import { slot } from "anyorder";
import { expect, test } from "vitest";
import { answersTo, typingOf } from "../support/arguments/schema-answers.js";
import { entriesOf, LIBRARIES, valuesFor } from "../support/arguments/schema-catalog.js";

test.each(Object.entries(LIBRARIES))(
  "the adapter for %s agrees with the compiler",
  async (_, library) => {
    const entries = entriesOf(library);
    const truths = await typingOf(entries);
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
