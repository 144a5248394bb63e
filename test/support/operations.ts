// Every enumeration, once. The tests of order, sequences, agreement, limits, chains, hovers and generic code draw on this table.

import { tupleOf } from "./compile/programs.js";

/** The arguments of a call. `sizes` is `{ min?, max? }`, and `lists` is one array of lists. */
export type Takes = "items" | "items, size" | "items, sizes" | "lists";

export interface Operation {
  /** The function. */
  readonly name: string;
  /** The union of all results. */
  readonly type: string;
  /** One result of the function. */
  readonly resultType: string;
  readonly takes: readonly Takes[];
  /** The results in their order, by brute force. It must share no code with `src`. */
  readonly naive: (input: never, second: never) => unknown[][];
  /** How many parameters the last overload has, which is the one that `Parameters` reads. */
  readonly parameters: number;
  /** Arguments that give hundreds of results, but fewer than the 1,000 at which a function's type widens. */
  readonly hundreds: string;
  /** Type arguments that are just within the limit of 50,000 members, and just past it. */
  readonly limit: readonly [within: string, past: string];
}

type Sizes = { min?: number; max?: number };

function allRows<Item>(axes: Item[][]): Item[][] {
  return axes.reduce<Item[][]>(
    (rows, axis) => rows.flatMap((row) => axis.map((item) => [...row, item])),
    [[]],
  );
}

/** Goes through every list of `size` positions in lexicographic order, and gives the items of those to `keep`. */
function pick(items: unknown[], size: number, keep: (positions: number[]) => boolean): unknown[][] {
  return allRows<number>(Array(size).fill([...items.keys()]))
    .filter(keep)
    .map((positions) => positions.map((position) => items[position]));
}

function pickEachSize(
  items: unknown[],
  keep: (positions: number[]) => boolean,
  { min = 0, max = Infinity }: Sizes = {},
): unknown[][] {
  return [...Array(items.length + 1).keys()]
    .filter((size) => min <= size && size <= max)
    .flatMap((size) => pick(items, size, keep));
}

function isUnrepeated(positions: number[]): boolean {
  return new Set(positions).size === positions.length;
}

function isSorted(positions: number[]): boolean {
  return positions.every((position, index) => index === 0 || position >= positions[index - 1]);
}

function isRising(positions: number[]): boolean {
  return isUnrepeated(positions) && isSorted(positions);
}

function merges(lists: unknown[][]): unknown[][] {
  if (lists.every((list) => list.length === 0)) return [[]];
  return lists.flatMap((list, turn) => {
    const others = lists.map((other, index) => (index === turn ? other.slice(1) : other));
    return list.length === 0 ? [] : merges(others).map((rest) => [list[0], ...rest]);
  });
}

export const OPERATIONS: readonly Operation[] = [
  {
    name: "permutations",
    type: "Permutations",
    resultType: "PermutationOf",
    takes: ["items", "items, size"],
    naive: (items: unknown[], size: number = items.length) => pick(items, size, isUnrepeated),
    parameters: 2,
    hundreds: tupleOf(6),
    limit: [`${tupleOf(224)}, 2`, `${tupleOf(225)}, 2`],
  },
  {
    name: "distinctPermutations",
    type: "Permutations",
    resultType: "PermutationOf",
    takes: ["items"],
    naive: (items: unknown[]) => {
      const orders = pick(items, items.length, isUnrepeated);
      return [...new Map(orders.map((order) => [order.map(String).join(), order])).values()];
    },
    parameters: 1,
    hundreds: tupleOf(6),
    limit: [tupleOf(8), tupleOf(9)],
  },
  {
    name: "permutationsWithReplacement",
    type: "PermutationsWithReplacement",
    resultType: "PermutationWithReplacementOf",
    takes: ["items, size"],
    naive: (items: unknown[], size: number) => pick(items, size, () => true),
    parameters: 2,
    hundreds: `${tupleOf(3)}, 6`,
    limit: ["[1, 2], 15", "[1, 2], 16"],
  },
  {
    name: "combinations",
    type: "Combinations",
    resultType: "CombinationOf",
    takes: ["items, size"],
    naive: (items: unknown[], size: number) => pick(items, size, isRising),
    parameters: 2,
    hundreds: `${tupleOf(12)}, 6`,
    limit: [`${tupleOf(18)}, 9`, `${tupleOf(19)}, 9`],
  },
  {
    name: "combinationsWithReplacement",
    type: "CombinationsWithReplacement",
    resultType: "CombinationWithReplacementOf",
    takes: ["items, size"],
    naive: (items: unknown[], size: number) => pick(items, size, isSorted),
    parameters: 2,
    hundreds: `${tupleOf(6)}, 6`,
    limit: [`${tupleOf(10)}, 9`, `${tupleOf(10)}, 10`],
  },
  {
    name: "subsets",
    type: "Subsets",
    resultType: "SubsetOf",
    takes: ["items", "items, sizes"],
    naive: (items: unknown[], sizes?: Sizes) => pickEachSize(items, isRising, sizes),
    parameters: 1,
    hundreds: tupleOf(9),
    limit: [tupleOf(15), tupleOf(16)],
  },
  {
    name: "arrangements",
    type: "Arrangements",
    resultType: "ArrangementOf",
    takes: ["items", "items, sizes"],
    naive: (items: unknown[], sizes?: Sizes) => pickEachSize(items, isUnrepeated, sizes),
    parameters: 1,
    hundreds: tupleOf(5),
    limit: [tupleOf(7), tupleOf(8)],
  },
  {
    name: "interleavings",
    type: "Interleavings",
    resultType: "InterleavingOf",
    takes: ["lists"],
    naive: merges,
    parameters: 1,
    hundreds: `[${tupleOf(6)}, [1, 2, 3, 4, 5, 6]]`,
    limit: [`[${tupleOf(9)}, [${Array(9).fill(1)}]]`, `[${tupleOf(10)}, ${tupleOf(9)}]`],
  },
  {
    name: "product",
    type: "Product",
    resultType: "ProductOf",
    takes: ["lists"],
    naive: allRows,
    parameters: 1,
    hundreds: `[${tupleOf(9)}, ${tupleOf(9)}, ${tupleOf(9)}]`,
    limit: [`[${tupleOf(250)}, ${tupleOf(200)}]`, `[${tupleOf(250)}, ${tupleOf(201)}]`],
  },
];

/** An operation, with one of the ways to call it. */
export interface Usage extends Omit<Operation, "takes"> {
  readonly takes: Takes;
}

export const USAGES: readonly Usage[] = OPERATIONS.flatMap((operation) =>
  operation.takes.map((takes) => ({ ...operation, takes })),
);

/** The arguments of a call as source text, which serves as its type arguments too. */
export function argumentText({ takes }: Usage, items: string, size: string, other = items): string {
  return {
    items,
    "items, size": `${items}, ${size}`,
    "items, sizes": `${items}, { max: ${size} }`,
    lists: `[${items}, ${other}]`,
  }[takes];
}
