// Each function is run on lists of type names. Its results, written out as a union, must equal both
// the type of the same name and the item type that the compiler infers for the function.

import * as anyorder from "anyorder";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readFiles } from "../../scripts/shared/files.js";
import { COMPILERS } from "../../test/support/compile/compilers.js";
import { compileWarm } from "../../test/support/compile/warm.js";
import { USAGES, type Usage } from "../../test/support/operations.js";

const ELEMENTS = [
  "1",
  "2",
  '"a"',
  "string",
  "boolean",
  "true",
  "1 | 2",
  "Colour",
  "Colour.Red",
  "any",
  "unknown",
  "never",
  "undefined",
  "null",
  "number[]",
  "[1, 2]",
  "Animal",
  "Dog",
];
const element = fc.constantFrom(...ELEMENTS);
const sample = <Value>(arbitrary: fc.Arbitrary<Value>, numRuns: number) =>
  fc.sample(arbitrary, { seed: 1, numRuns });

const lists = [
  ...ELEMENTS.map((name) => [name, "1", name]),
  ...sample(fc.array(element, { maxLength: 4 }), 30),
  ["1", "2", "3", "4", "5"],
];
const axesLists = [
  ...ELEMENTS.map((name) => [[name, "1"], [name]]),
  ...sample(fc.array(fc.array(element, { maxLength: 3 }), { maxLength: 3 }), 30),
];

const RANGES = [{ min: 1, max: 2 }, { min: 3 }];

const tuple = (items: unknown[]) => `[${items}]`;
const branded = (type: string) => `${type} & { brand: "A" }`;
const keyed = (items: unknown[]) =>
  Object.fromEntries(items.map((item, index) => [`k${index}`, item]));
const object = (fields: object) =>
  `{ ${Object.entries(fields).map(([key, type]) => `${key}: ${type}`)} }`;

function agreement(
  { name, type }: Pick<Usage, "name" | "type">,
  input: string,
  results: string[],
  second?: number | object,
) {
  const more =
    second === undefined ? "" : `, ${typeof second === "object" ? object(second) : second}`;
  const expected = [...new Set(results)].join(" | ") || "never";
  return [
    `same<anyorder.${type}<${input}${more}>, ${expected}>(true);`,
    `{ const made = anyorder.${name}(value<${input}>()${more}); same<ItemOf<typeof made>, ${expected}>(true); }`,
  ];
}

/** The inputs for each way to call, as `[value, type, second argument]`. */
const ofLists = (seconds: (number | object | undefined)[]) =>
  lists.flatMap((list, index) => {
    const type = index % 5 === 0 ? branded(tuple(list)) : tuple(list);
    return seconds.map((second) => [list, type, second] as const);
  });
const INPUTS = {
  items: ofLists([undefined]),
  "items, size": ofLists([0, 1, 2, 3, 4]),
  "items, sizes": ofLists(RANGES),
  lists: axesLists.map((axes, index) => {
    const types = axes.map(tuple).map((type) => (index % 5 === 0 ? branded(type) : type));
    return [axes, tuple(types), undefined] as const;
  }),
};

/** A longer union would only make the compiler slow. */
const MOST_RESULTS = 210;

const SUBSETS = { name: "subsets", type: "Subsets" };

const statements = [
  ...USAGES.flatMap((usage) =>
    INPUTS[usage.takes].flatMap(([value, type, second]) => {
      const results = anyorder[usage.name](value, second);
      return results.count > MOST_RESULTS ? [] : agreement(usage, type, results.map(tuple), second);
    }),
  ),
  ...lists.flatMap((list) =>
    [undefined, RANGES[0]].flatMap((sizes) =>
      agreement(
        SUBSETS,
        object(keyed(list)),
        anyorder.subsets(keyed(list), sizes).map(object),
        sizes,
      ),
    ),
  ),
  ...axesLists.flatMap((axes) =>
    agreement(
      { name: "product", type: "Product" },
      object(keyed(axes.map(tuple))),
      anyorder.product(keyed(axes)).map(object),
    ),
  ),
];

const header = `import * as anyorder from "anyorder";
  import type { Animal, Colour, Dog } from "./fixtures.js";
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  type ItemOf<Made> = Made extends anyorder.Sequence<infer Item> ? Item : "no sequence";
  declare function same<A, B>(proof: Same<A, B>): void;
  declare function value<Type>(): Type;`;

test.each(COMPILERS)("types and functions agree on TypeScript %s", async (compiler) => {
  const wrong = agreement(SUBSETS, "[1]", ["[1]"]);
  const lines = [header, ...statements, ...wrong].join("\n").split("\n");
  const { errors } = await compileWarm(compiler, {
    ...readFiles("types-test", "fixtures.ts"),
    "main.ts": lines.join("\n"),
  });
  expect(errors.map((error) => lines[Number(/\((\d+),/.exec(error)?.[1]) - 1])).toEqual(wrong);
});
