// A type test of every enumeration in generic code. Its results are inferred, so a declaration file must spell them.

import { argumentText, OPERATIONS, USAGES, type Usage } from "../operations.js";

function genericUse(usage: Usage, index: number): string {
  const [types, values] = [
    argumentText(usage, "Items", "Size"),
    argumentText(usage, "items", "size"),
  ];
  return `export function use${index}<const Items extends readonly string[], Size extends number>(
      items: Items,
      size: Size,
      all: A.${usage.type}<${types}>,
      one: A.${usage.resultType}<${types}>,
    ) {
      const lists: string[][] = [all, one];
      return { lists, first: all[0], copy: one.map((item) => item), made: A.${usage.name}(${values}).map((result) => result[0]) };
    }`;
}

export const GENERIC_OPERATIONS: string = [
  'import * as A from "anyorder";',
  'import { expectTypeOf } from "expect-type";',
  ...USAGES.map(genericUse),
  ...OPERATIONS.map(
    ({ name, parameters }) =>
      `expectTypeOf<Parameters<typeof A.${name}>["length"]>().toEqualTypeOf<${parameters}>();`,
  ),
].join("\n");
