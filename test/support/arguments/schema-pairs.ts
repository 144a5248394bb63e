// Seeded pairs of the catalogue's schemas, side by side in one parser. Each call passes a value that has the
// type of just one of them. The compiler says which, and that schema's library says whether the value is valid.

import fc from "fast-check";
import { typingOf, validityOf } from "./schema-answers.js";
import { type Entry, entriesOf, type Library, valuesFor } from "./schema-catalog.js";
import type { TableCall } from "./tables.js";

/** What a matcher is written as, and whether it finds the call's value valid: `y`, `n` or `?`. */
export interface Side {
  readonly source: string;
  readonly validity: string;
}

export interface PairCall extends TableCall {
  readonly value: string;
  /** The matcher that has the value's type. */
  readonly own: Side;
  readonly other: Side;
  /** The slot of `own`. */
  readonly slot: "first" | "second";
}

/** A matcher, with a letter for each value. */
interface Judged extends Pick<Entry, "source" | "value"> {
  readonly typing: string;
  readonly validity: string;
}

export const ANY_OBJECT = "A.anyObject<object>()";
const ASYNCHRONOUS = /^z\.promise/;
const PLACES = ["$", "$", "[$]", "{ key: $ }"];

/** A schema whose values stand in `place`. Most are choosy, and most have no wrapper that they do not need. */
function schemaAt(libraries: readonly Library[], place: string): fc.Arbitrary<Entry> {
  const [choosy, others] = (["choosy", "schemas"] as const).map((list) =>
    libraries.flatMap((library) => {
      const entries = entriesOf(library).filter(({ value }) => value === place);
      return library[list]
        .filter((one) => !ASYNCHRONOUS.test(one))
        .map((one) => entries.filter(({ schema }) => schema === one));
    }),
  );
  return fc
    .oneof({ arbitrary: fc.constantFrom(...choosy), weight: 3 }, fc.constantFrom(...others))
    .chain((wrapped) => fc.oneof(fc.constant(wrapped[0]), fc.constantFrom(...wrapped)));
}

function drawPairs(libraries: readonly Library[], seed: number, count: number) {
  const pairs = PLACES.map((place) => {
    const schema = schemaAt(libraries, place);
    // An array is no value for `anyObject`.
    const neighbour = place === "[$]" ? schema : fc.option(schema, { nil: undefined, freq: 5 });
    return fc.tuple(schema, neighbour);
  });
  return fc.sample(fc.noBias(fc.oneof(...pairs)), { seed, numRuns: count });
}

/** `anyObject` has the objects that its neighbour's type leaves. */
function anyObjectBeside({ value, typing }: Judged): Judged {
  const isObject = valuesFor({ value }).map((one) => /^(\{|new |Promise|process)/.test(one));
  const letters = (answers: boolean[]) => answers.map((is) => (is ? "y" : "n")).join("");
  return {
    source: ANY_OBJECT,
    value,
    typing: letters(isObject.map((is, column) => is && typing[column] === "n")),
    validity: letters(isObject),
  };
}

/** Up to two valid and two invalid values that have the type of `own` alone. */
function columnsFor(own: Judged, other: Judged, seed: number): number[] {
  const fitting = valuesFor(own).flatMap((value, column) =>
    own.typing[column] === "y" && other.typing[column] === "n" && value !== "undefined"
      ? column
      : [],
  );
  return ["y", "n"].flatMap((validity) => {
    const columns = fitting.filter((column) => own.validity[column] === validity);
    const size = Math.min(2, columns.length);
    const some = fc.subarray(columns, { minLength: size, maxLength: size });
    return fc.sample(fc.noBias(some), { seed, numRuns: 1 })[0];
  });
}

function callsOf(first: Judged, second: Judged, seed: number): PairCall[] {
  const [one, two] = [first, second].map(({ source }) => `A.slot(${source}, () => 1)`);
  const parser = `A.anyOrder({ first: ${one}, second: ${two} })`;
  const sides = [
    ["first", first, second],
    ["second", second, first],
  ] as const;
  return sides.flatMap(([slot, own, other]) =>
    columnsFor(own, other, seed).flatMap((column) => {
      const value = valuesFor(own)[column];
      const sideOf = ({ source, validity }: Judged) => ({ source, validity: validity[column] });
      // An array is read in another way when it stands alone.
      const lists = value.startsWith("[") ? [value, `${value}, undefined`] : [value];
      return lists.map((args) => ({
        parser,
        call: `parse(${args})`,
        value,
        slot,
        own: sideOf(own),
        other: sideOf(other),
      }));
    }),
  );
}

export async function randomPairCalls(
  libraries: readonly Library[],
  seed: number,
  count: number,
): Promise<PairCall[]> {
  const pairs = drawPairs(libraries, seed, count);
  const entries = [...new Set(pairs.flat())].filter((entry) => entry !== undefined);
  const [typing, validity] = [await typingOf(entries), await validityOf(entries)];
  function judged(entry: Entry): Judged {
    const row = entries.indexOf(entry);
    return { ...entry, typing: typing[row], validity: validity[row] };
  }
  return pairs.flatMap(([schema, neighbour], index) => {
    const first = judged(schema);
    const second = neighbour ? judged(neighbour) : anyObjectBeside(first);
    return index % 2 ? callsOf(first, second, seed + index) : callsOf(second, first, seed + index);
  });
}

/** A valid value fills its slot and no other. An invalid one throws. */
export function isRight({ slot, own }: PairCall, result: string): boolean {
  return own.validity === "y" ? result === `{"${slot}":1}` : result.startsWith("TypeError: ");
}
