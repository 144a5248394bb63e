// Each function is run on lists of type names. Its results, written out as a union, must equal both
// the type of the same name and the item type that the compiler infers for the function.

import * as anyorder from "anyorder";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readFiles } from "../../scripts/shared/files.js";
import { COMPILERS } from "../../test/support/compile/compilers.js";
import { compileWarm } from "../../test/support/compile/warm.js";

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

function agreement(name: string, input: string, results: string[], size?: number | string) {
  const more = size === undefined ? "" : `, ${size}`;
  const expected = [...new Set(results)].join(" | ") || "never";
  const typeName =
    name === "distinctPermutations" ? "Permutations" : name[0].toUpperCase() + name.slice(1);
  return [
    `same<anyorder.${typeName}<${input}${more}>, ${expected}>(true);`,
    `{ const made = anyorder.${name}(value<${input}>()${more}); same<ItemOf<typeof made>, ${expected}>(true); }`,
  ];
}

const statements = [
  ...lists.flatMap((list) => [
    ...(["permutations", "distinctPermutations", "subsets", "arrangements"] as const)
      .filter((name) => name !== "arrangements" || list.length < 5)
      .flatMap((name) => agreement(name, tuple(list), [...anyorder[name](list)].map(tuple))),
    ...(["subsets", "arrangements"] as const).flatMap((name) =>
      RANGES.flatMap((sizes) =>
        agreement(name, tuple(list), anyorder[name](list, sizes).map(tuple), object(sizes)),
      ),
    ),
    ...agreement("subsets", object(keyed(list)), anyorder.subsets(keyed(list)).map(object)),
    ...agreement(
      "subsets",
      object(keyed(list)),
      anyorder.subsets(keyed(list), RANGES[0]).map(object),
      object(RANGES[0]),
    ),
    ...(
      [
        "permutations",
        "combinations",
        "combinationsWithReplacement",
        "permutationsWithReplacement",
      ] as const
    ).flatMap((name) =>
      (name === "permutationsWithReplacement" ? [0, 1, 2] : [0, 1, 2, 3, 4]).flatMap((size) =>
        agreement(name, tuple(list), [...anyorder[name](list, size)].map(tuple), size),
      ),
    ),
  ]),
  ...lists
    .slice(-8)
    .flatMap((list) => [
      ...agreement("subsets", branded(tuple(list)), anyorder.subsets(list).map(tuple)),
      ...agreement(
        "permutations",
        branded(tuple(list)),
        anyorder.permutations(list, 2).map(tuple),
        2,
      ),
      ...agreement(
        "product",
        tuple([branded(tuple(list)), "[0]"]),
        anyorder.product([list, [0]]).map(tuple),
      ),
    ]),
  ...axesLists.flatMap((axes) => [
    ...(axes.flat().length < 8
      ? agreement("interleavings", tuple(axes.map(tuple)), anyorder.interleavings(axes).map(tuple))
      : []),
    ...agreement("product", tuple(axes.map(tuple)), [...anyorder.product(axes)].map(tuple)),
    ...agreement(
      "product",
      object(keyed(axes.map(tuple))),
      [...anyorder.product(keyed(axes))].map(object),
    ),
  ]),
];

const header = `import * as anyorder from "anyorder";
  import type { Animal, Colour, Dog } from "./fixtures.js";
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  type ItemOf<Made> = Made extends anyorder.Sequence<infer Item> ? Item : "no sequence";
  declare function same<A, B>(proof: Same<A, B>): void;
  declare function value<Type>(): Type;`;

test.each(COMPILERS)("types and functions agree on TypeScript %s", async (compiler) => {
  const wrong = agreement("subsets", "[1]", ["[1]"]);
  const lines = [header, ...statements, ...wrong].join("\n").split("\n");
  const { errors } = await compileWarm(compiler, {
    ...readFiles("types-test", "fixtures.ts"),
    "main.ts": lines.join("\n"),
  });
  expect(errors.map((error) => lines[Number(/\((\d+),/.exec(error)?.[1]) - 1])).toEqual(wrong);
});
