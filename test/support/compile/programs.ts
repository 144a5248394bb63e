// Programs of any size, which the benchmark measures and the tests hold to their budgets.

import { permutations } from "anyorder";

/** The literals `"m0"`, `"m1"` and so on, as source text. */
export function literals(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `"m${index}"`);
}

export function tupleOf(count: number): string {
  return `[${literals(count)}]`;
}

export function unionOf(count: number): string {
  return literals(count).join(" | ");
}

function checkedAgainst(type: string, count: number): string {
  return `export const value: ${type} = [${literals(count).reverse()}];`;
}

export function permutationsProgram(count: number): string {
  return `import type { Permutations } from "anyorder";
    ${checkedAgainst(`Permutations<${tupleOf(count)}>`, count)}`;
}

export function writtenOutProgram(count: number): string {
  const orders = Array.from(permutations(literals(count)), (order) => `[${order}]`);
  return checkedAgainst(orders.join(" | "), count);
}

export function eachOnceProgram(count: number): string {
  return `import type { EachOnce } from "anyorder";
    ${checkedAgainst(`EachOnce<${unionOf(count)}>`, count)}`;
}

export function literalListProgram(count: number): string {
  return `import type { LiteralList } from "type-fest6";
    declare function check<const List extends readonly unknown[]>(list: List & LiteralList<List, ${unionOf(count)}>): void;
    check([${literals(count).reverse()}]);`;
}

/** Declares that many slots, and fills them all in one call. */
export function anyOrderProgram(count: number): string {
  const slots = literals(count).map((literal, index) => `s${index}: slot([${literal}])`);
  return `import { anyOrder, slot } from "anyorder";
    const options = anyOrder({ ${slots} });
    export const last: "m0" | undefined = options(${literals(count).reverse()}).s0;`;
}

export function eachOnceByKeyProgram(count: number): string {
  const objects = literals(count).map((literal) => `{ id: ${literal}, label: "a" }`);
  return `import type { EachOnce } from "anyorder";
    export const value: EachOnce<{ id: ${unionOf(count)}; label: string }, "id"> = [${objects.reverse()}];`;
}

export function atMostOnceProgram(count: number): string {
  return `import type { AtMostOnce } from "anyorder";
    ${checkedAgainst(`AtMostOnce<${unionOf(count)}>`, count)}`;
}

export function wordArrangementsProgram(count: number): string {
  return `import type { WordArrangements } from "anyorder";
    export const value: WordArrangements<${unionOf(count)}> = "m1 m0";`;
}

export function checkedWordsProgram(count: number): string {
  return `import type { CheckedWords } from "anyorder";
    declare function check<const Text extends string>(text: CheckedWords<Text, ${unionOf(count)}>): void;
    check("${literals(count).reverse().join(" ").replaceAll('"', "")}");`;
}
