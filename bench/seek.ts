import {
  arrangements,
  combinations,
  combinationsWithReplacement,
  distinctPermutations,
  permutations,
  product,
  type Sequence,
  subsets,
} from "anyorder";
import { cases } from "anyorder/testing";
import { range } from "../test/support/covering/models.js";
import { figure, table } from "./report.js";

type Seeking = [
  name: string,
  size: number,
  samples: number,
  make: (items: number[]) => Sequence<unknown>,
];

const SEEKS: readonly Seeking[] = [
  ["`combinations`, pairs", 100_000, 1000, (items) => combinations(items, 2)],
  [
    "`combinationsWithReplacement`, pairs",
    100_000,
    1000,
    (items) => combinationsWithReplacement(items, 2),
  ],
  ["`permutations`, pairs", 100_000, 1000, (items) => permutations(items, 2)],
  ["`arrangements`, up to pairs", 100_000, 1000, (items) => arrangements(items, { max: 2 })],
  ["`product`, two axes", 100_000, 1000, (items) => product([items, items])],
  ["`combinations`, half of the items", 2000, 1, (items) => combinations(items, items.length / 2)],
  ["`subsets`", 2000, 1, subsets],
  ["`permutations`", 2000, 1, permutations],
  ["`arrangements`", 2000, 1, arrangements],
  ["`distinctPermutations`", 2000, 1, distinctPermutations],
  [
    "`cases`, that many slots",
    50,
    1,
    (items) =>
      cases(Object.fromEntries(items.map((item): [string, number[]] => [`s${item}`, [1, 2]]))),
  ],
];

/** The best of three runs. */
function milliseconds([, , samples, make]: Seeking, size: number): number {
  const items = range(size);
  const times = range(3).map((seed) => {
    const start = performance.now();
    make(items).sample(samples, seed);
    return performance.now() - start;
  });
  return Math.min(...times);
}

export async function seek(): Promise<string> {
  return table(
    ["Operation", "Items", "Samples", "ms", "ms at ten times the items"],
    SEEKS.map((seeking) => {
      const [name, size, samples] = seeking;
      const times = [milliseconds(seeking, size), milliseconds(seeking, 10 * size)];
      return [name, ...[size, samples, ...times].map((value) => figure(value))];
    }),
  );
}
